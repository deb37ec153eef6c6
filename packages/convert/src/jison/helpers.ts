// Our notation has no prologue, so its stateless functions and constants are copied into the actions that use them.
import { groupBy, type Place, reachable } from "@gramloom/core/internals";
import type { AnyNode } from "acorn";
import type { Code, Note } from "../model.ts";
import { freeIn, readStatements, type Variable } from "./script.ts";

export interface Helper {
  text: string;
  /** All the names that it declares or mentions. */
  names: string[];
}

export interface Helpers {
  /** What must stand before code that mentions these names. */
  neededBy(names: string[]): Helper[];
  /** The names that the prologues declare. */
  declared: Set<string>;
  /** To be called when every action has taken its helpers. */
  noteTheRest(): void;
}

interface Statement extends Helper {
  /** Null unless it declares just one function or constant. */
  name: string | null;
  free: Variable[];
  place: Place;
}

function constantName(node: AnyNode): string | null {
  if (node.type === "FunctionDeclaration") return node.id!.name;
  if (node.type !== "VariableDeclaration" || node.declarations.length > 1) return null;
  const [{ id, init }] = node.declarations;
  const isConstant =
    init?.type === "Literal" ? !/[gy]/.test(init.regex?.flags ?? "") : !!init?.type.includes("Function");
  return id.type === "Identifier" && isConstant ? id.name : null;
}

/** Whether this use depends on the helper's identity, as an assignment does, so that a copy would not do. */
function needsIdentity({ node, parent, role }: Variable): boolean {
  if (role === "assigned" || (parent.type === "BinaryExpression" && parent.operator === "instanceof")) return true;
  if (parent.type !== "MemberExpression" || parent.object !== node) return false;
  return !(parent.property.type === "Identifier" && /^(call|apply|bind|test|exec|length)$/.test(parent.property.name));
}

export function findHelpers(prologues: Code[], actions: Code[], note: Note): Helpers {
  const declared = new Set<string>();
  const statements = prologues.flatMap((code): Statement[] => {
    const script = readStatements(code);
    if (typeof script === "string") note(code.place, `This code is dropped: it is not valid in a module (${script}).`);
    if (typeof script === "string") return [];
    return script.statements.map((node) => {
      const own = script.variables.filter(
        (variable) => variable.node.start >= node.start && variable.node.end <= node.end,
      );
      const heads: AnyNode[] = node.type === "VariableDeclaration" ? node.declarations : [node];
      for (const { name, parent, role, node: id } of own)
        if (role === "declared" && heads.includes(parent) && "id" in parent && parent.id === id) declared.add(name);
      // With the indentation of its first line, so that the others can be moved along with it.
      const margin = /[ \t]*$/.exec(code.text.slice(Math.max(node.start - 80, 0), node.start))![0];
      const text = code.text.slice(node.start, node.end);
      return {
        text: `\n${margin}${text}${node.type === "VariableDeclaration" && !text.endsWith(";") ? ";" : ""}`,
        names: own.map(({ name }) => name),
        name: constantName(node),
        free: freeIn(own),
        place: { file: code.place.file, start: code.place.start + node.start, end: code.place.start + node.end },
      };
    });
  });

  const uses = [
    ...statements.flatMap(({ free }) => free),
    ...actions.map(readStatements).flatMap((script) => (typeof script === "string" ? [] : freeIn(script.variables))),
  ];
  const pinned = new Set(uses.filter(needsIdentity).map(({ name }) => name));
  const movable = new Map<string, Statement>();
  for (const [name, same] of groupBy(statements, (statement) => statement.name))
    if (name !== null && same.length === 1 && !pinned.has(name)) movable.set(name, same[0]);
  const isState = ({ name, role }: Variable) =>
    role === "assigned" ||
    /^(yy\w*|parser|lexer|require|exports|module)$/.test(name) ||
    (declared.has(name) && !movable.has(name));
  for (let size = -1; size !== movable.size;) {
    size = movable.size;
    for (const [name, { free }] of movable) if (free.some(isState)) movable.delete(name);
  }

  const moved = new Set<Statement>();
  const named = (names: string[]) => names.flatMap((name) => movable.get(name) ?? []);
  return {
    declared,
    neededBy(names) {
      const needed = reachable(named(names), ({ free }) => named(free.map(({ name }) => name)));
      for (const statement of needed) moved.add(statement);
      return statements.filter((statement) => needed.has(statement));
    },
    noteTheRest() {
      for (const statement of statements)
        if (!moved.has(statement))
          note(
            statement.place,
            "This statement is dropped. Move it to a module, and `import` what the actions need of it.",
          );
    },
  };
}
