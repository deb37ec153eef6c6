// Gives the compiler the runtime as text, cut into declarations, and fails the build on a name that nothing declares.
// packages/runtime/README.md has the rules.
import { actionScope, type RuntimeSource } from "@gramloom/runtime";
import type { Plugin } from "rolldown";
import { Visitor } from "rolldown/utils";
import { readRuntime } from "./runtime/declarations.ts";

const moduleName = "gramloom:runtime-source";

export function runtimeSource(): Plugin {
  const source = readRuntime(new URL("../packages/runtime/src/", import.meta.url));
  return {
    name: "runtime-source",
    resolveId: (id) => (id === moduleName ? `\0${id}` : null),
    load: (id) => (id === `\0${moduleName}` ? `export default ${JSON.stringify(source)}` : null),
    transform: {
      filter: { id: /[/\\]core[/\\]src[/\\]emit[/\\](?!types[/\\])/ },
      handler(code) {
        const check = (text: string, at: number) => {
          for (const name of undeclaredNames(text, source)) this.error(`The runtime does not declare ${name}.`, at);
        };
        new Visitor({
          Literal: ({ value, start }) => check(typeof value === "string" ? value : "", start),
          // A name that runs into a substitution is only a prefix.
          TemplateElement: ({ value, tail, start }) => check(tail ? value.raw : value.raw.replace(/\$\w*$/, ""), start),
        }).visit(this.parse(code, { lang: "ts" }));
      },
    },
  };
}

/** The `$names` in a piece of code that emit writes, if they are neither the runtime's nor an action's own. */
function undeclaredNames(code: string, source: RuntimeSource): string[] {
  const names = code.match(/(?<![\w$])\$[a-z]\w*/g) ?? [];
  return names.filter((name) => !Object.hasOwn(source, name.slice(1)) && !actionScope.includes(name));
}
