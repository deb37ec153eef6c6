// A generated module is written for its grammar's folder. These functions adjust its paths for another.
import { pathToFileURL } from "node:url";
import type { SourceMap } from "@gramloom/core";
import { dirname, resolve } from "pathe";
import { nodeHost } from "./node-host.ts";

/** Generated code and declarations have their imports at the top, one to a line. */
export const importHeader = /^(?:(?:\/\/|import )[^\n]*\n)*/;

/** No line moves, and so no mapping does. */
export function rewriteImports(code: string, rewrite: (specifier: string) => string): string {
  return code.replace(importHeader, (header) =>
    header.replace(
      /^(import (?:[^\n]*? from )??)("(?:[^"\\]|\\.)*")(?=;| with )/gm,
      (_, clause: string, quoted: string) => {
        return clause + JSON.stringify(rewrite(JSON.parse(quoted) as string));
      },
    ),
  );
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}

export function sourcePaths({ sources }: SourceMap, grammar: string): string[] {
  const folder = dirname(nodeHost.realPath(grammar));
  return sources.map((source) => resolve(folder, source));
}

export function inlineMap(map: SourceMap, grammar: string): string {
  const sources = sourcePaths(map, grammar).map((path) => pathToFileURL(path).href);
  return `\n//# sourceMappingURL=data:application/json;base64,${base64(JSON.stringify({ ...map, sources }))}\n`;
}

export function base64(text: string): string {
  return Buffer.from(text).toString("base64");
}
