// Gives the compiler the runtime as text, cut into declarations. packages/runtime/README.md has the rules.
import { readdirSync, readFileSync } from "node:fs";
import type { RuntimeSource, Template } from "@gramloom/runtime";
import { type AnyNode, type Comment, type Declaration, parse } from "acorn";
import { full } from "acorn-walk";
import type { Plugin } from "rolldown";
import { transform } from "sucrase";

const folder = new URL("../packages/runtime/src/", import.meta.url);
const moduleName = "gramloom:runtime-source";

export function runtimeSource(): Plugin {
  return {
    name: "runtime-source",
    resolveId: (id) => (id === moduleName ? `\0${id}` : null),
    load: (id) => (id === `\0${moduleName}` ? `export default ${JSON.stringify(readRuntime(), null, 1)}` : null),
  };
}

function readRuntime(): RuntimeSource {
  const source: RuntimeSource = { files: {}, state: {} };
  for (const file of readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .sort()) {
    const typed = transform(readFileSync(new URL(file, folder), "utf8"), {
      transforms: ["typescript"],
      disableESTransforms: true,
    });
    const code = withoutComments(typed.code);
    const { body } = parse(code, { ecmaVersion: "latest", sourceType: "module" });
    const declarations = body
      .map((node) => (node.type === "ExportNamedDeclaration" ? node.declaration : node))
      .filter(
        (node) =>
          node?.type === "FunctionDeclaration" ||
          node?.type === "ClassDeclaration" ||
          node?.type === "VariableDeclaration",
      );
    if (file === "state.ts") {
      const object = declarations[0].type === "VariableDeclaration" ? declarations[0].declarations[0].init : null;
      for (const node of object?.type === "ObjectExpression" ? object.properties : []) {
        if (node.type === "Property" && node.key.type === "Identifier")
          source.state[node.key.name] = code.slice(node.value.start, node.value.end);
      }
      continue;
    }
    const imported = body.flatMap((node) =>
      node.type === "ImportDeclaration" ? node.specifiers.map(({ local }) => local.name) : [],
    );
    const names = new Set([...imported, ...declarations.map(nameOf)]);
    const taken = declarations
      .map(nameOf)
      .find((name) => Object.values(source.files).some((other) => Object.hasOwn(other, name)));
    if (taken) throw new Error(`The runtime declares ${taken} twice.`);
    source.files[file.replace(/\.ts$/, "")] = Object.fromEntries(
      declarations.map((node) => [nameOf(node), templateOf(node, code, names)]),
    );
  }
  const clash = Object.values(source.files)
    .flatMap(Object.keys)
    .find((name) => Object.hasOwn(source.state, name));
  if (clash) throw new Error(`The runtime declares ${clash}, which is also in its state.`);
  return source;
}

/** They explain the runtime's source, and would be in every parser. */
function withoutComments(code: string): string {
  const comments: Comment[] = [];
  parse(code, { ecmaVersion: "latest", sourceType: "module", onComment: comments });
  return comments.reduceRight((text, { start, end }) => text.slice(0, start) + text.slice(end), code);
}

function nameOf(node: Declaration): string {
  const { id } = node.type === "VariableDeclaration" ? node.declarations[0] : node;
  if (id.type !== "Identifier") throw new Error("The runtime declares one name at a time.");
  return id.name;
}

function memberOf(node: AnyNode | null | undefined, object: string): string | null {
  const fits = node?.type === "MemberExpression" && node.object.type === "Identifier" && node.object.name === object;
  return fits && node.property.type === "Identifier" ? node.property.name : null;
}

function templateOf(declaration: Declaration, code: string, names: Set<string>): Template {
  const nodes: AnyNode[] = [];
  full(declaration, (node) => nodes.push(node));
  nodes.sort((a, b) => a.start - b.start || b.end - a.end);

  const within = (start: number, end: number): Template => {
    const template: Template = [];
    let at = start;
    for (const node of nodes) {
      const replacement = node.start >= at && node.end <= end ? replace(node) : null;
      if (!replacement) continue;
      template.push(code.slice(at, node.start), ...replacement);
      at = node.end;
    }
    return [...template, code.slice(at, end)];
  };

  /** A block's statements take the place of the `if` around it, one step further left. */
  const branch = (node: AnyNode | null | undefined): Template => {
    if (!node) return [];
    if (node.type !== "BlockStatement")
      return node.type.endsWith("Statement")
        ? within(node.start, node.end)
        : ["(", ...within(node.start, node.end), ")"];
    const inner = code.slice(node.start + 1, node.end - 1);
    return outdent(within(node.end - 1 - inner.trimStart().length, node.start + 1 + inner.trimEnd().length));
  };

  const replace = (node: AnyNode): Template | null => {
    if (node.type === "IfStatement" || node.type === "ConditionalExpression") {
      const feature = memberOf(node.test, "uses");
      return feature ? [{ feature, on: branch(node.consequent), off: branch(node.alternate) }] : null;
    }
    if (node.type === "ExpressionStatement" && code.startsWith("splice(", node.start)) {
      return [{ splice: code.slice(node.start, node.end).split('"')[1] }];
    }
    if (
      node.type === "VariableDeclaration" &&
      /^const \{[\w\s,]+\} =\s+state;$/.test(code.slice(node.start, node.end))
    ) {
      const fields = code
        .slice(node.start, node.end)
        .match(/\w+(?=[^}]*\})/g)!
        .slice(1);
      return [`const ${fields.map((field) => `${field} = $${field}`).join(", ")};`];
    }
    if (node.type === "Property" && node.shorthand && node.key.type === "Identifier" && names.has(node.key.name)) {
      return [`${node.key.name}: $${node.key.name}`];
    }
    const variable = memberOf(node, "state");
    if (variable) return [`$${variable}`];
    if (node.type === "Identifier" && node.name === "state" && names.has("state"))
      throw new Error(`${nameOf(declaration)} uses the state as a whole.`);
    return node.type === "Identifier" && names.has(node.name) ? [`$${node.name}`] : null;
  };

  return within(declaration.start, declaration.end);
}

function outdent(template: Template): Template {
  return template.map((part) => {
    if (typeof part === "string") return part.replaceAll("\n  ", "\n");
    return "feature" in part ? { ...part, on: outdent(part.on), off: outdent(part.off) } : part;
  });
}
