// Puts a module together from named declarations, the runtime's and the generated ones, keeping those that are reached.
import {
  actionScope,
  type Features,
  type Folder,
  type Generated,
  type Implementations,
  type SpliceName,
} from "@gramloom/runtime";
import runtime from "gramloom:runtime-source";
import { joined, once } from "../../support/collections.ts";
import { type Choices, expand, type Piece, referencesIn } from "./expand.ts";
import { type Reached, sections, stateSplices, type StateVariable } from "./sections.ts";

/** The names of the runtime's declarations that have this type. */
export type NameOf<Type> = {
  [Name in keyof Implementations]: Implementations[Name] extends Type ? Name : never;
}[keyof Implementations];

/** The value of a constant, a whole declaration, or another name for one of the runtime's. */
type Definition<Type> = (() => string | number) | { code: () => string } | { alias: NameOf<Type> };

/** A definition for each name that the folder's `generated.ts` declares, or for some of them. */
export type Definitions<Own extends keyof Generated, Name extends keyof Generated[Own] = keyof Generated[Own]> = {
  [Key in Name]: Definition<Generated[Own][Key]>;
};

/** The linker does not look into an action, so `needs` names what emit has put in one. */
type Part = Piece | { needs: string };

function isPiece(part: Part): part is Piece {
  return typeof part === "string" || !("needs" in part);
}

/** Code is only made for a name that something refers to, so every definition is a function. */
export interface Linker {
  provide<Own extends keyof Generated>(folder: Own, definitions: Definitions<Own>): void;
  /** The same, where no constant is made from anything that was worked out beforehand from an action's code. */
  provideOfPlan: Linker["provide"];
  /** Declares something that only generated code refers to, under an unused name like `hint`. Returns it with its `$`. */
  declare(folder: Folder, hint: string, code: (name: string) => string | Part[]): string;
  /** The `$name` that a generated name has in the module, which for an alias is another. */
  resolve(name: string): string;
  /** Tells the linker of a `$name` that is bound by an import or a parameter. */
  assume(name: string): void;
  /** Tells the linker that the code being written depends on an action's. */
  noteAction(): void;
  splice(name: SpliceName, lines: () => string[]): void;
  enable(features: Partial<Features>): void;
  /** The declarations that `footer` needs, and then `footer`. Throws if one refers to a name that nothing defines. */
  link(footer: string): Piece[];
}

/**
 * `constants` outlasts the linker, and serves all the modules of one plan. It gains the constants from
 * `provideOfPlan`, unless one calls an action or holds a name from `declare`. The large tables are among them.
 */
export function createLinker(constants: Map<string, Reached>): Linker {
  const generated = new Map<string, { folder: Folder; code: () => string | Part[]; isOfPlan?: boolean }>();
  const declared = new Set<string>();
  let actionsRead = 0;
  const counts = new Map<string, number>();
  const assumed = new Set(actionScope);
  const choices: Choices = { features: {}, aliases: new Map(), splices: new Map() };

  function declarationOf(name: string): Reached | null {
    const own = generated.get(name);
    if (own) {
      if (constants.has(name)) return constants.get(name)!;
      const before = actionsRead;
      const made = own.code();
      const parts = typeof made === "string" ? [made] : made;
      const references = joined(parts.map((part) => referencesIn(isPiece(part) ? part : part.needs)));
      const reached = { folder: own.folder, references, code: () => parts.filter(isPiece) };
      if (own.isOfPlan && actionsRead === before && !references.some((other) => declared.has(other)))
        constants.set(name, reached);
      return reached;
    }
    const declaration = Object.hasOwn(runtime, name) ? runtime[name] : null;
    if (declaration?.kind !== "code") return null;
    const { folder, template } = declaration;
    const { text, references, hasSplices } = expand(template, choices);
    // The splices that save the state are known only when all is reached.
    return { folder, references, code: () => [hasSplices ? expand(template, choices).text : text] };
  }

  function link(footer: string): Piece[] {
    const reached = new Map<string, Reached>();
    const state = new Map<string, StateVariable>();
    const pending = referencesIn(footer).map((name) => ({ name, user: "The module" }));
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { name, user } = next;
      if (reached.has(name)) continue;
      const declaration = declarationOf(name);
      if (declaration) {
        reached.set(name, declaration);
        const { references } = declaration;
        for (let index = references.length - 1; index >= 0; index--)
          if (!reached.has(references[index])) pending.push({ name: references[index], user: `$${name}` });
      } else if (runtime[name]?.kind === "state") {
        state.set(name, runtime[name]);
      } else if (!assumed.has(`$${name}`)) {
        throw new Error(`${user} refers to $${name}, which nothing defines. This is a fault in Gramloom.`);
      }
    }
    for (const [name, lines] of Object.entries(stateSplices(state))) choices.splices.set(name, () => lines);
    return [...sections(reached, state), `\n${footer}\n`];
  }

  function provide(folder: Folder, definitions: Record<string, Definition<unknown>>, isOfPlan: boolean): void {
    for (const [name, own] of Object.entries(definitions)) {
      if (typeof own === "function")
        generated.set(name, { folder, code: () => `const $${name} = ${own()};`, isOfPlan });
      else if ("code" in own) generated.set(name, { folder, code: own.code });
      else choices.aliases.set(name, own.alias);
    }
  }

  return {
    provide: (folder, definitions) => provide(folder, definitions, false),
    provideOfPlan: (folder, definitions) => provide(folder, definitions, true),
    declare(folder, hint, code) {
      const stem = hint.replace(/\W+/g, "_").slice(0, 60);
      let name = stem;
      while (generated.has(name) || Object.hasOwn(runtime, name)) {
        counts.set(stem, (counts.get(stem) ?? 1) + 1);
        name = `${stem}_${counts.get(stem)}`;
      }
      declared.add(name);
      generated.set(name, { folder, code: () => code(`$${name}`) });
      return `$${name}`;
    },
    resolve: (name) => `$${choices.aliases.get(name) ?? name}`,
    noteAction: () => actionsRead++,
    assume: (name) => void assumed.add(name),
    splice: (name, lines) => void choices.splices.set(name, once(lines)),
    enable: (more) => void Object.assign(choices.features, more),
    link,
  };
}
