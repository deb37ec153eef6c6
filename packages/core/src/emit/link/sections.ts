// Lays a module's declarations out under headings, one for each folder of the runtime.
import type { Folder, RuntimeDeclaration } from "@gramloom/runtime";
import { groupBy } from "../../support/collections.ts";
import type { Piece } from "./expand.ts";

export interface Reached {
  folder: Folder;
  references: string[];
  code(): Piece[];
}

export type StateVariable = Extract<RuntimeDeclaration, { kind: "state" }>;

const headings: Record<Folder, string> = {
  parse: "Starting a parse",
  descent: "Recursive descent",
  lr: "LR parsing",
  elr: "ELR parsing",
  graph: "LR parsing on a graph of items",
  earley: "Earley parsing",
  values: "Actions and values",
  scanner: "Scanning",
  lexer: "Taking tokens from the lexer",
  recognizer: "Trials",
  errors: "Errors",
  editing: "Concrete trees, recovery and completion",
  incremental: "Incremental parsing",
  tables: "Reading tables",
};

/** The statements that give a parse its own state. `withInput` itself sets the variables of its folder. */
export function stateSplices(state: Map<string, StateVariable>): Record<"enterParse" | "leaveParse", string[]> {
  const names = [...state.keys()];
  const resets = [...state].flatMap(([name, own]) => (own.folder === "parse" ? [] : `$${name} = ${own.initial};`));
  return {
    enterParse: [...names.map((name) => `const outer_${name} = $${name};`), ...resets],
    leaveParse: names.map((name) => `$${name} = outer_${name};`),
  };
}

export function sections(reached: Map<string, Reached>, state: Map<string, StateVariable>): Piece[] {
  const code = new Map([...reached].map(([name, own]) => [name, own.code()]));
  const isFunction = (name: string) => (code.get(name)?.[0] as string | undefined)?.startsWith("function") ?? true;
  const pieces: Piece[] = [];
  let followsLine = false;

  /** Functions are hoisted, but a constant must come after the constants in its value. */
  function write(name: string): void {
    const own = code.get(name);
    if (!own) return;
    const needed = isFunction(name) ? [] : reached.get(name)!.references.filter((other) => !isFunction(other));
    code.delete(name);
    needed.forEach(write);
    const isLine = own.length === 1 && !(own[0] as string).includes("\n");
    pieces.push(isLine && followsLine ? "" : "\n", ...own, "\n");
    followsLine = isLine;
  }

  const byFolder = groupBy<string, string>(code.keys(), (name) => reached.get(name)!.folder);
  const stateByFolder = groupBy<string, [string, StateVariable]>(state, ([, own]) => own.folder);
  for (const [folder, heading] of Object.entries(headings)) {
    const names = byFolder.get(folder)?.filter((name) => code.has(name)) ?? [];
    const variables = (stateByFolder.get(folder) ?? []).map(
      ([name, own]) => `$${name}${own.isPrimitive ? ` = ${own.initial}` : ""}`,
    );
    if (!names.length && !variables.length) continue;
    pieces.push(`\n// ${`${heading} `.padEnd(100, "-")}\n`);
    // `var`, because a `let` is checked for being initialized at every use from a function.
    if (variables.length) pieces.push(`\nvar ${variables.join(", ")};\n`);
    followsLine = variables.length > 0;
    names.filter((name) => !isFunction(name)).forEach(write);
    names.forEach(write);
  }
  return pieces;
}
