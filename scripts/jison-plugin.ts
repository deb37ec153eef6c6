// Gives the converter, as text, the module that it writes beside a Jison grammar.
import { fileURLToPath } from "node:url";
import { build, type Plugin } from "rolldown";

const moduleName = "gramloom:jison-runtime";

export function jisonRuntime(): Plugin {
  return {
    name: "jison-runtime",
    resolveId: (id) => (id === moduleName ? `\0${id}` : null),
    async load(id) {
      if (id !== `\0${moduleName}`) return null;
      const input = fileURLToPath(new URL("../packages/convert/src/jison/runtime/parse.ts", import.meta.url));
      const { output } = await build({ input, write: false, optimization: { inlineConst: false } });
      // People read it, so it gets back its spaces and blank lines.
      const text = output[0].code
        .replace(/^\/\/(#(end)?region| packages).*\n/gm, "")
        .replace(/^\t+/gm, (tabs) => "  ".repeat(tabs.length))
        .replace(
          /^( {0,2}\};?\n(?=( {2}(?!if|for|const|return|let)|)\w.*\) \{\n)|\S.*[;}]\n(?=\/\*\*|export))/gm,
          "$1\n",
        );
      return `export default ${JSON.stringify(text)}`;
    },
  };
}
