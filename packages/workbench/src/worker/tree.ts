// A concrete tree as the items of an outline.
import type { TokenView } from "@gramloom/core";
import type { Token, Tree } from "@gramloom/library/parser-module";
import { type Appearance, pack, type Packed } from "../items.ts";

function toneOf({ label, kind }: TokenView): Token["kind"] {
  if (kind === "keyword" || kind === "soft keyword") return "keyword";
  return kind === "word" || kind === "skip" ? kind : label.startsWith('"') ? "literal" : "token";
}

export function packTree(tree: Tree, tokens: TokenView[]): Packed {
  const leaves = new Map<string, Appearance>(
    tokens.map((token) => [token.label, { label: token.label, tone: toneOf(token) }]),
  );
  leaves.set("$Skipped", { label: "$Skipped", tone: "skip" });
  const branches = new Map<string, Appearance>([["$Error", { label: "$Error", tone: "error" }]]);
  return pack(tree, ({ type, start, end, children }) => {
    const appearances = children ? branches : leaves;
    if (!appearances.has(type)) appearances.set(type, { label: type, tone: children ? "node" : "unknown" });
    return { appearance: appearances.get(type)!, start, end, children };
  });
}
