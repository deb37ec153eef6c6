// Each action becomes a function of its own, whose scope holds only what the language promises.
import { actionScope } from "@gramloom/runtime";
import { usesSpan } from "../../grammar/mid-actions.ts";
import type { Action, Grammar, Import } from "../../grammar/model.ts";
import { getOrAdd } from "../../support/collections.ts";
import { quote } from "../code.ts";
import type { Linker } from "../link/linker.ts";
import { literalOf, withDirectSlices } from "./action-code.ts";

export interface Actions {
  call(action: Action, args: string[], start: () => string, end: () => string): string;
  /** The import declarations, with only the names that some action mentions. To be called after linking. */
  imports(): string[];
}

export function emitActions({ imports }: Grammar, linker: Linker): Actions {
  const names = new Map<string, string>();
  // An import gets a name of its own, so that it can hide nothing from the parser or from another file's actions.
  const aliases = new Map<Import["bindings"][number], string>();

  function declaration(action: Action, name: string) {
    const { mentions, captures, place, javascript } = action;
    const labels = captures.map(({ label }) => label!);
    const scope = new Map([
      ["$text", "$input.slice($start, $end)"],
      ["$context", "$options?.context"],
      ["$fail", "$failAt($start, $end)"],
    ]);
    for (const binding of imports.filter(({ file }) => file === place.file).flatMap(({ bindings }) => bindings)) {
      const { local, typeOnly } = binding;
      if (typeOnly || !mentions.has(local) || labels.includes(local) || actionScope.includes(local)) continue;
      const alias = getOrAdd(aliases, binding, () => `$import${aliases.size}_${local}`);
      scope.set(local, alias);
      [local, alias].forEach(linker.assume);
    }
    const direct = withDirectSlices(action);
    if (direct) scope.delete("$text");
    const prelude = [...scope]
      .filter(([local]) => mentions.has(local))
      .map(([local, value]) => `  const ${local} = ${value};\n`);
    const parameters = usesSpan(action) ? [...labels, "$start", "$end"] : labels;
    const head = `function ${name}(${parameters.join(", ")}) {\n${prelude.join("")}`;
    const code = direct ?? action;
    const pieces = javascript.startsWith("{") ? [`${head}  `, code, "\n}"] : [`${head}  return `, code, ";\n}"];
    return direct ? [...pieces, { needs: "$sliceOfSpan" }] : pieces;
  }

  return {
    call(action, args, start, end) {
      linker.noteAction();
      const literal = literalOf(action);
      if (literal) return literal;
      const { place, captures, owner } = action;
      const key = `${place.file.name} ${place.start} ${captures.map(({ label }) => label).join()}`;
      const name = getOrAdd(names, key, () =>
        linker.declare("values", `${owner}_action`, (own) => declaration(action, own)),
      );
      return `${name}(${(usesSpan(action) ? [...args, start(), end()] : args).join(", ")})`;
    },
    imports: () =>
      imports.flatMap(({ specifier, attributes, bindings }) => {
        const pairs = attributes.map(([key, value]) => `${quote(key)}: ${quote(value)}`);
        const source = quote(specifier) + (pairs.length ? ` with { ${pairs.join(", ")} }` : "");
        if (!bindings.length) return [`import ${source};`];
        return bindings.flatMap((binding) => {
          const alias = aliases.get(binding);
          const { exported } = binding;
          if (!alias) return [];
          const clause =
            exported === null
              ? `* as ${alias}`
              : `{ ${/^[\w$]+$/.test(exported) ? exported : quote(exported)} as ${alias} }`;
          return [`import ${clause} from ${source};`];
        });
      }),
  };
}
