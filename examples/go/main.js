// Prints the signatures of a Go file's functions: pnpm start [file.go]
import { readFileSync } from "node:fs";
import parser, { ParseError } from "./go.grammar";

const sample = `package stack

type Stack[T any] struct{ items []T }

func New[T any](items ...T) *Stack[T] { return &Stack[T]{items} }

func (s *Stack[T]) Push(item T) {
	s.items = append(s.items, item)
}
`;

const filename = process.argv[2];
const text = filename ? readFileSync(filename, "utf8") : sample;
try {
  for (const decl of parser.parse(text, { filename }).decls)
    if (decl.type === "FuncDecl") console.log(text.slice(decl.start, decl.typ.end));
} catch (error) {
  if (!(error instanceof ParseError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
