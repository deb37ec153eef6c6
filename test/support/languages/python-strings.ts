// From the string nodes of python.grammar to those of ast, where literals side by side are one node.
import { charactersOf, stringOf, withLineFeeds } from "./python-literals.ts";
import { type Mapping, type Node, ofType, type ReferenceNode, skip, uncompared } from "./trees.ts";

/** Characters, or a field of an f-string. */
type Piece = string | ReferenceNode;

// Python 3.11 gives each piece of an f-string the span of a whole literal, or of all that stand side by side.
const noSpan = { start: uncompared, end: uncompared };

function joinedStr(pieces: Piece[], span: object): ReferenceNode {
  const values: ReferenceNode[] = [];
  for (const piece of pieces) {
    const last = values.at(-1);
    if (typeof piece !== "string") values.push(piece);
    else if (last?._type === "Constant") last.value = String(last.value) + piece;
    else if (piece !== "") values.push({ _type: "Constant", ...noSpan, value: piece });
  }
  return { _type: "JoinedStr", ...span, values };
}

function piecesOfField(field: Node, prefix: string, text: string): Piece[] {
  const { debug } = ofType("FormattedValue", field);
  let value = field.value as Node;
  const format = field.format_spec as (string | Node)[] | null;
  const conversion = (field.conversion as string | null) ?? (debug && !format ? "!r" : null);
  const valueEnd = skip(/\s*/y, text, value.end);
  // Python 3.11 parses a field with round brackets put around its expression, and a bare tuple takes them as its own.
  if (value.type === "Tuple" && (value.elts as Node[])[0]?.start === value.start)
    value = { ...value, start: field.start, end: valueEnd + 1 };
  const formatPieces = format?.flatMap((part) =>
    typeof part === "string" ? charactersOf(part, prefix) : piecesOfField(part, prefix, text),
  );
  return [
    debug ? withLineFeeds(text.slice(field.start + 1, skip(/=\s*/y, text, valueEnd))) : "",
    {
      _type: "FormattedValue",
      ...noSpan,
      value,
      conversion: conversion?.charCodeAt(1) ?? -1,
      format_spec: formatPieces ? joinedStr(formatPieces, noSpan) : null,
    },
  ];
}

function piecesOf(literal: Node, text: string): Piece[] {
  if (literal.type === "Constant") return [stringOf(literal.value as string)!.characters];
  const prefix = text.slice(literal.start, skip(/\w+/y, text, literal.start));
  return (ofType("JoinedStr", literal).values as (string | Node)[]).flatMap((part) =>
    typeof part === "string"
      ? charactersOf(part.replace(/([{}])\1/g, "$1"), prefix)
      : piecesOfField(part, prefix, text),
  );
}

const outlineOf = (parts: unknown) =>
  (parts as unknown[]).map((part) => (typeof part === "string" ? part : "§")).join("");

/** The pieces have no spans in ast, so each must cover just the text that it holds. */
export const stringOutlines: Mapping["outlines"] = {
  Constant: (outline, { value }) => outline === value,
  Concatenation: /^§(([\s\\]|#.*[\r\n])*§)+$/,
  JoinedStr: (outline, { values }) => /^(?:r?f|fr)("""|'''|"|')(.*)\1$/is.exec(outline)?.[2] === outlineOf(values),
  FormattedValue(outline, { conversion, format_spec: format }) {
    const ending = `${(conversion as string | null) ?? ""}${format ? `:${outlineOf(format)}` : ""}}`;
    return outline.endsWith(ending) && /^\{\s*§\s*=?\s*$/.test(outline.slice(0, -ending.length));
  },
};

/** The one node of ast for a `Concatenation`, a `JoinedStr`, or a `Constant` that is a string. */
export function convertStrings(node: Node, text: string): ReferenceNode {
  const literals = node.type === "Concatenation" ? (node.values as Node[]) : [node];
  const pieces = literals.flatMap((literal) => piecesOf(literal, text));
  const span = { start: node.start, end: node.end };
  if (literals.some(({ type }) => type === "JoinedStr")) return joinedStr(pieces, span);
  const characters = (pieces as string[]).join("");
  const { isBytes } = stringOf(literals[0].value as string)!;
  return { _type: "Constant", ...span, value: isBytes ? { bytes: characters } : characters };
}
