// Linters object to a type that is neither used nor exported, as when an action drops the value of a template.
import { reachable } from "../../support/collections.ts";

/** The alias of a template's instance, such as `$Pair_2`. */
const instanceName = /^\$.+_\d+$/;

const ownNamesIn = (code: string) => code.match(/\$[\p{ID_Continue}$]+/gu) ?? [];

/** The aliases of instances that the other aliases, and this code, do not lead to. */
export function unusedAliases(aliases: Map<string, string>, code: string[]): string[] {
  const roots = [...[...aliases.keys()].filter((name) => !instanceName.test(name)), ...code.flatMap(ownNamesIn)];
  const used = reachable(roots, (name) => ownNamesIn(aliases.get(name) ?? ""));
  return [...aliases.keys()].filter((name) => !used.has(name));
}

export function withoutUnusedImports(module: string): string {
  return module.replace(/^import type .*? as (\$\d+_\S+) .*\n/gm, (line, name: string, at: number) =>
    module.includes(name, at + line.length) ? line : "",
  );
}
