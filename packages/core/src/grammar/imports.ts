import { parse } from "acorn";
import { dirname, isAbsolute, join, relative } from "pathe";
import type { Report } from "../diagnostics.ts";
import type { Host } from "../host.ts";
import { type Place, placeOf, type SourceFile, textAt } from "../source.ts";
import { getOrAdd } from "../support/collections.ts";
import { didYouMean } from "../support/text.ts";
import type { ImportDeclaration, Name } from "../syntax/notation.generated.js";
import { unquote } from "../syntax/strings.ts";
import { isBindable } from "../syntax/typescript.ts";
import { type Declared, isPath, ofType } from "./load.ts";
import type { Import, Lexicon } from "./model.ts";

export function resolveImports(declarations: Declared[], root: SourceFile, host: Host, report: Report): Import[] {
  const bound = new Map<SourceFile, Set<string>>();
  return ofType(declarations, "ImportDeclaration").map(({ node, file }) => {
    const names = getOrAdd(bound, file, () => new Set<string>());
    const bindings = bindingsOf(node, file, report).flatMap(({ name, exported, typeOnly }) => {
      const fault = names.has(name.text) ? "duplicate-name" : isBindable(name.text) ? null : "syntax";
      names.add(name.text);
      if (!fault) return [{ local: name.text, exported, typeOnly }];
      const reason = fault === "syntax" ? "is a reserved word" : "is already imported";
      report(fault, placeOf(file, name), `${name.text} ${reason}. Import it under another name with \`as\`.`);
      return [];
    });
    return {
      file,
      spans: { declaration: node, specifier: node.path },
      specifier: rebase(unquote(node.path, file, report), file, root, host),
      attributes: node.attributes ? readAttributes(placeOf(file, node.attributes), report) : [],
      bindings,
    };
  });
}

/** An external scanner or a lexer that is given by its name must be imported. */
export function checkScanners({ tokens, lexer }: Lexicon, imports: Import[], report: Report): void {
  for (const external of [lexer?.source, ...tokens.map((token) => token.external)]) {
    if (!external || external.javascript.startsWith("(")) continue;
    const names = imports
      .flatMap(({ file, bindings }) => (file === external.place.file ? bindings : []))
      .flatMap(({ local, typeOnly }) => (typeOnly ? [] : local));
    if (!names.includes(external.javascript))
      report(
        "undefined-name",
        external.place,
        `${external.javascript} is not imported.${didYouMean(external.javascript, names)}`,
      );
  }
}

function bindingsOf({ bindings, typeOnly }: ImportDeclaration, file: SourceFile, report: Report) {
  const found: { name: Name; exported: string | null; typeOnly: boolean }[] = [];
  const { main, more } = bindings ?? {};
  if (main) found.push({ name: main, exported: "default", typeOnly: !!typeOnly });
  if (more?.type === "Namespace") found.push({ name: more.name, exported: null, typeOnly: !!typeOnly });
  for (const binding of more?.type === "NamedBindings" ? more.names : []) {
    const { exported } = binding;
    const name = binding.local ?? exported;
    if (name.type === "String") {
      report("syntax", placeOf(file, name), "An export named by a string needs `as` and a name.");
    } else {
      const text = exported.type === "String" ? unquote(exported, file, report) : exported.text;
      found.push({ name, exported: text, typeOnly: !!(typeOnly ?? binding.typeOnly) });
    }
  }
  return found;
}

/** The generated module stands where the root file does, so an included file's imports are rewritten for there. */
function rebase(specifier: string, file: SourceFile, root: SourceFile, host: Host): string {
  if (file === root || isAbsolute(specifier)) return specifier;
  const rootPath = host.realPath(root.name);
  let target = join(dirname(file.name), specifier);
  if (!isPath(specifier)) {
    const found = host.resolvePackage(specifier, file.name);
    if (found === null || found === host.resolvePackage(specifier, rootPath)) return specifier;
    target = found;
  }
  const path = relative(dirname(rootPath), target);
  return isPath(path) ? path : `./${path}`;
}

function readAttributes(place: Place, report: Report): [string, string][] {
  try {
    const [statement] = parse(`import "" with ${textAt(place)}`, { ecmaVersion: "latest", sourceType: "module" }).body;
    const attributes = statement.type === "ImportDeclaration" ? statement.attributes : [];
    return attributes.map(({ key, value }) => [
      key.type === "Identifier" ? key.name : String(key.value),
      String(value.value),
    ]);
  } catch {
    report("syntax", place, 'Import attributes are written as `with { type: "json" }`.');
    return [];
  }
}
