// Projects that every bundler and the Node loader must handle alike.
import { savedForms } from "./project.js";

const prints = (expression) => `import parser from "./lang.grammar";\nconsole.log(${expression});\n`;

/** A grammar with an include by path and one by package, each with an import of its own. */
export const layered = {
  "main.js": prints('JSON.stringify(parser.parse("1 two 3"))'),
  "lang.grammar": `include "./parts/numbers.grammar";
include "words/words.grammar";
skip Space = / +/;
List = (Number | Word)*;
`,
  "parts/numbers.grammar": `import { double } from "./double.js";
token Digits = /\\d+/;
Number: number = Digits => (double($text as string));
`,
  "parts/double.js": "export const double = (text) => 2 * text;\n",
  "node_modules/words/package.json": '{ "name": "words", "type": "module", "exports": { "./*": "./src/*" } }',
  "node_modules/words/src/words.grammar": `import { shout } from "./shout.js";
token Letters = /[a-z]+/;
Word = Letters => (shout($text));
`,
  "node_modules/words/src/shout.js": "export const shout = (text) => text.toUpperCase();\n",
};

/** The action on line 3 of the included file throws, called from nothing but generated code. */
export const throwing = {
  "main.js": prints('parser.parse("ab")'),
  "lang.grammar": 'include "./parts/b.grammar";\nA = "a" b:B => ([b]);\n',
  "parts/b.grammar": 'B = "b" => {\n  const reason: string = "thrown by " + $text;\n  throw new Error(reason);\n};\n',
};

/** The exception comes before anything else in the action, so the engine reports it at the statement around that. */
export const misspelt = {
  "main.js": prints('parser.parse("ab")'),
  "lang.grammar": 'A = "a" b:B => ([b]);\n\nB = n:"b" => (\n  nmae.length\n);\n',
};

export const faulty = {
  "main.js": prints('parser.parse("a")'),
  "lang.grammar": 'include "./parts/b.grammar";\nA = "a" B;\n',
  "parts/b.grammar": '\nB = "b" Missing\n  | "c" Absent;\n',
};

export const warned = { "main.js": prints('parser.parse("a")'), "lang.grammar": 'A = "a";\n\n  Spare = "b";\n' };

const accented = 'include "./part.grammar";\n// Größe\nA = "é" b:B => (`é\n${b}`);\n';
const forms = Object.keys(savedForms);

/** One grammar saved in every form. Each prints the same line. */
export const encoded = {
  "main.js": [
    ...forms.map((form) => `import ${form} from "./${form}/lang.grammar";`),
    `for (const parser of [${forms.join(", ")}]) console.log(JSON.stringify(parser.parse("éß")));`,
  ].join("\n"),
  ...Object.fromEntries(
    Object.entries(savedForms).flatMap(([form, save]) => [
      [`${form}/lang.grammar`, save(accented)],
      [`${form}/part.grammar`, save('// A part\nB = "ß";\n')],
    ]),
  ),
};
export const encodedOutput = '"é\\nß"\n'.repeat(forms.length);

export const latin1 = { "main.js": prints('parser.parse("é")'), "lang.grammar": Buffer.from('\nA = "é";', "latin1") };

/** Aliases where Vite's templates have their settings: in a project that tsconfig.json refers to. It prints A!. */
export const aliased = {
  "tsconfig.json": '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
  "tsconfig.app.json": `{
    // A comment.
    "compilerOptions": { "paths": { "@/*": ["./src/*"] } },
    "include": ["src"],
  }`,
  "src/main.js": prints('parser.parse("a")'),
  "src/lang.grammar": 'include "@/parts/b.grammar";\nimport { shout } from "@/lib/shout";\nA = b:B => (shout(b));',
  "src/parts/b.grammar": 'B = "a";',
  "src/lib/shout.ts":
    'import { mark } from "@/lib/mark";\nexport const shout = (text: string) => text.toUpperCase() + mark;',
  "src/lib/mark.ts": 'export const mark = "!";',
};
