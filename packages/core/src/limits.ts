import type { DiagnosticCode } from "./diagnostics.ts";
import type { Place } from "./source.ts";

/** Bounds on size and work, far above real use. They count steps, never time, so every machine agrees. */
export const limits = {
  nesting: 100,
  attributes: 30,
  templateInstances: 5_000,
  templateArgumentLength: 4_000,
  items: 500_000,
  patternSize: 20_000,
  dfaStates: 4_000,
  variantSteps: 20_000_000,
  lrStates: 60_000,
  lrSteps: 60_000_000,
  itemPairs: 5_000_000,
  pairSteps: 5_000_000,
  pilotSteps: 20_000_000,
  waySteps: 3_000_000,
  machineStates: 2_000,
  lookaheadSteps: 3_000_000,
};

/** Unwinds a pass that cannot go on, and becomes a diagnostic. */
export class Refusal extends Error {
  readonly code: DiagnosticCode;
  readonly place: Place;

  constructor(code: DiagnosticCode, place: Place, message: string) {
    super(message);
    this.code = code;
    this.place = place;
  }
}

export class LimitExceeded extends Refusal {
  constructor(place: Place, message: string) {
    super("limit", place, message);
  }
}

/** For work that a result can do without. */
export function withinLimits<T>(work: () => T): T | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitExceeded) return null;
    throw error;
  }
}
