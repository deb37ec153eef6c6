import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { engines } from "@gramloom/core/options";
import { bundle, type Bundle, costsInTurns, printTable, save, time } from "../measure.ts";
import { example, peers } from "./contenders.ts";

const { resolve } = createRequire(import.meta.url);
export const files = [resolve("world-countries/countries.json"), resolve("caniuse-db/data.json")];

const line = '{"id": 17, "name": "Ada", "tags": ["a", "b"], "ok": true}';

/** JSON text to values: every engine, and the peers. */
export async function json(): Promise<void> {
  const bundles = new Map<string, Bundle>();
  for (const [name, entry] of Object.entries(peers)) bundles.set(name, await bundle(name, entry()));
  for (const engine of engines) bundles.set(`Gramloom ${engine}`, await bundle(engine, example(engine), { engine }));

  const expected = new Map<string, string>();
  const measure = (name: string, file: string, repeats?: number) => {
    const timing = time(bundles.get(name)!, file, repeats);
    if (!expected.has(file)) expected.set(file, timing.digest);
    if (timing.digest !== expected.get(file))
      throw new Error(`${name} does not give what JSON.parse gives for ${file}.`);
    return timing;
  };
  const figuresOf = (name: string) => {
    const timings = files.map((file) => measure(name, file));
    return [
      ...timings.map(({ milliseconds }) => milliseconds),
      ...timings.map(({ megabytes }) => megabytes),
      measure(name, save("line.json", line), 100_000).milliseconds,
    ];
  };
  // A shared machine only ever adds time, and for seconds on end, so each figure is the best of its rounds.
  const figures = costsInTurns(
    4,
    0,
    [...bundles.keys()].map((name) => () => figuresOf(name)),
  ).map((costs) =>
    costs.map((cost, index) => (index < files.length ? statSync(files[index]).size / 1e3 / cost : cost)),
  );
  const rows = [...bundles].map(([name, { gzipped }], index) => [name, ...figures[index], gzipped / 1e3]);
  printTable(
    "JSON to values",
    [
      "Parser",
      "countries MB/s",
      "caniuse MB/s",
      "countries peak MB",
      "caniuse peak MB",
      "100,000 lines ms",
      "gzipped KB",
    ],
    rows,
  );

  const speedsOf = (name: string) => {
    const [countries, caniuse, , , lines] = figures[[...bundles.keys()].indexOf(name)];
    return [countries, caniuse, 1 / lines];
  };
  const generators = Object.keys(peers).filter((name) => name !== "JSON.parse" && name !== "By hand");
  const against = (title: string, own: string, others: string[]) => [
    title,
    ...speedsOf(own).map((speed, index) =>
      (speed / Math.max(...others.map((name) => speedsOf(name)[index]))).toFixed(2),
    ),
  ];
  printTable(
    "JSON: speed ratios",
    ["Speed of", "countries", "caniuse", "100,000 lines"],
    [
      against("auto to the parser by hand", "Gramloom auto", ["By hand"]),
      against("auto to the fastest other generator", "Gramloom auto", generators),
      against("earley to nearley with moo", "Gramloom earley", ["nearley with moo"]),
    ],
  );
}
