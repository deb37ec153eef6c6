// `skip Name for Entry = …`: a skip that the other entries do not have.
import { placeOf, type SourceFile } from "../source.ts";
import { type Declared, ofType } from "./load.ts";
import type { Rule } from "./model.ts";
import { reportUndefined } from "./names.ts";
import type { Context } from "./references.ts";

export function limitSkips(
  declarations: Declared[],
  entries: Rule[],
  root: SourceFile,
  { names, table, report }: Pick<Context, "names" | "table" | "report">,
): void {
  for (const { node, file } of ofType(declarations, "TokenDeclaration")) {
    if (!node.entries.length) continue;
    if (node.kind !== "skip") {
      report("syntax", placeOf(file, node.entries[0]), "Only a `skip` can be limited to some entries.");
      continue;
    }
    table.tokenOf.get(node)!.entries = node.entries.flatMap((name) => {
      const index = entries.findIndex((entry) => entry.name === name.text);
      if (index >= 0) return index;
      const place = placeOf(file, name);
      const found = names.definitions.get(name.text);
      if (!found) reportUndefined(name.text, place, names.definitions.keys(), report);
      // The file that includes this one chooses its own entries.
      else if (file === root || found.node.type !== "RuleDeclaration")
        report("bad-reference", place, `${name.text} is not an entry.`);
      return [];
    });
  }
}
