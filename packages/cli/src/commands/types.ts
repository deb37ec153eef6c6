import { declarationPath } from "@gramloom/library/declarations";
import { removeOrphans } from "@gramloom/library/write-declarations";
import { engineFlags, readEngineFlags } from "../arguments.ts";
import { defineCommand } from "../command.ts";
import { excludeFlag, findFiles, writeGenerated } from "../files.ts";
import { compileGrammars, forEachModule } from "../grammars.ts";
import { print, shown } from "../terminal.ts";

export const types = defineCommand({
  name: "types",
  operands: "[grammar…]",
  summary: "Write lang.d.grammar.ts beside lang.grammar",
  details: "Takes files, folders and globs. By default it searches the working folder.",
  flags: { ...excludeFlag, ...engineFlags },
  run(operands, values) {
    const forced = readEngineFlags(values);
    return forEachModule(
      compileGrammars(findFiles(operands, ".grammar", values.exclude), forced),
      (module, grammar) => {
        const path = declarationPath(grammar);
        print(`${writeGenerated({ [path]: module.types }) ? "Wrote" : "Up to date:"} ${shown(path)}`);
        for (const orphan of removeOrphans(grammar)) print(`Removed ${shown(orphan)}`);
      },
    );
  },
});
