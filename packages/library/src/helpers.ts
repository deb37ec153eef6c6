// The modules that a grammar imports are written for a bundler, which finds more than Node does.
import { statSync } from "node:fs";

/** Ends the URL of a parser that was loaded from elsewhere than its grammar's file. */
export const parserMark = "#gramloom";

/** What a bundler would try for this URL, in order: `./a` and `./a.js` may both mean `./a.ts`. */
export function helperCandidates(url: URL): URL[] {
  const { pathname } = url;
  const suffixes = [".ts", ".js", ".mts", ".mjs", "/index.ts", "/index.js"];
  const paths = [pathname, pathname.replace(/\.(m?)js$/, ".$1ts"), ...suffixes.map((suffix) => pathname + suffix)];
  return paths.map((path) => Object.assign(new URL(url), { pathname: path }));
}

export function findHelper(url: URL): string | null {
  return helperCandidates(url).find(isFile)?.href ?? null;
}

function isFile(url: URL): boolean {
  try {
    return statSync(url).isFile();
  } catch {
    return false;
  }
}
