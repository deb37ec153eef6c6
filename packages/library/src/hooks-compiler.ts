// What the module hooks load only when the cache does not have their answer.
import { stripTypes, UnsupportedTypeScript } from "@gramloom/core/strip-types";

export { compileFile } from "./compile-file.ts";

/** Every line keeps its number, so stack traces need no map. */
export function compileHelper(source: string, path: string): string {
  try {
    return stripTypes(source, path);
  } catch (error) {
    if (!(error instanceof UnsupportedTypeScript)) throw error;
    throw new SyntaxError(`${error.message}\nOr load the grammar with a bundler, or with a loader such as tsx.`);
  }
}
