// The root file and what it includes → one list of declarations.
import { dirname, isAbsolute, join } from "pathe";
import { type Report, withFix } from "../diagnostics.ts";
import { decode } from "../encoding.ts";
import type { Host } from "../host.ts";
import { type Place, placeOf, type SourceFile, sourceFile } from "../source.ts";
import { addTo, once, reachable } from "../support/collections.ts";
import type { Declaration } from "../syntax/notation.generated.js";
import { readDeclarations } from "../syntax/read.ts";
import { unquote } from "../syntax/strings.ts";

export interface Declared<Node = Declaration> {
  node: Node;
  file: SourceFile;
}

export interface Loaded {
  declarations: Declared[];
  /** Whether the first file is the second, or includes it, directly or through others. */
  includes: (file: SourceFile, other: SourceFile) => boolean;
}

export function ofType<Type extends Declaration["type"]>(declarations: Declared[], type: Type) {
  return declarations.filter(
    (declared): declared is Declared<Extract<Declaration, { type: Type }>> => declared.node.type === type,
  );
}

/** `token A, B;` as a declaration for each name. */
function separated(node: Declaration): Declaration[] {
  if (node.type !== "TokenDeclaration" || node.value.type !== "Lexed") return [node];
  return [node, ...node.value.others.map(({ name, display }) => ({ ...node, name, display }))];
}

export function isPath(specifier: string): boolean {
  return /^\.\.?[/\\]/.test(specifier) || isAbsolute(specifier);
}

/** What `include` in the file `from` means. Null for a package that is not installed. */
export function includedPath(specifier: string, from: string, host: Host): string | null {
  if (!isPath(specifier)) return host.resolvePackage(specifier, from);
  return isAbsolute(specifier) ? specifier : join(dirname(from), specifier);
}

/**
 * Null if a file is missing or unreadable, since its names would then all look undefined.
 * Adds each file that it reads or looks for to `dependencies`.
 */
export function loadDeclarations(
  root: SourceFile,
  host: Host,
  dependencies: Set<string>,
  report: Report,
): Loaded | null {
  const declarations: Declared[] = [];
  const pending: Declared[] = [];
  // Only a grammar that includes another needs to ask the file system for it.
  const rootPath = once(() => host.realPath(root.name));
  const loaded = new Set<string>();
  const included = new Map<string, string[]>();
  const pathOf = (file: SourceFile) => (file === root ? rootPath() : file.name);
  let complete = true;

  const read = (file: SourceFile) => {
    const nodes = readDeclarations(file, report);
    if (!nodes) complete = false;
    for (const node of nodes?.toReversed() ?? []) pending.push({ node, file });
  };
  const fail: Report = (code, place, message) => {
    complete = false;
    report(code, place, message);
  };
  const include = (specifier: string, place: Place) => {
    const from = place.file.name;
    const found = includedPath(specifier, from, host);
    if (found === null) {
      const beside = host.read(join(dirname(from), specifier)) && JSON.stringify(`./${specifier}`);
      const hint = beside ? `\nFor the file beside this one, write ${beside}.` : "";
      const subject = beside ? withFix(place, `write ${beside}`, [{ place, text: beside }]) : place;
      return fail("file-not-found", subject, `No installed package has ${JSON.stringify(specifier)}.${hint}`);
    }
    const path = host.realPath(found);
    addTo(included, pathOf(place.file), path);
    if (loaded.has(path) || path === rootPath()) return;
    loaded.add(path);
    dependencies.add(path);
    const bytes = host.read(path);
    if (!bytes)
      return fail("file-not-found", place, `Cannot read ${JSON.stringify(specifier)}, looked for at ${path}.`);
    const { text, fault } = decode(bytes);
    const file = sourceFile(path, text);
    if (fault) fail("syntax", { file, start: file.text.length, end: file.text.length }, fault);
    else read(file);
  };

  read(root);
  for (let declared = pending.pop(); declared; declared = pending.pop()) {
    const { node, file } = declared;
    if (node.type === "IncludeDeclaration") include(unquote(node.path, file, report), placeOf(file, node.path));
    else for (const own of separated(node)) declarations.push({ node: own, file });
  }
  const includes: Loaded["includes"] = (file, other) =>
    reachable([pathOf(file)], (path) => included.get(path) ?? []).has(pathOf(other));
  return complete ? { declarations, includes } : null;
}
