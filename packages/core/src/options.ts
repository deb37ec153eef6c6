export const engines = ["auto", "descent", "lr", "recur", "compact", "elr", "graph", "earley"] as const;

export type Engine = (typeof engines)[number];

export interface EngineOptions {
  /** The parsing method. The default, `auto`, picks the fastest that accepts the grammar. */
  engine?: Engine;
  /** The most tokens that the parser may look ahead; 3 by default. */
  lookahead?: number;
  /** How many parses may be followed at once at a conflict; 1 by default. */
  forks?: number;
}

export interface Options extends EngineOptions {
  /** Names the grammar in messages, and is where includes and imports are resolved from. */
  filename?: string;
}

export const defaultOptions: Required<EngineOptions> = { engine: "auto", lookahead: 3, forks: 1 };

const maxima = { lookahead: 8, forks: 1024 };

export function isOptionName(name: string): name is keyof EngineOptions {
  return Object.hasOwn(defaultOptions, name);
}

/** What is wrong with this value, if anything. */
export function optionFault(name: keyof EngineOptions, value: unknown): string | null {
  if (name === "engine") {
    return engines.some((engine) => engine === value) ? null : `engine must be one of ${engines.join(", ")}`;
  }
  const fits = typeof value === "number" && Number.isInteger(value) && value >= 1 && value <= maxima[name];
  return fits ? null : `${name} must be a whole number from 1 to ${maxima[name]}`;
}

/** The engine options that are set. A wrong value is the caller's mistake, not the grammar's, so it throws. */
export function engineOptions(options: EngineOptions): EngineOptions {
  const given = Object.entries(options).filter(([name, value]) => {
    if (!isOptionName(name) || value === undefined) return false;
    const fault = optionFault(name, value);
    if (fault) throw new TypeError(`The option ${fault}, not ${JSON.stringify(value)}.`);
    return true;
  });
  return Object.fromEntries(given);
}
