// The names that the code of a Jison file shares: those of its prologue and epilogue, which go to the top of the
// lexer's module, and those that it leaves to the global object or gets from `require`.
import { getOrAdd, type Host } from "@gramloom/core/internals";
import type { AnyNode } from "acorn";
import { join, relative } from "pathe";
import type { Note } from "../model.ts";
import type { Piece } from "./scopes.ts";
import type { Variable } from "./script.ts";

export interface ModuleScope {
  /** The names at the top of the module, and those of them that some code assigns to. */
  declared: Set<string>;
  assigned: Set<string>;
  /** The import declarations that stand for `require`, and the stand-ins for what else CommonJS provides. */
  head: string[];
  /** A name for the module's own use, which the file's code does not mention. */
  fresh(wanted: string): string;
  /** Rewrites a name that none of the file's code declares. Gives the name of the module's that it now refers to. */
  resolveGlobal(variable: Variable, piece: Piece): string | null;
}

export interface Surroundings {
  host: Host;
  /** The folders of the original and of the module. */
  from: string;
  to: string;
  note: Note;
}

/** `all` is every piece of code in the file. */
export function moduleScope(prologues: Piece[], all: Piece[], surroundings: Surroundings): ModuleScope {
  const { note } = surroundings;
  const declared = new Set(["parser", "Parser", "lexer", ...prologues.flatMap((piece) => [...piece.declared])]);
  const taken = new Set(
    all.flatMap(({ nodes }) => nodes.flatMap(({ node }) => (node.type === "Identifier" ? node.name : []))),
  );
  const assigned = new Set(
    all.flatMap(({ outer }) => outer.flatMap(({ name, role }) => (role === "assigned" ? name : []))),
  );
  const head: string[] = [];
  const imported = new Map<string, string>();
  const fresh = (wanted: string) => {
    let name = wanted;
    while (taken.has(name)) name += "_";
    taken.add(name);
    return name;
  };
  const standIn = (name: string, code: string) => {
    if (!head.includes(code)) head.push(code);
    return name;
  };
  for (const piece of all) noteInternals(piece, note);

  function resolveRequire({ node, parent }: Variable, piece: Piece): string {
    const [argument] = parent.type === "CallExpression" && parent.callee === node ? parent.arguments : [];
    if (argument?.type !== "Literal" || typeof argument.value !== "string") {
      note(piece.placeOf(node), "A module has no `require`, but for a name that is written out. This one throws.");
      return standIn("require", "const require = (name) => {\n  throw new Error(`Cannot require ${name}.`);\n};");
    }
    const path = argument.value;
    const name = getOrAdd(imported, path, () => {
      const own = fresh(`${path.replace(/^[\W\d]+|\.\w+$/g, "").replace(/\W+/g, "_")}_module`);
      const specifier = specifierFor(path, surroundings);
      if (!specifier) note(piece.placeOf(node), `${path} is now imported when the parser loads, and was not found.`);
      const found = specifier ?? (path.startsWith(".") && !/\.\w+$/.test(path) ? `${path}.js` : path);
      head.unshift(
        `import ${own} from ${JSON.stringify(found)}${found.endsWith(".json") ? ' with { type: "json" }' : ""};`,
      );
      return own;
    });
    piece.text.update(parent.start, parent.end, name);
    return name;
  }

  return {
    declared,
    assigned,
    head,
    fresh,
    resolveGlobal(variable, piece) {
      const { name, node, role } = variable;
      if (name === "require") return resolveRequire(variable, piece);
      if (name === "module" || name === "exports") {
        note(
          piece.placeOf(node),
          `\`${name}\` no longer belongs to the parser. Export from the lexer's module instead.`,
        );
        return standIn(name, "var exports = {};\nvar module = { exports };");
      }
      // Outside strict mode, an assignment makes a global variable.
      if (role === "assigned") piece.replace(variable, `globalThis.${name}`);
      return null;
    },
  };
}

/** What an `import` must say for the file or package that `require` finds, or null if there is none. */
function specifierFor(path: string, { host, from, to }: Surroundings): string | null {
  if (!path.startsWith("."))
    return /^[\w/:]+$/.test(path) || host.resolvePackage(path, join(from, "file")) ? path : null;
  const found = ["", ".js", ".cjs", ".json", "/index.js"]
    .map((ending) => join(from, path + ending))
    .find((own) => host.read(own));
  return found ? relative(to, found).replace(/^(?!\.\.\/)/, "./") : null;
}

function noteInternals(piece: Piece, note: Note): void {
  const endsIn = (node: AnyNode): string =>
    node.type === "Identifier"
      ? node.name
      : node.type === "MemberExpression" && !node.computed
        ? endsIn(node.property)
        : "";
  for (const { node } of piece.nodes) {
    if (node.type !== "MemberExpression") continue;
    const [owner, member] = [endsIn(node.object), endsIn(node)];
    const isGone =
      (owner === "parser" && /^(parse|table|productions_|performAction|defaultActions)$/.test(member)) ||
      (owner === "lexer" && /^(rules|conditions|performAction|test_match|_currentRules)$/.test(member));
    if (isGone) note(piece.placeOf(node), `Jison's \`${owner}.${member}\` no longer exists.`);
  }
}
