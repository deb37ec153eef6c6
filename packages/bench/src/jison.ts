// Two real Jison grammars as `gramloom convert --out` leaves them, against the parsers that Jison makes of them.
import { join } from "node:path";
import { calledIn, jisonParser, jisonScript, saveConverted, traceOf } from "@gramloom/test/jison/oracle";
import { handlebars, handlebarsFolder, mermaid, type RealGrammar } from "@gramloom/test/jison/packages";
import { gramloomContenders, peer } from "./measure/bundle.ts";
import { compare } from "./measure/compare.ts";
import { save, workFolder } from "./measure/files.ts";
import type { Comparison } from "./measure/model.ts";
import type { Settings } from "./settings.ts";

interface Subject extends RealGrammar {
  name: string;
  /** Code that declares `yy`, and `valueOf`, which gives a parse's outcome from its result. */
  setUp: string;
  /** One text from several. */
  joined(texts: string[]): string;
}

function subjects(): Subject[] {
  const flowchart = mermaid("flowchart");
  const helpers = JSON.stringify(join(handlebarsFolder(), "lib/helpers.js"));
  return [
    {
      ...handlebars(),
      name: "Handlebars",
      setUp: `import * as helpers from ${helpers};
        const yy = { ...helpers, locInfo: (at) => new helpers.SourceLocation("", at), syntax: { square: "string", hash: (own) => own } };
        const valueOf = (tree) => tree;`,
      joined: (texts) => texts.map((text) => `<p>${text}</p>\n`).join(""),
    },
    {
      ...flowchart,
      name: "Mermaid's flowchart",
      setUp: `let calls = [];
        const yy = { ${[...new Set(calledIn(flowchart.file))].map((name) => `${name}: (...all) => void calls.push(all)`).join()} };
        const valueOf = () => calls.splice(0);`,
      joined: (texts) => `graph TD\n${texts.map((text) => `${text.replace(/^\s*graph \S+?[;\n]/, "")}\n`).join("")}`,
    },
  ];
}

export async function jison(settings: Settings): Promise<Comparison[]> {
  const comparisons: Comparison[] = [];
  for (const [index, { name, file, texts, setUp, joined }] of subjects().entries()) {
    const script = jisonScript(file);
    const original = jisonParser(file, script);
    const { yy } = (await import(save(`jison-yy-${index}.js`, `${setUp}\nexport { yy };`))) as {
      yy: Record<string, unknown>;
    };
    const valid = texts.filter((text) =>
      traceOf(original, joined([text, text]), [], yy)
        .at(-1)!
        .startsWith("gives"),
    );
    const workloads = [1, 100].map((times) => ({
      name: `${name}, its tests' texts ${times > 1 ? `${times} times` : "once"}`,
      files: [save(`jison-${index}-${times}.txt`, joined(Array.from({ length: times }, () => valid).flat()))],
      hasSameValues: true,
    }));
    const { path } = saveConverted(file, join(workFolder, `jison-${index}`));
    const converted = `${setUp}\nimport parser from ${JSON.stringify(path)};\nexport default (text) => valueOf(parser.parse(text, { context: yy }));`;
    const generated = `${setUp}\n${script}\nparser.yy = yy;\nexport default (text) => valueOf(parser.parse(text));`;
    const contenders = [...(await gramloomContenders(converted, settings)), await peer("Jison", generated)];
    comparisons.push(...(await compare(workloads, contenders, settings)));
  }
  return comparisons;
}
