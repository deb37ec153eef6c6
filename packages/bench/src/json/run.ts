// JSON text to values. Every parser must give what JSON.parse gives.
import { createRequire } from "node:module";
import { engines } from "@gramloom/core/options";
import { bundle, gramloomContenders, peer } from "../measure/bundle.ts";
import { compare } from "../measure/compare.ts";
import { save } from "../measure/files.ts";
import type { BundledParser, Comparison, Workload } from "../measure/model.ts";
import type { Settings } from "../settings.ts";
import { byHand, example, generators } from "./contenders.ts";

const { resolve } = createRequire(import.meta.url);
export const countries = resolve("world-countries/countries.json");

const line = '{"id": 17, "name": "Ada", "tags": ["a", "b"], "ok": true}';
const builtIn = () => peer("JSON.parse", "export default JSON.parse;", true);

function workloads({ isQuick }: Settings): Workload[] {
  if (isQuick)
    return [{ name: "JSON", files: [resolve("caniuse-db/features-json/css-grid.json")], hasSameValues: true }];
  return [
    { name: "JSON, countries", files: [countries] },
    { name: "JSON, caniuse", files: [resolve("caniuse-db/data.json")] },
    { name: "JSON, 100,000 lines", files: [save("line.json", line)], repeats: 100_000 },
  ].map((workload) => ({ ...workload, hasSameValues: true }));
}

export async function json(settings: Settings): Promise<Comparison[]> {
  const contenders = [...(await gramloomContenders(example("auto"), settings)), await peer("By hand", byHand)];
  if (!settings.onlyMainPeers) {
    for (const [name, entry] of Object.entries(generators)) contenders.push(await peer(name, entry(), true));
  }
  return compare(workloads(settings), [...contenders, await builtIn()], settings);
}

/** Each engine against `auto`, with nearley as the peer of `earley`. */
export async function jsonEngines(settings: Settings): Promise<void> {
  const contenders: BundledParser[] = [];
  for (const engine of engines) contenders.push({ name: engine, bundle: await bundle(example(engine), { engine }) });
  contenders.push(await peer("nearley with moo", generators["nearley with moo"]()), await builtIn());
  await compare(workloads(settings), contenders, settings);
}
