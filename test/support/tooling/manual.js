import { readFileSync } from "node:fs";
import { join } from "node:path";
import { repository } from "./project.js";

/** A page's examples: the code blocks that begin with `// file.name`, and the commands of its `console` blocks. */
export function examplesIn(page) {
  const text = readFileSync(join(repository, "docs", page), "utf8");
  const blocks = [...text.matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(([, language, code]) => ({ language, code }));
  const files = blocks.flatMap(({ code }) => {
    const name = /^\/\/ (\S+\.\w+)\n/.exec(code)?.[1];
    return name ? [[name, code]] : [];
  });
  const commands = blocks
    .filter(({ language }) => language === "console")
    .flatMap(({ code }) => code.split(/^\$ /m).slice(1))
    .map((session) => /(?<command>.*)\n(?<output>[^]*)/.exec(session).groups);
  return { files: Object.fromEntries(files), commands };
}
