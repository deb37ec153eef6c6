// A Jison file whose meaning plain tokens and actions would not keep → a grammar, a module with its lexer and its
// other code, and the module that those two run on.
import { getOrAdd, type Place, unique } from "@gramloom/core/internals";
import { parse } from "acorn";
import runtimeText from "gramloom:jison-runtime";
import type { Code, Line, Module, Spec, Sym } from "../model.ts";
import { filled, printLevels, printRules } from "../print.ts";
import { lexedTokens } from "../lexed-tokens.ts";
import { valuationOf } from "./actions.ts";
import { findHelpers } from "./helpers.ts";
import { type ActionSetting, asJavaScript, withModule } from "./module-actions.ts";
import { printLexer } from "./module-lexer.ts";
import { moduleScope, type Surroundings } from "./module-scope.ts";
import type { JisonLexer } from "./read-lexer.ts";
import { type Piece, readPiece } from "./scopes.ts";
import { realigned } from "./script.ts";

/** `stem` is the grammar's name, without its ending. */
export function translateWithModule(
  spec: Spec,
  lexer: JisonLexer | null,
  stem: string,
  surroundings: Surroundings,
): { blocks: Line[][]; modules: Module[] } {
  const { note } = surroundings;
  const [lexerName, runtimeName] = [`${stem}.lexer.mjs`, `${stem}.runtime.mjs`];
  const pieces = new Map<Code, Piece | null>();
  const pieceOf = (code: Code) =>
    getOrAdd(pieces, code, () => {
      const piece = readPiece(code);
      if (typeof piece !== "string") return piece;
      note(code.place, `This code is dropped: it is not valid JavaScript (${piece}).`);
      return null;
    });
  const kept = spec.productions.filter(({ isDropped }) => !isDropped);
  const actions = new Map(kept.map((own) => [own, own.action && pieceOf(asJavaScript(own.action))]));
  const prologues = spec.prologues.flatMap((code) => pieceOf(code) ?? []);
  if (lexer)
    for (const code of [...lexer.prologues, ...lexer.rules.map(({ action }) => action), lexer.epilogue])
      if (code) pieceOf(code);
  const scope = moduleScope(
    prologues,
    [...pieces.values()].filter((piece) => piece !== null),
    surroundings,
  );
  const [jison, shared, runtime, source] = ["jison", "shared", "runtime", "tokens"].map(scope.fresh);

  const setting: ActionSetting = {
    scope,
    names: { jison, shared },
    hoisted: new Set([...actions.values()].flatMap((piece) => [...(piece?.hoisted ?? [])])),
    parameters: spec.parameters,
    used: { constants: new Set(), variables: new Set(), runtime: new Set(), stack: false },
    note,
  };
  const plain = { helpers: findHelpers([], [], note), parameters: [], note, hasModule: true };
  const valuations = new Map(
    [...actions].map(([own, piece]) => [
      own,
      valuationOf({ ...own, action: piece && withModule(own, piece, setting) }, null, plain),
    ]),
  );
  for (const piece of prologues)
    for (const variable of piece.outer) if (!scope.declared.has(variable.name)) scope.resolveGlobal(variable, piece);

  const terminals = numberedTerminals(spec);
  if (!lexer)
    note(spec.starts[0].place, `There is no lexer. Import \`parser\` from ${lexerName}, and set its \`lexer\`.`);
  const lexerCode =
    lexer && printLexer(lexer, { scope, pieceOf, terminals: new Set(terminals.values()), runtime, note });
  const { constants, variables, stack } = setting.used;
  const accessors = [...variables].map(
    (name) => `  get ${name}() { return ${name}; },\n  set ${name}(${name}_) { ${name} = ${name}_; },\n`,
  );
  const numbers = [...terminals].map(([number, name]) => `${number}: ${JSON.stringify(name)},`);
  const parts = [
    `// The lexer and the other code of ${fileName(spec.starts[0].place)}, for ${oneLine(stem)}.grammar. It is yours to edit.\nimport * as ${runtime} from ${JSON.stringify(`./${runtimeName}`)};`,
    scope.head.join("\n"),
    `var { parser, Parser } = ${runtime};`,
    ...prologues.map((piece) => realigned(piece.print())),
    lexerCode ? `${lexerCode}\nparser.lexer = lexer;` : "var lexer;",
    `export const ${source} = ${runtime}.tokenSource({\n${stack ? "  usesStack: true,\n" : ""}  terminals: {\n${filled(numbers, "    ")}\n  },\n});`,
    variables.size
      ? `// An import cannot be assigned to, so the actions reach these variables through an object.\nexport const ${shared} = {\n${accessors.join("")}};`
      : "",
    `export { ${unique(["parser", "Parser", ...constants]).join(", ")} };`,
  ];
  const code = `${parts.filter((part) => part.trim()).join("\n\n")}\n`.replaceAll("\r", "\n");
  const fault = faultOfModule(code);
  if (fault)
    note(
      (prologues[0] ?? { code: spec.starts[0] }).code.place,
      `${lexerName} does not load until you mend it: ${fault}.`,
    );

  const { tokens, names, declarations } = lexedTokens(spec, ({ name }: Sym) => name);
  const importing = (bindings: string[], name: string) => {
    const from = `} from ${JSON.stringify(`./${name}`)};`;
    const short = `import { ${bindings.join(", ")} ${from}`;
    return short.length <= 120
      ? short
      : `import {\n${filled(
          bindings.map((own) => `${own},`),
          "  ",
        )}\n${from}`;
  };
  const fromRuntime = [...setting.used.runtime]
    .sort()
    .map((name) => (name === "yy" || jison === name ? name : `jison as ${jison}`));
  const head = [
    "// Call `parse(text, { context: yy })`. A syntax error is a ParseError, which also has Jison's `hash`.",
    importing([source, ...(variables.size ? [shared] : []), ...constants], lexerName),
    ...(fromRuntime.length ? [importing(fromRuntime, runtimeName)] : []),
  ];
  const lines = (texts: string[]) => texts.map((text) => ({ text, anchors: [] }));
  return {
    blocks: [
      lines(head),
      lines([`lexer ${source};`, ...declarations]),
      printLevels(spec, tokens),
      ...printRules(spec, names, tokens, valuations),
    ],
    modules: [
      { name: lexerName, code },
      {
        name: runtimeName,
        code: `// Written by \`gramloom convert\`: what the code of a Jison file expects around it.\n${runtimeText}`,
      },
    ],
  };
}

/** Jison numbers its symbols as it comes to them, from 3. Error messages list tokens in that order. */
function numberedTerminals({ productions, symbols }: Spec): Map<number, string> {
  const error = symbols.get("error");
  const inOrder = productions.toSorted((a, b) => a.order - b.order);
  // Before an action, it takes `ID[name]` for a symbol of its own.
  const written = inOrder.flatMap(({ rule, items, action }) => [
    rule,
    ...items.map(({ symbol, alias }) => (alias && action ? `${symbol.name}[${alias}]` : symbol)),
  ]);
  const all = unique([error, ...written, ...inOrder.flatMap(({ items }) => items.map(({ symbol }) => symbol))]);
  return new Map(all.flatMap((own, index) => (typeof own === "object" && !own.isRule ? [[index + 2, own.name]] : [])));
}

function faultOfModule(code: string): string | null {
  try {
    parse(code, { ecmaVersion: "latest", sourceType: "module" });
    return null;
  } catch (error) {
    return error instanceof Error ? error.message : String(error);
  }
}

function oneLine(text: string): string {
  return text.replace(/\s/g, " ");
}

function fileName({ file }: Place): string {
  return oneLine(file.name.replace(/^.*[/\\]/s, ""));
}
