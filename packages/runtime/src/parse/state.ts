export interface ParseOptions {
  startRule?: string;
  context?: unknown;
  filename?: string;
  maxDepth?: number;
  maxSteps?: number;
}

/** The arguments of the parse in progress. */
export const parsing = {
  input: "",
  length: 0,
  /** Where `parseAt` begins. */
  origin: 0,
  options: undefined as ParseOptions | undefined,
  entry: 0,
};
