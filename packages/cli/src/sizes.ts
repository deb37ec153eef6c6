// How large a generated module is, and how much of it a bundle of `parse` alone keeps.
import { gzipSync } from "node:zlib";
import type { Sizes } from "@gramloom/core";
import { type AnyNode, parse } from "acorn";

function declaredBy(node: AnyNode): string[] {
  if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") return [node.id!.name];
  if (node.type !== "VariableDeclaration") return [];
  return node.declarations.flatMap(({ id }) => (id.type === "Identifier" ? id.name : []));
}

/** Drops what `parse` does not reach. Every top-level name begins with `$`, and no declaration has side effects. */
function parseAlone(code: string): string {
  const { body } = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  const declarations = new Map(body.flatMap((node) => declaredBy(node).map((name) => [name, node])));
  const kept = new Set(body.filter((node) => node.type !== "ExportNamedDeclaration" && !declaredBy(node).length));
  const textOf = ({ start, end }: AnyNode) => code.slice(start, end);
  for (const node of kept) {
    for (const name of textOf(node).match(/(?<![\w$])\$\w+/g) ?? []) {
      if (declarations.has(name)) kept.add(declarations.get(name)!);
    }
  }
  return body.flatMap((node) => (kept.has(node) ? textOf(node) : [])).join("\n");
}

export function sizesOf(code: string): Sizes {
  const measure = (text: string) => ({ bytes: Buffer.byteLength(text), gzipped: gzipSync(text).length });
  return { ...measure(code), parse: measure(parseAlone(code)) };
}
