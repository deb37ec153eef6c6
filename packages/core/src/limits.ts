import { type Diagnostic, type DiagnosticCode, isError, type Report } from "./diagnostics.ts";
import type { Place } from "./source.ts";

/** Bounds on size and work, far above real use. They count steps, never time, so every machine agrees. */
export const limits = {
  nesting: 100,
  errors: 1_000,
  rules: 20_000,
  tokens: 10_000,
  patterns: 2_500,
  sequence: 5_000,
  levels: 128,
  attributes: 30,
  flags: 30,
  fallbacks: 30,
  lookahead: 8,
  restrictionSteps: 20_000,
  templateInstances: 5_000,
  templateArgumentLength: 4_000,
  items: 500_000,
  patternSize: 20_000,
  patternClasses: 2_000,
  dfaStates: 4_000,
  emptyMatch: 100_000,
  variants: 3_000,
  variantSteps: 2_000_000,
  lrStates: 60_000,
  lrSteps: 60_000_000,
  itemPairs: 5_000_000,
  pairSteps: 5_000_000,
  pilotSteps: 20_000_000,
  epsilonPathSteps: 3_000_000,
  machineStates: 2_000,
  conflicts: 5_000,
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

/** Ends the pass at the error that is one too many. Each costs a search for its line and for a spelling. */
export function stoppingEarly(report: Report, diagnostics: Diagnostic[]): Report {
  let errors = 0;
  return (code, place, message) => {
    const known = diagnostics.length;
    report(code, place, message);
    if (diagnostics.length > known && isError(diagnostics[known]) && ++errors === limits.errors)
      throw new LimitExceeded(place, `Checking stops here, after ${limits.errors} errors.`);
  };
}

/** For work that a result can do without. */
export function withinLimits<T>(work: () => T, obstacle: new (...args: never[]) => Refusal = LimitExceeded): T | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof obstacle) return null;
    throw error;
  }
}
