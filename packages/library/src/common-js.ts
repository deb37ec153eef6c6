// A generated module and its declarations as CommonJS. No line or column of an action moves, so the source map holds.
import { parse, type Token } from "acorn";
import { transform } from "sucrase";

/** `parse` is also a named export, since Node gives `module.exports` to an ES module that imports the default. */
export function toCommonJs(module: string): string {
  const code = withoutImportMeta(module);
  // Sucrase puts its helpers before everything else, and the comment that marks a generated file must stay first.
  const start = code.indexOf("\n") + 1;
  return `${code.slice(0, start)}${convert(code.slice(start)).trimEnd()}\nexports.parse = exports.default.parse;\n`;
}

/** Sucrase would write a quoted export name after a dot, so it is given a placeholder for each. */
function convert(code: string): string {
  const names: string[] = [];
  const plain = code.replace(
    /(?<=^import \{ )"(?:[^"\\]|\\.)*"(?= as \$import)/gm,
    (name) => `$quoted${names.push(name) - 1}`,
  );
  const converted = transform(plain, {
    transforms: ["imports"],
    disableESTransforms: true,
    preserveDynamicImport: true,
  });
  return converted.code.replace(/\.\$quoted(\d+)/g, (own, index: number) =>
    index in names ? `[${names[index]}]` : own,
  );
}

export function toCommonJsTypes(types: string): string {
  return `${types}\ndeclare const $parse: typeof $parser.parse;\nexport { $parse as parse };\n`;
}

const importMeta = `const $importMeta = {
  url: require("node:url").pathToFileURL(__filename).href,
  filename: __filename,
  dirname: __dirname,
};
`;

function withoutImportMeta(code: string): string {
  if (!/\bmeta\b/.test(code)) return code;
  const tokens: Token[] = [];
  parse(code, { ecmaVersion: "latest", sourceType: "module", onToken: tokens });
  const textOf = (index: number) => code.slice(tokens[index]?.start, tokens[index]?.end);
  const uses = tokens.flatMap(({ start }, index) =>
    textOf(index) === "import" && textOf(index + 1) === "." && !textOf(index - 1).endsWith(".")
      ? { start, end: tokens[index + 2].end }
      : [],
  );
  if (!uses.length) return code;
  const replace = (text: string, { start, end }: (typeof uses)[number]) =>
    `${text.slice(0, start)}$importMeta${code.slice(start, end).replace(/[^\n]/g, "")}${text.slice(end)}`;
  return uses.reduceRight(replace, code) + importMeta;
}
