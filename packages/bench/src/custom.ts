// Any grammar against any peers, on the files that the command line names.
import { basename, extname } from "node:path";
import { entryOf, gramloomContenders, peer } from "./measure/bundle.ts";
import { compare } from "./measure/compare.ts";
import type { Comparison } from "./measure/model.ts";
import { existingPath, type Settings, UsageError } from "./settings.ts";

export async function custom(
  parser: string,
  peers: string[],
  paths: string[],
  settings: Settings,
): Promise<Comparison[]> {
  if (paths.length === 0) throw new UsageError("Name the files to parse.");
  const files = paths.map(existingPath);
  const contenders = await gramloomContenders(entryOf(existingPath(parser)), settings);
  for (const path of peers) contenders.push(await peer(basename(path, extname(path)), entryOf(existingPath(path))));
  const name = files.length > 1 ? basename(parser) : basename(files[0]);
  return compare([{ name, files }], contenders, settings);
}
