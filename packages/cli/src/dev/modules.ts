// A parser, and the files that its external scanners import, as modules for a browser.
import { randomUUID } from "node:crypto";
import { fileURLToPath, pathToFileURL } from "node:url";
import { decode, type Host } from "@gramloom/core";
import { findHelper } from "@gramloom/library/helpers";
import { isRelative, rewriteImports } from "@gramloom/library/relocate";
import { parse } from "acorn";
import { transform } from "sucrase";
import { shown } from "../terminal.ts";

/** Their URLs are numbers in a fresh folder, so no request can name a file, and no browser has them cached. */
export function browserModules(code: string, grammar: string, host: Host) {
  const folder = `/modules/${randomUUID()}/`;
  const modules = new Map<string, string>();
  const files = [grammar];

  function urlOf(specifier: string, from: string): string {
    const asked = isRelative(specifier) ? new URL(specifier, pathToFileURL(from)) : null;
    const found = asked && findHelper(asked);
    // Reading a missing file has it watched.
    if (asked && !found) host.read(fileURLToPath(asked));
    if (!found || !/\.m?[jt]s$/.test(found)) {
      const reason = asked && !found ? "is missing" : "is not a script named by a relative path";
      throw new Error(`${JSON.stringify(specifier)}, which ${shown(from)} imports, ${reason}.`);
    }
    const path = host.realPath(fileURLToPath(found));
    return `${folder}${files.includes(path) ? files.indexOf(path) : files.push(path) - 1}.js`;
  }

  function helperCode(filePath: string): string {
    const { text } = decode(host.read(filePath) ?? new Uint8Array());
    const transforms = filePath.endsWith("ts") ? ["typescript" as const] : [];
    const script = transform(text, { transforms, disableESTransforms: true, filePath }).code;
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
    return { modules, url: `${folder}0.js` };
  } catch (error) {
    return { modules: undefined, fault: (error as Error).message };
  }
}
