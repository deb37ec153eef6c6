// The plugin's loading, for tools that unplugin does not serve. What it would tell a bundler is returned as data.
import type { SourceMap } from "@gramloom/core";
import type { UnpluginMessage } from "unplugin";
import { factory } from "./factory.ts";
import type { PluginOptions } from "./options.ts";

export interface Loaded {
  /** If there is an error, this throws it when it is run. */
  code: string;
  /** Its sources are absolute paths. */
  map?: SourceMap;
  error?: string;
  warnings: string[];
  /** The grammar, and what it includes or would include. */
  files: string[];
}

type Handler = (this: object, path: string) => Promise<string | Pick<Loaded, "code" | "map"> | null>;

export function grammarLoader(
  options: PluginOptions | undefined,
  watchMode = false,
): (path: string) => Promise<Loaded> {
  const { handler } = factory(options).load as { handler: Handler };
  const textOf = (message: string | UnpluginMessage) => (typeof message === "string" ? message : message.message);
  return async (path) => {
    const told: Omit<Loaded, "code"> = { warnings: [], files: [] };
    const context = {
      meta: { watchMode },
      addWatchFile: (file: string) => told.files.push(file),
      warn: (message: string | UnpluginMessage) => told.warnings.push(textOf(message)),
      error: (message: string | UnpluginMessage) => (told.error = textOf(message)),
    };
    const result = await handler.call(context, path);
    if (!result) throw new Error(`Cannot read ${path}.`);
    return { ...told, ...(typeof result === "string" ? { code: result } : result) };
  };
}
