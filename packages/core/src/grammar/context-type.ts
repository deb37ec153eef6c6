// `$context: Type;`. Each file may declare what its own actions need.
import type { Report } from "../diagnostics.ts";
import { type Place, placeOf } from "../source.ts";
import { groupBy } from "../support/collections.ts";
import { type Declared, ofType } from "./load.ts";

export function contextTypesOf(declarations: Declared[], report: Report): Place[] {
  const byFile = groupBy(ofType(declarations, "ContextDeclaration"), ({ file }) => file);
  return [...byFile].map(([file, [first, ...others]]) => {
    for (const { node } of others)
      report(
        "duplicate-name",
        placeOf(file, node),
        "This file declares the type of $context already. Join the two with `&`.",
      );
    return placeOf(file, first.node.annotation);
  });
}
