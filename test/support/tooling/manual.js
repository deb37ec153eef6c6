import { readFileSync } from "node:fs";
import { join } from "node:path";
import { repository } from "./project.js";

function blocksIn(page) {
  const text = readFileSync(join(repository, "docs", page), "utf8");
  return [...text.matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(([, language, code]) => ({ language, code }));
}

/** The first code block of a page that holds this text. */
export const blockWith = (page, text) => blocksIn(page).find(({ code }) => code.includes(text)).code;

/** A page's examples: the code blocks that begin with a file's name in a comment, and the commands of its `console` blocks. */
export function examplesIn(page) {
  const blocks = blocksIn(page);
  const files = blocks.flatMap(({ code }) => {
    const name = /^(?:\/\/|#) (\S+\.\w+)\n/.exec(code)?.[1];
    return name ? [[name, code]] : [];
  });
  const commands = blocks
    .filter(({ language }) => language === "console")
    .flatMap(({ code }) => code.split(/^\$ /m).slice(1))
    .map((session) => /(?<command>.*)\n(?<output>[^]*)/.exec(session).groups);
  return { files: Object.fromEntries(files), commands };
}
