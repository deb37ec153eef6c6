// The declarations of a yacc, Bison or Jison file.
import { placeOf, Refusal, type SourceFile, textAt } from "@gramloom/core/internals";
import type { Dialect, Note, Spec, Sym } from "./model.ts";
import { codeIn } from "./read.ts";
import type { Declaration, Jison, Yacc } from "./readers/rules.generated.js";
import { keyOf, symbolOf } from "./symbols.ts";

const levelKinds = new Map<string, Spec["levels"][number]["kind"]>([
  ["left", "left"],
  ["right", "right"],
  ["nonassoc", "nonassoc"],
  ["binary", "nonassoc"],
  ["precedence", "level"],
]);

/** These shape the generated code or its reports, and say nothing of the language. */
const aboutOutput = new Set(
  `code debug define defines destructor error-verbose file-prefix fixed-output-files header initial-action language
   lex-param locations name-prefix no-lines nterm output param parse-param printer pure-parser require skeleton
   token-table type union verbose yacc`.split(/\s+/),
);

export function declarationsIn(tree: Yacc | Jison): Declaration[] {
  return [...tree.declarations, ...tree.rules].filter((node) => node !== ";" && node.type === "Declaration");
}

export function directiveOf({ directive }: Declaration): string {
  return directive.slice(1).replaceAll("_", "-");
}

/** The spec has no productions yet. */
export function readDeclarations(tree: Yacc | Jison, file: SourceFile, dialect: Dialect, note: Note): Spec {
  const spec: Spec = {
    dialect,
    file,
    symbols: new Map(),
    levels: [],
    productions: [],
    starts: [],
    expected: { shiftReduce: 0, reduceReduce: 0, places: {} },
    tokenPrefix: "",
    parameters: [],
    prologues: [],
    lexerBlock: null,
    ignored: [],
  };
  // An alias may be used before the line that declares it.
  const declaresTokens = (node: Declaration) => dialect === "yacc" && /^(token|term)$/.test(directiveOf(node));
  for (const node of declarationsIn(tree)) if (declaresTokens(node)) declareTokens(node, spec);
  for (const node of declarationsIn(tree)) if (!declaresTokens(node)) declare(node, spec, note);
  if (dialect === "yacc") return spec;
  for (const node of [...tree.declarations, tree.epilogue]) {
    if (!node || node === ";" || node.type === "Declaration") continue;
    if (node.type !== "Lexer") spec.prologues.push(codeIn(file, node));
    else spec.lexerBlock = { file, start: node.start + "%lex".length, end: node.end - "/lex".length };
  }
  return spec;
}

function declareTokens({ args }: Declaration, spec: Spec): void {
  let last: Sym | null = null;
  let hasType = false;
  for (const arg of args) {
    if (typeof arg === "string") continue;
    if (arg.type === "Braces") throw new Refusal("syntax", placeOf(spec.file, arg), "`%token` takes no code.");
    if (arg.type === "Tag") {
      hasType = true;
    } else if (arg.type === "Integer") {
      if (last) last.isEnd = Number(arg.text) === 0;
    } else if (arg.type === "Quoted" && arg.quoted.startsWith('"') && last?.alias === null) {
      last.alias = keyOf(arg, spec).slice(1);
      spec.symbols.set(keyOf(arg, spec), last);
    } else {
      last = Object.assign(symbolOf(arg, spec), { isDeclared: true, hasType });
    }
  }
}

function declare(node: Declaration, spec: Spec, note: Note): void {
  const { file, dialect } = spec;
  const place = placeOf(file, node);
  const directive = directiveOf(node);
  const args = node.args.filter((arg) => typeof arg !== "string");
  const names = args.filter((arg) => arg.type === "Name" || arg.type === "Quoted");
  const words = args.map((arg) => textAt(placeOf(file, arg)).replace(/^[{"]\s*|\s*[}"]$/g, ""));
  const kind = levelKinds.get(directive);

  if (kind) {
    const symbols = names.map((name) => {
      const symbol = Object.assign(symbolOf(name, spec), { isDeclared: true });
      if (dialect === "yacc" && spec.levels.some((level) => level.symbols.includes(symbol)))
        throw new Refusal("duplicate-name", placeOf(file, name), "This token is on a level already.");
      return symbol;
    });
    // In Jison the last line that names a token counts.
    for (const level of spec.levels) level.symbols = level.symbols.filter((symbol) => !symbols.includes(symbol));
    spec.levels.push({ kind, symbols: [...new Set(symbols)], place });
    return;
  }
  if (directive === "expect" || directive === "expect-rr") {
    const count = directive === "expect" ? "shiftReduce" : "reduceReduce";
    if (args[0]?.type !== "Integer" || !Number.isSafeInteger(Number(words[0])))
      throw new Refusal("syntax", place, `${node.directive} takes a number.`);
    spec.expected[count] = Number(words[0]);
    spec.expected.places[count] = place;
    return;
  }

  spec.ignored.push(place);
  if (directive === "start") {
    if (!names.length) throw new Refusal("syntax", place, "%start takes the name of a rule.");
    spec.starts.push(...names.map((name) => symbolOf(name, spec)));
  } else if (directive === "parse-param" && dialect === "jison") {
    spec.parameters = words;
    note(place, "`parse` takes no further arguments. The actions now find them in its `context` option.");
  } else if (directive === "define" && words[0] === "api.token.prefix") {
    spec.tokenPrefix = words[1] ?? "";
  } else if (directive === "define" && words[0] === "lr.type" && words[1] !== "lalr") {
    note(place, "The parser is LALR(1). If no conflict needs resolving, remove `option conflicts` to get full LR(1).");
  } else if (/^(glr|nondeterministic)-parser$/.test(directive)) {
    note(
      place,
      "Conflicts are now resolved, not followed in parallel. `option engine = earley;` in place of `option conflicts` follows them all.",
    );
  } else if (directive === "options" && words.every((word) => /^(token-stack|debug)$/.test(word))) {
    // A lexer that returns several tokens at once gets a module, which allows that.
  } else if (!aboutOutput.has(directive) && !/^(token|ebnf|(no-)?default-prec)$/.test(directive)) {
    note(place, `${node.directive} has no counterpart.`);
  }
}
