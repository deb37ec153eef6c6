// A parser, and the files that it imports, as modules for a browser.
import { randomUUID } from "node:crypto";
import { fileURLToPath, pathToFileURL } from "node:url";
import { decode, type Host } from "@gramloom/core";
import { stripTypes } from "@gramloom/core/strip-types";
import { resolveAlias } from "@gramloom/library/aliases";
import { findHelper, helperCandidates } from "@gramloom/library/helpers";
import { isRelative, rewriteImports } from "@gramloom/library/relocate";
import type { Loadable } from "@gramloom/workbench/protocol";
import { parse } from "acorn";
import { shown } from "../terminal.ts";

/** Adds them to `served`. Their URLs are numbers in a fresh folder, so no request can name a file. */
export function offerModule(code: string, grammar: string, host: Host, served: Map<string, string>): Loadable {
  const folder = `/modules/${randomUUID()}/`;
  const modules = new Map<string, string>();
  const files = [grammar];

  function urlOf(specifier: string, from: string): string {
    const aliased = resolveAlias(specifier, from);
    const asked = isRelative(specifier) ? new URL(specifier, pathToFileURL(from)) : aliased && pathToFileURL(aliased);
    const found = asked && findHelper(asked);
    // The host watches every file that is asked of it, so creating one of these reloads the page.
    if (asked && !found) for (const candidate of helperCandidates(asked)) host.read(fileURLToPath(candidate));
    if (!found || !/\.m?[jt]s$/.test(found)) {
      const reason =
        asked && !found ? "is missing" : "is not a script with a relative path or an alias, and only those are served";
      throw new Error(`${JSON.stringify(specifier)}, which ${shown(from)} imports, ${reason}.`);
    }
    const path = host.realPath(fileURLToPath(found));
    return `${folder}${files.includes(path) ? files.indexOf(path) : files.push(path) - 1}.js`;
  }

  function helperCode(filePath: string): string {
    const { text } = decode(host.read(filePath) ?? new Uint8Array());
    const script = filePath.endsWith("ts") ? stripTypes(text, shown(filePath)) : text;
    return parse(script, { ecmaVersion: "latest", sourceType: "module" }).body.reduceRight((sofar, node) => {
      if (!("source" in node) || !node.source) return sofar;
      const { start, end, value } = node.source;
      return sofar.slice(0, start) + JSON.stringify(urlOf(String(value), filePath)) + sofar.slice(end);
    }, script);
  }

  try {
    for (const [index, file] of files.entries()) {
      const script = index ? helperCode(file) : rewriteImports(code, (specifier) => urlOf(specifier, grammar));
      modules.set(`${folder}${index}.js`, script);
    }
    for (const [url, script] of modules) served.set(url, script);
    return { url: `${folder}0.js` };
  } catch (error) {
    return { fault: (error as Error).message };
  }
}
