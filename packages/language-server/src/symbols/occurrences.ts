// Where a file declares and uses names, read from its concrete tree so that a half-typed file has them too.
// Labels and what stands in actions take a parser of TypeScript to find, and are left to labels.ts.
import { fragmentsIn, isBuiltInType, replaceNames, type Span } from "@gramloom/core/internals";
import type { ConcreteFile, SyntaxNode } from "@gramloom/core/syntax";

export type Kind = "rule" | "token" | "skip" | "fragment" | "level" | "attribute" | "flag" | "parameter" | "label";

export interface Occurrence extends Span {
  name: string;
  /** Two occurrences are of one thing if they have the same name and scope: `definitions`, `marks` or a local one. */
  scope: string;
  /** A `type` is a name in TypeScript, which means a rule only if there is one. */
  role: "declaration" | "reference" | "type";
  /** What it declares, or what may be named in its place. */
  kinds: Kind[];
  /** The node that it stands in, and the declaration around that. */
  parent: SyntaxNode;
  owner: SyntaxNode;
  /** What takes its place in a renaming, if that is more than the new name. */
  renamed?(name: string): string;
}

export const isMark = (kind: Kind) => kind === "level" || kind === "attribute" || kind === "flag";

export const has = ({ children }: SyntaxNode, word: string) => children.some(({ type }) => type === `"${word}"`);

export const covers = ({ start, end }: Span, offset: number) => start <= offset && offset <= end;

export const namesIn = ({ children }: SyntaxNode) => children.filter(({ type }) => type === "Name");

/** The node and all in it, in the order of the text. */
export function descendants(node: SyntaxNode): SyntaxNode[] {
  return [node, ...node.children.flatMap(descendants)];
}

function tokenKind(declaration: SyntaxNode): Kind {
  return has(declaration, "skip") ? "skip" : has(declaration, "fragment") ? "fragment" : "token";
}

/** What a name is, by the node that it stands in. Null for a label, a node's name, an option and the like. */
function meaningOf(name: SyntaxNode, parent: SyntaxNode, owner: SyntaxNode): Pick<Occurrence, "role" | "kinds"> | null {
  const before = parent.children.slice(0, parent.children.indexOf(name)).map(({ type }) => type);
  const isFirst = !before.includes("Name");
  const declares = (kind: Kind) => ({ role: "declaration" as const, kinds: [kind] });
  const refers = (...kinds: Kind[]) => ({ role: "reference" as const, kinds });
  switch (parent.type) {
    case "RuleDeclaration":
      return !isFirst ? declares("parameter") : has(parent, "extend") ? refers("rule") : declares("rule");
    case "TokenDeclaration":
      return isFirst ? declares(tokenKind(parent)) : refers("rule");
    case "LexedName":
      return declares(tokenKind(owner));
    case "StartDeclaration":
      return refers("rule");
    case "LineEnd":
      return refers(before.includes('"except"') ? "skip" : "token");
    case "BracketPair":
      return refers("token");
    case "Reference":
      return isFirst ? refers("rule", "token", "parameter") : refers("level", "attribute");
    case "Level":
      return declares("level");
    case "Attribute":
      return declares("attribute");
    case "FlagDeclaration":
      return declares("flag");
    case "Setting":
      return refers("flag");
    case "PrecedenceDeclaration":
      return refers("level");
    case "Alternative":
      return before.at(-1) === '"%"' ? refers("level") : null;
    case "HasClause":
      return before.includes('"if"') ? null : refers("attribute");
    default:
      return null;
  }
}

/** The names that the file's imports bind. */
export function importedNames({ declarations }: ConcreteFile): SyntaxNode[] {
  return declarations
    .filter(({ type }) => type === "ImportDeclaration")
    .flatMap(descendants)
    .flatMap((node) => namesIn(node).slice(-1));
}

/** Gives the scope of a name in a type, or null if it cannot mean a rule or a parameter there. */
export function typeScopes(text: string, syntax: ConcreteFile): (name: string, owner: SyntaxNode) => string | null {
  const imported = new Set(importedNames(syntax).map(({ start, end }) => text.slice(start, end)));
  return (name, owner) =>
    imported.has(name) ? null : (parameterScope(text, name, owner) ?? (isBuiltInType(name) ? null : "definitions"));
}

function parameterScope(text: string, name: string, owner: SyntaxNode): string | null {
  const parameters = owner.type === "RuleDeclaration" ? namesIn(owner).slice(1) : [];
  return parameters.some(({ start, end }) => text.slice(start, end) === name) ? `parameters at ${owner.start}` : null;
}

export function occurrencesIn(text: string, syntax: ConcreteFile): Occurrence[] {
  const found: Occurrence[] = [];
  const textOf = ({ start, end }: Span) => text.slice(start, end);
  const typeScope = typeScopes(text, syntax);

  function visit(node: SyntaxNode, parent: SyntaxNode, owner: SyntaxNode): void {
    const add = (name: string, offset: number, scope: string, meaning: Pick<Occurrence, "role" | "kinds">) =>
      found.push({
        name,
        start: node.start + offset,
        end: node.start + offset + name.length,
        scope,
        ...meaning,
        parent,
        owner,
      });
    if (node.type === "Name") {
      const meaning = meaningOf(node, parent, owner);
      const local = meaning?.kinds.includes("parameter") ? parameterScope(text, textOf(node), owner) : null;
      if (meaning) add(textOf(node), 0, local ?? (isMark(meaning.kinds[0]) ? "marks" : "definitions"), meaning);
    } else if (node.type === "Pattern") {
      for (const { name, offset } of fragmentsIn(textOf(node)))
        add(name, offset, "definitions", { role: "reference", kinds: ["fragment", "token"] });
    } else if (node.type === "Type") {
      // A rule that is named after its type means the global one, and no rule's type takes arguments.
      const isOwnName = textOf(node) === textOf(namesIn(owner).at(0) ?? parent);
      replaceNames(textOf(node), (name, isGeneric, offset) => {
        const scope = isOwnName || isGeneric ? null : typeScope(name, owner);
        if (scope) add(name, offset, scope, { role: "type", kinds: ["rule", "parameter"] });
        return name;
      });
    }
    for (const child of node.children) visit(child, node, owner);
  }

  for (const owner of syntax.declarations) for (const child of owner.children) visit(child, owner, owner);
  return found;
}
