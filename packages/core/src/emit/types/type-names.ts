// Names for the types in a declaration file. A rule may be called `string`, `Array` or the same as an import,
// and none of them may hide another.
import type { Grammar, Import } from "../../grammar/model.ts";
import type { SourceFile } from "../../source.ts";
import { getOrAdd } from "../../support/collections.ts";
import { isBindable } from "../../syntax/typescript.ts";
import { quote } from "../code.ts";

const typeKeywords =
  "abstract any as asserts bigint boolean infer intrinsic is keyof never number object readonly string symbol undefined unique unknown";
/** In an annotation these keep their usual meaning. */
const globals =
  "Array Awaited BigInt Boolean Date Error Exclude Extract Function Iterable Iterator Map NonNullable Number Object Omit Parameters " +
  "Partial Pick Promise Readonly ReadonlyArray ReadonlyMap ReadonlySet Record RegExp Required ReturnType Set String Symbol SyntaxError Uint8Array URL";
const taken = new Set(`${typeKeywords} ${globals}`.split(" "));

/** Whether in an annotation this name keeps its usual meaning, though a rule may have it too. */
export function isBuiltInType(name: string): boolean {
  return taken.has(name);
}

/** Text that mentions types, with each under the name that the grammar has for it. */
export function withWrittenNames(text: string): string {
  return text.replace(/(?<![\w$"])\$(?:\d+_([\w$]+)|([\p{L}_][\w$]*)_\d+|(\p{Lu}\w*))(?![\w$])/gu, "$1$2$3");
}

export interface TypeNames {
  /** Claims an exported name as near to `wanted` as is free, and returns the name to use inside the file. */
  claim(wanted: string): string;
  isImported(name: string, file: SourceFile): boolean;
  /** Whether in an annotation the name is an import's or a well-known global's, whatever the rules are called. */
  isOutside(name: string, file: SourceFile): boolean;
  /** A name in an annotation, as the declarations know it. With `meansGlobal`, no rule or node may hide it. */
  resolve(name: string, file: SourceFile, meansGlobal: boolean): string;
  /** The names of rules and nodes that mean their types in this file. */
  visibleIn(file: SourceFile): string[];
  /** The imports that annotations used, and the exports of the names that had to change. */
  declarations(): { imports: string[]; exports: string[] };
}

export function typeNames({ imports }: Grammar): TypeNames {
  const exported = new Map<string, string>();
  const aliases = new Map<Import["bindings"][number], string>();
  const bindingOf = (name: string, file: SourceFile) =>
    imports.flatMap((own) => (own.file === file ? own.bindings : [])).find(({ local }) => local === name);
  return {
    claim(wanted) {
      let name = wanted;
      while (exported.has(name) || name === "default" || name === "ParseError") name += "_";
      // The declarations' own names begin with one `$`.
      const local = taken.has(name) || !isBindable(name) || name.startsWith("$") ? `$${name}` : name;
      exported.set(name, local);
      return local;
    },
    isImported: (name, file) => !!bindingOf(name, file),
    isOutside: (name, file) => taken.has(name) || !!bindingOf(name, file),
    resolve(name, file, meansGlobal) {
      const binding = bindingOf(name, file);
      if (binding) return getOrAdd(aliases, binding, () => `$${aliases.size}_${name}`);
      return meansGlobal && exported.get(name) === name ? `globalThis.${name}` : name;
    },
    visibleIn: (file) =>
      [...exported].flatMap(([name, local]) => (name === local && !bindingOf(name, file) ? name : [])),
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
