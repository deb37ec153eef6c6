// Reading a grammar's syntax tree, for tools of this repository that need no compiler. None of it is public API.
export { lineAndColumn, sourceFile, type Span } from "../source.ts";
export { readDeclarations } from "./read.ts";
export { visitElements } from "./visit.ts";
