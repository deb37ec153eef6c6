// What the compiler shares with the runtime.
export type { Feature } from "./generated.ts";
export { keywordHash } from "./keyword-hash.ts";

/** A declaration's code. What is not text is chosen or written when compiling. */
export type Template = (string | { feature: string; on: Template; off: Template } | { splice: string })[];

export interface RuntimeSource {
  /** By file, then by name. */
  files: Record<string, Record<string, Template>>;
  /** The initial value of each state variable. */
  state: Record<string, string>;
}
