// Ukkonen's grammars G(n) are LR(0), and the number of their LR states doubles with each n.
import { execFileSync } from "node:child_process";
import { statSync } from "node:fs";
import { buildParserFile } from "@lezer/generator";
import { gramloom } from "@gramloom/test/gramloom";
import { save, workFolder } from "./measure/files.ts";
import { printTable } from "./measure/table.ts";

/** By rule, its alternatives. Tokens are in lower case. */
function rulesOf(n: number): [string, string[]][] {
  const all = Array.from({ length: n }, (_, index) => index + 1);
  return [
    ["S", all.map((i) => `A${i}`)],
    ...all.flatMap((i): [string, string[]][] => [
      [`A${i}`, [...all.map((j) => `a${j} ${j === i ? "B" : "A"}${i}`), `b${i}`]],
      [`B${i}`, [...all.map((j) => `a${j} B${i}`), `b${i}`]],
    ]),
  ];
}

function textOf(n: number, rule: (name: string, body: string) => string): string {
  return rulesOf(n)
    .map(([name, alternatives]) => rule(name, alternatives.join(" | ").replace(/\b[ab]\d+/g, '"$&"')))
    .join("\n");
}

/** Each gives the bytes of the parser's source, and is run up to the largest n that takes it seconds. */
const generators: Record<string, { largest: number; generate(n: number): number }> = {
  Gramloom: {
    largest: 40,
    generate: (n) =>
      gramloom.compile(`skip Space = / +/;\n${textOf(n, (name, body) => `${name} = ${body};`)}`).code.length,
  },
  Bison: {
    largest: 10,
    generate(n) {
      execFileSync("bison", [
        "-Wnone",
        "-o",
        `${workFolder}ukkonen.c`,
        save("ukkonen.y", `%%\n${textOf(n, (name, body) => `${name}: ${body};`)}`),
      ]);
      return statSync(`${workFolder}ukkonen.c`).size;
    },
  },
  Lezer: {
    largest: 8,
    generate: (n) =>
      buildParserFile(`@top Top { S }\n${textOf(n, (name, body) => `${name} { ${body} }`)}`).parser.length,
  },
};

export function ukkonen(): Promise<void> {
  const rows = [5, 8, 10, 20, 30, 40].map((n) => [
    `G${n}`,
    ...Object.values(generators).flatMap((own): (string | number)[] => {
      if (n > own.largest) return ["", ""];
      const start = performance.now();
      return [own.generate(n) / 1e3, performance.now() - start];
    }),
  ]);
  printTable(
    "Ukkonen's grammars",
    ["Grammar", ...Object.keys(generators).flatMap((name) => [`${name} KB`, `${name} ms`])],
    rows,
  );
  return Promise.resolve();
}
