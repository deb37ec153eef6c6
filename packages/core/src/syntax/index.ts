// Reading a grammar's syntax tree, for tools of this repository that need no compiler. None of it is public API.
export { lineAndColumn, sourceFile, type Span } from "../source.ts";
export { type ConcreteFile, declarationStarts, expectedAfter, readConcrete, type SyntaxNode } from "./concrete.ts";
export { readDeclarations } from "./read.ts";
export { unquote } from "./strings.ts";
export { visitElements } from "./visit.ts";
