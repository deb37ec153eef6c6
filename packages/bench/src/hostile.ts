// Text full of strings and comments that never close, in a grammar that reads on after their first character.
import { rmSync } from "node:fs";
import { engines } from "@gramloom/core/options";
import { bundle, entryOf } from "./measure/bundle.ts";
import { timeWarm } from "./measure/compare.ts";
import { save } from "./measure/files.ts";
import { printTable } from "./measure/table.ts";

const grammar = String.raw`
skip Space = / +/;
skip Comment = /\/\*[^]*?\*\//;
token Quoted = /<[^>]*>/;
token Name = /[a-z]+/;

Text = (Quoted | Name | "<" | "/" | "*")* => ($end);
`;

const units = { comments: "/* never closed ", strings: "<never closed it" };

/** What ten times the hostile text costs on each deterministic engine. */
export async function hostile(): Promise<void> {
  const entry = entryOf(save("hostile.grammar", grammar));
  const rows = [];
  for (const [name, unit] of Object.entries(units)) {
    const files = [10, 100].map((size) => save(`hostile-${size}.txt`, unit.repeat((size * 1e6) / unit.length)));
    for (const engine of engines.filter((own) => own !== "auto" && own !== "earley")) {
      const own = await bundle(entry, { engine });
      const [small, large] = files.map((file) => timeWarm(own, file));
      const ratio = large.milliseconds / small.milliseconds;
      rows.push([
        `${engine}, ${name}`,
        small.milliseconds,
        large.milliseconds,
        ratio,
        small.megabytes,
        large.megabytes,
      ]);
    }
    for (const file of files) rmSync(file);
  }
  const head = ["Engine, unclosed", "10 MB, ms", "100 MB, ms", "Time ratio", "10 MB, memory MB", "100 MB, memory MB"];
  printTable("100 MB of hostile text against 10 MB", head, rows);
}
