// How an action's code uses some names. Stripping the types moves the code, so each use is first given a suffix that says
// where it stood. A use whose suffix is gone afterwards was part of a type.
import { type AnyNode, parse, type Pattern } from "acorn";
import { transform } from "sucrase";

export interface Mention {
  name: string;
  offset: number;
  /** `free` and `span` reach the label: as a variable, and as a field of `$span`. `bound` is the action's own variable. */
  use: "free" | "span" | "bound" | "type";
  /** As in `{ name }`, where it is a key too. */
  isShorthand: boolean;
}

const suffix = /\$at(\d+)\$$/;
const plain = (name: string) => name.replace(suffix, "");

function childrenOf(node: AnyNode): AnyNode[] {
  return Object.values(node)
    .flat()
    .filter((child): child is AnyNode => typeof (child as AnyNode | null)?.type === "string");
}

function boundBy(pattern: Pattern | null | undefined): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [plain(pattern.name)];
    case "ObjectPattern":
      return pattern.properties.flatMap((own) => boundBy(own.type === "Property" ? own.value : own));
    case "ArrayPattern":
      return pattern.elements.flatMap(boundBy);
    case "AssignmentPattern":
      return boundBy(pattern.left);
    case "RestElement":
      return boundBy(pattern.argument);
    default:
      return [];
  }
}

function varsIn(node: AnyNode): string[] {
  if ("params" in node) return [];
  const own = node.type === "VariableDeclaration" && node.kind === "var" ? node.declarations : [];
  return [...own.flatMap(({ id }) => boundBy(id)), ...childrenOf(node).flatMap(varsIn)];
}

/** The variables whose scope is this node. */
function declaredIn(node: AnyNode): string[] {
  if ("params" in node) return [...boundBy(node.id), ...node.params.flatMap(boundBy), ...varsIn(node.body)];
  if (node.type === "CatchClause") return boundBy(node.param);
  if (node.type === "ClassExpression") return boundBy(node.id);
  if (node.type === "SwitchCase") return [];
  return (node.type === "SwitchStatement" ? node.cases.flatMap(childrenOf) : childrenOf(node)).flatMap((child) => {
    if (child.type === "FunctionDeclaration" || child.type === "ClassDeclaration") return boundBy(child.id);
    return child.type === "VariableDeclaration" && child.kind !== "var"
      ? child.declarations.flatMap(({ id }) => boundBy(id))
      : [];
  });
}

/** With suffixes, a `break` would not find its label. The key of an object may look the same, and is no use either. */
function isStatementLabel(code: string, start: number, end: number): boolean {
  const before = code.slice(0, start);
  return /\b(break|continue) +$/.test(before) || (code[end] === ":" && /[;{}\n] *$/.test(before));
}

/** `code` is `(expression)` or `{ statements }`. Null if it cannot be read. */
export function mentionsIn(code: string, names: string[]): Mention[] | null {
  const words = new Map<number, string>();
  const tagged = code.replace(/(?<![\\#\p{ID_Continue}$])[\p{ID_Continue}$]+/gu, (word, offset: number) => {
    if (!names.includes(word) || isStatementLabel(code, offset, offset + word.length)) return word;
    words.set(offset, word);
    return `${word}$at${offset}$`;
  });
  if (!words.size) return [];
  const found: Mention[] = [];

  function add(node: AnyNode, use: Mention["use"], isShorthand: boolean): void {
    const offset = node.type === "Identifier" && suffix.exec(node.name)?.[1];
    if (offset) found.push({ name: words.get(Number(offset))!, offset: Number(offset), use, isShorthand });
  }

  function visit(node: AnyNode, outer: string[], isShorthand = false): void {
    if (node.type === "Identifier") return add(node, outer.includes(plain(node.name)) ? "bound" : "free", isShorthand);
    const bound = [...outer, ...declaredIn(node)];
    const isSpan = (own?: AnyNode | null) => own?.type === "Identifier" && own.name === "$span";
    if (node.type === "MemberExpression" && !node.computed && isSpan(node.object)) add(node.property, "span", false);
    if (node.type === "VariableDeclarator" && node.id.type === "ObjectPattern" && isSpan(node.init))
      for (const own of node.id.properties)
        if (own.type === "Property" && !own.computed) add(own.key, "span", own.shorthand);
    if (node.type === "Property" && node.shorthand) return visit(node.value, bound, true);
    const key = "computed" in node && !node.computed && ("key" in node ? node.key : node.property);
    for (const child of childrenOf(node))
      if (child !== key && !("label" in node && child === node.label))
        visit(child, bound, isShorthand && "left" in node && child === node.left);
  }

  try {
    const stripped = transform(`function f() { ${tagged} }`, {
      transforms: ["typescript"],
      disableESTransforms: true,
    }).code;
    const [wrapper] = parse(stripped, { ecmaVersion: "latest", sourceType: "module" }).body;
    visit(childrenOf(wrapper).at(-1)!, []);
    for (const [offset, name] of words) {
      const [before, after] = [code.slice(0, offset).trimEnd(), code.slice(offset + name.length)];
      if (stripped.includes(`$at${offset}$`) || /[."']$/.test(before) || /^\??:/.test(after)) continue;
      found.push({ name, offset, use: /\btypeof$/.test(before) ? "free" : "type", isShorthand: false });
    }
    return found;
  } catch {
    return null;
  }
}
