// Names for the types in a declaration file. A rule may be called `string`, `Array` or the same as an import,
// and none of them may hide another.
import type { Grammar, Import } from "../../grammar/model.ts";
import { type Place, textAt } from "../../source.ts";
import { getOrAdd } from "../../support/collections.ts";
import { isBindable } from "../../syntax/typescript.ts";
import { quote } from "../code.ts";

const typeKeywords =
  "any as asserts bigint boolean infer intrinsic is keyof never number object readonly string symbol undefined unique unknown";
/** In an annotation these keep their usual meaning. */
const globals =
  "Array Awaited BigInt Boolean Date Error Exclude Extract Function Iterable Iterator Map NonNullable Number Object Omit Parameters " +
  "Partial Pick Promise Readonly ReadonlyArray ReadonlyMap ReadonlySet Record RegExp Required ReturnType Set String Symbol SyntaxError Uint8Array URL";
const taken = new Set(`${typeKeywords} ${globals}`.split(" "));

export interface TypeNames {
  /** Claims an exported name as near to `wanted` as is free, and returns the name to use inside the file. */
  claim(wanted: string): string;
  /** A rule's annotation, with the names in it as the file knows them. */
  annotation(place: Place, ruleName: string): string;
  /** The imports that annotations used, and the exports of the names that had to change. */
  declarations(): { imports: string[]; exports: string[] };
}

export function typeNames({ imports }: Grammar): TypeNames {
  const exported = new Map<string, string>();
  const aliases = new Map<Import["bindings"][number], string>();
  return {
    claim(wanted) {
      let name = wanted;
      while (exported.has(name) || name === "default" || name === "ParseError") name += "_";
      const local = taken.has(name) || !isBindable(name) ? `$${name}` : name;
      exported.set(name, local);
      return local;
    },
    annotation(place, ruleName) {
      const bindings = imports.filter(({ file }) => file === place.file).flatMap((own) => own.bindings);
      // Strings and members are matched only to be left alone.
      const words = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?<!\.)\.\s*[\p{ID_Continue}$]+|[\p{ID_Continue}$]+/gu;
      return textAt(place).replace(words, (word, offset: number, text: string) => {
        const binding = bindings.find(({ local }) => local === word);
        const isPropertyName =
          /^\s*\??:/.test(text.slice(offset + word.length)) && !/\?\s*$/.test(text.slice(0, offset));
        if (isPropertyName) return word;
        if (binding) return getOrAdd(aliases, binding, () => `$${aliases.size}_${word}`);
        // A rule that is named after its type means the global one.
        return word === ruleName && text.trim() === word && !taken.has(word) && isBindable(word)
          ? `globalThis.${word}`
          : word;
      });
    },
    declarations: () => ({
      imports: imports.flatMap(({ specifier, bindings }) =>
        bindings.flatMap((binding) => {
          const alias = aliases.get(binding);
          const clause =
            binding.exported === null
              ? `* as ${alias}`
              : `{ ${/^[\w$]+$/.test(binding.exported) ? binding.exported : quote(binding.exported)} as ${alias} }`;
          return alias ? [`import type ${clause} from ${quote(specifier)};`] : [];
        }),
      ),
      exports: [...exported].flatMap(([name, local]) => (name === local ? [] : [`${local} as ${name}`])),
    }),
  };
}
