// Evaluates a generated module as if it stood where its grammar does.
import { pathToFileURL } from "node:url";
import type { Compiled } from "@gramloom/core";
import { resolve } from "import-meta-resolve";

export async function loadModule({ code, map }: Compiled, filename: string): Promise<unknown> {
  const url = pathToFileURL(filename).href;
  // A data: URL is no base for a specifier, so each is resolved here. They all stand at the top, one to a line.
  const headerEnd = code.indexOf("\nvar ");
  const header = code
    .slice(0, headerEnd)
    .replace(/^(import (?:.*? from )?)("(?:[^"\\]|\\.)*")/gm, (_, clause: string, specifier: string) => {
      return clause + JSON.stringify(resolve(JSON.parse(specifier) as string, url));
    });
  const sources = map.sources.map((source) => new URL(source.split("/").map(encodeURIComponent).join("/"), url).href);
  const footer = `//# sourceURL=${url}.js\n//# sourceMappingURL=${dataUrl("application/json", JSON.stringify({ ...map, sources }))}`;
  return (await import(
    /* @vite-ignore */ dataUrl("text/javascript", header + code.slice(headerEnd) + footer)
  )) as unknown;
}

export function dataUrl(type: string, text: string): string {
  return `data:${type};base64,${Buffer.from(text).toString("base64")}`;
}
