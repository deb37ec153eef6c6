// Puts a module together from named declarations, the runtime's and the generated ones, keeping those that are reached.
import type { Feature, Template } from "@gramloom/runtime";
import runtime from "gramloom:runtime-source";
import type { Action } from "../grammar/model.ts";

/** Code, in which the text of an action keeps its place in the grammar. */
export type Piece = string | Action;

export interface Linker {
  /** Declares `$name`. Its code is only made if something refers to it. */
  define(name: string, code: () => string | Piece[]): void;
  constant(name: string, value: () => string | number): void;
  /** Declares something under an unused name like `hint`, which it returns with its `$`. */
  declare(hint: string, code: (name: string) => string | Piece[]): string;
  /** In the runtime's code, makes each name mean another declaration. */
  bind(names: Record<string, string>): void;
  splice(name: string, lines: () => string[]): void;
  enable(features: Partial<Record<Feature, boolean>>): void;
  /** The declarations that `footer` needs, each after those that it uses, and then `footer`. */
  link(footer: string): Piece[];
}

// Strings are matched only to be passed over: they may hold users' text.
const references = /"(?:[^"\\\n]|\\.)*"|(?<![\w$])\$\w+/g;
// These two depend on which state variables the rest of the module uses, so they are filled in last.
const lateSplice = /( *)\0(enterParse|leaveParse)/g;

export function createLinker(): Linker {
  const definitions = new Map<string, () => string | Piece[]>();
  const splices = new Map<string, () => string[]>();
  const bindings = new Map<string, string>();
  const features: Partial<Record<string, boolean>> = {};

  const expand = (template: Template, sofar = ""): string =>
    template.reduce<string>((text, part) => {
      if (typeof part === "string") return text + (bindings.get(part) ?? part);
      if ("feature" in part) return expand(features[part.feature] ? part.on : part.off, text);
      const margin = text.slice(text.trimEnd().length).replace(/^\s*\n/, "");
      return text + (splices.get(part.splice)?.().join(`\n${margin}`) ?? `\0${part.splice}`);
    }, sofar);
  for (const declarations of Object.values(runtime.files)) {
    for (const [name, template] of Object.entries(declarations)) {
      definitions.set(`$${name}`, () => expand(template).replace(/\n\s*(?=\n)/g, ""));
    }
  }

  const define: Linker["define"] = (name, code) => void definitions.set(`$${name}`, code);
  return {
    define,
    constant: (name, value) => define(name, () => `const $${name} = ${value()};`),
    declare(hint, code) {
      const stem = hint.replace(/\W+/g, "_").slice(0, 60);
      let name = stem;
      for (let count = 2; definitions.has(`$${name}`); count++) name = `${stem}_${count}`;
      define(name, () => code(`$${name}`));
      return `$${name}`;
    },
    bind: (names) => Object.entries(names).forEach(([name, meant]) => bindings.set(`$${name}`, `$${meant}`)),
    splice: (name, lines) => void splices.set(name, lines),
    enable: (more) => void Object.assign(features, more),

    link(footer) {
      const seen = new Set<string>();
      const ordered: Piece[][] = [];
      const open = [{ pieces: [footer] as Piece[], names: footer.match(references)?.reverse() ?? [] }];
      for (let top = open.at(-1); top; top = open.at(-1)) {
        const name = top.names.pop();
        if (name === undefined) {
          ordered.push(open.pop()!.pieces);
        } else if (!seen.has(name)) {
          seen.add(name);
          const pieces = [definitions.get(name)?.() ?? []].flat();
          const names = pieces.flatMap((piece) => (typeof piece === "string" ? (piece.match(references) ?? []) : []));
          if (pieces.length) open.push({ pieces, names: names.reverse() });
        }
      }

      // `var`, because a `let` is checked for being initialized at every use from a function.
      const variables = Object.keys(runtime.state).filter((name) => seen.has(`$${name}`));
      const isObject = (name: string) => /^([[{]|new )/.test(runtime.state[name]);
      const late: Record<string, string[]> = {
        enterParse: [
          ...variables.map((name) => `const outer_${name} = $${name};`),
          ...variables
            .filter((name) => !/^(input|length|options|entry|token(Start|End))$/.test(name))
            .map((name) => `$${name} = ${runtime.state[name]};`),
        ],
        leaveParse: variables.map((name) => `$${name} = outer_${name};`),
      };
      const fill = (piece: Piece) =>
        typeof piece === "string"
          ? piece.replace(lateSplice, (_, margin: string, name: string) => margin + late[name].join(`\n${margin}`))
          : piece;
      const header = `var ${variables.map((name) => (isObject(name) ? `$${name}` : `$${name} = ${runtime.state[name]}`)).join(", ")};\n`;
      const isOneLine = (pieces: Piece[] | undefined) =>
        pieces?.length === 1 && typeof pieces[0] === "string" && !pieces[0].includes("\n");
      return [
        header,
        ...ordered.flatMap((pieces, i) => [
          isOneLine(pieces) && isOneLine(ordered[i - 1]) ? "" : "\n",
          ...pieces.map(fill),
          "\n",
        ]),
      ];
    },
  };
}
