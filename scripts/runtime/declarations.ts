// Reads the runtime's files, and sorts their top-level declarations by what the linker does with them.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Folder, RuntimeDeclaration, RuntimeSource } from "@gramloom/runtime";
import { type AnyNode, type Comment, type Declaration, parse, type Program } from "acorn";
import { parseAst } from "rolldown/parseAst";
import { transform } from "sucrase";
import { globSync } from "tinyglobby";
import { type Scope, templateOf } from "./template.ts";

export function readRuntime(root: URL): RuntimeSource {
  const source: RuntimeSource = {};
  const scope: Omit<Scope, "names"> = { numbers: new Map(), states: new Map(), source };
  const templates: (() => void)[] = [];

  for (const file of globSync("**/*.ts", { cwd: fileURLToPath(root), ignore: ["index.ts", "link"] }).sort()) {
    const typed = readFileSync(new URL(file, root), "utf8");
    const folder = (file === "encodings.ts" ? "tables" : file.split("/")[0]) as Folder;
    const add = (name: string, declaration: RuntimeDeclaration) => {
      if (Object.hasOwn(source, name)) throw new Error(`${file} declares ${name}, which the runtime has already.`);
      source[name] = declaration;
    };
    if (file.endsWith("/generated.ts")) {
      for (const name of ambientNames(typed)) add(name, { folder, kind: "generated" });
      continue;
    }

    const { code, program } = withoutTypes(typed);
    const declarations = program.body.flatMap(declarationIn);
    const imported = program.body.flatMap((node) => (node.type === "ImportDeclaration" ? node.specifiers : []));
    const names = new Set([...imported.map(({ local }) => local.name), ...declarations.map(nameOf)]);
    const templateIn = (node: AnyNode) => templateOf(node, code, { ...scope, names }, file);

    for (const node of declarations) {
      const name = nameOf(node);
      const value = node.type === "VariableDeclaration" ? node.declarations[0].init : null;
      const fields = fieldsOf(value);
      if (file.endsWith("/state.ts")) {
        scope.states.set(name, new Set(fields.map(([field]) => field)));
        for (const [field, { type, start, end }] of fields) {
          const isPrimitive = ["Literal", "UnaryExpression", "Identifier"].includes(type);
          add(field, { folder, kind: "state", initial: code.slice(start, end), isPrimitive });
        }
      } else if (value && isNumber(value)) {
        scope.numbers.set(name, code.slice(value.start, value.end));
      } else if (/^[A-Z]/.test(name) && fields.length && fields.every(([, own]) => isNumber(own))) {
        for (const [field, { start, end }] of fields) scope.numbers.set(`${name}.${field}`, code.slice(start, end));
      } else if (fields.length && fields.every(([, own]) => own.type === "Identifier")) {
        const members = Object.fromEntries(fields.map(([field, { start, end }]) => [field, code.slice(start, end)]));
        add(name, { folder, kind: "functions", members });
      } else {
        const declaration: RuntimeDeclaration = { folder, kind: "code", template: [] };
        add(name, declaration);
        // A template can only be made once the names of all files are known.
        templates.push(() => (declaration.template = templateIn(node)));
      }
    }
  }
  for (const make of templates) make();
  return source;
}

/** The names of `export declare const` and `export declare function`. */
function ambientNames(typed: string): string[] {
  return parseAst(typed, { lang: "ts" }).body.flatMap((node) => {
    const declaration = node.type === "ExportNamedDeclaration" ? node.declaration : null;
    if (declaration?.type === "TSDeclareFunction") return declaration.id!.name;
    const id = declaration?.type === "VariableDeclaration" ? declaration.declarations[0].id : null;
    return id?.type === "Identifier" ? id.name : [];
  });
}

/** Comments go too: they explain the runtime's source, and would be in every parser. */
function withoutTypes(typed: string): { code: string; program: Program } {
  const options = { ecmaVersion: "latest", sourceType: "module", preserveParens: true } as const;
  const plain = transform(typed, { transforms: ["typescript"], disableESTransforms: true }).code;
  const comments: Comment[] = [];
  parse(plain, { ...options, onComment: comments });
  const code = comments.reduceRight((text, { start, end }) => text.slice(0, start) + text.slice(end), plain);
  return { code, program: parse(code, options) };
}

function declarationIn(statement: Program["body"][number]): Declaration[] {
  const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
  const isDeclaration =
    node?.type === "FunctionDeclaration" || node?.type === "ClassDeclaration" || node?.type === "VariableDeclaration";
  return isDeclaration ? [node] : [];
}

function nameOf(node: Declaration): string {
  const [{ id }, other] = node.type === "VariableDeclaration" ? node.declarations : [node];
  if (other || id.type !== "Identifier") throw new Error("The runtime declares one name at a time.");
  return id.name;
}

function fieldsOf(node: AnyNode | null | undefined): [name: string, value: AnyNode][] {
  return (node?.type === "ObjectExpression" ? node.properties : []).flatMap((property) =>
    property.type === "Property" && property.key.type === "Identifier" ? [[property.key.name, property.value]] : [],
  );
}

function isNumber(node: AnyNode): boolean {
  if (node.type === "UnaryExpression" && node.operator === "-") return isNumber(node.argument);
  return node.type === "Literal" && typeof node.value === "number";
}
