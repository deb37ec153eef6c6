// `lexer f;` → the function that takes the scanner's place, and the tokens that it may give.
import type { Report } from "../diagnostics.ts";
import { chainPattern } from "../scanner/pattern.ts";
import { lineAndColumn, placeOf, type Span } from "../source.ts";
import type { Literal } from "../syntax/notation.generated.js";
import { readScript } from "../syntax/typescript.ts";
import { visitElements } from "../syntax/visit.ts";
import type { TokenTable } from "./lexicon.ts";
import { type Declared, ofType } from "./load.ts";
import type { OwnLexer, Token } from "./model.ts";

/** Also takes the patterns off the literals, which are only names to a lexer. */
export function resolveLexer(declarations: Declared[], table: TokenTable, report: Report): OwnLexer | undefined {
  const [declared, ...others] = ofType(declarations, "LexerDeclaration");
  const tokenDeclarations = ofType(declarations, "TokenDeclaration");
  if (!declared) {
    for (const { node, file } of tokenDeclarations) {
      if (node.value.type !== "Lexed") continue;
      const { kind, name } = node;
      report(
        "syntax",
        placeOf(file, name),
        `${name.text} has no pattern.\nWrite \`${kind} ${name.text} = /…/;\`, or name the function that gives the tokens with \`lexer\`.`,
      );
    }
    return undefined;
  }

  const place = placeOf(declared.file, declared.node.value);
  for (const { node, file } of others) {
    const { line } = lineAndColumn(place.file.text, place.start);
    const where = file === place.file ? `on line ${line}` : `at ${place.file.name}:${line}`;
    report("duplicate-name", placeOf(file, node), `A grammar has one \`lexer\`, and it is declared ${where}.`);
  }
  for (const own of declarations) refuseScannerFeatures(own, report);

  const types = new Map<string, Token>();
  const { lexicon, tokenOf } = table;
  for (const token of lexicon.tokens) {
    token.pattern = chainPattern([]);
    if (token.literal) types.set(token.literal.text, token);
  }
  lexicon.rivals = lexicon.tokens.map(() => []);
  for (const { node, file } of tokenDeclarations) {
    const [name, token] = [node.name.text, tokenOf.get(node)];
    if (!token) continue;
    if (types.get(name)?.literal?.text === name && types.get(name) !== token)
      report(
        "duplicate-name",
        placeOf(file, node.name),
        `The lexer cannot tell ${name} from the literal "${name}", since both have that type.\nUse only one of them.`,
      );
    types.set(name, token);
    if (node.value.type === "Lexed" && node.value.annotation) token.annotation = placeOf(file, node.value.annotation);
  }
  return { source: { ...readScript(place, report), owner: "lexer", captures: [], place }, types };
}

function refuseScannerFeatures({ node, file }: Declared, report: Report): void {
  const refuse = (at: Span, what: string, remedy: string) =>
    report("needs-scanner", placeOf(file, at), `A grammar with its own \`lexer\` cannot have ${what}.\n${remedy}`);
  const checkLiteral = (literal: Literal) => {
    if (literal.caseless)
      refuse(literal, "a literal that ignores case", "Let the lexer give one type for all spellings.");
  };

  if (node.type === "SoftDeclaration")
    refuse(node, "soft keywords", 'Write a rule that takes them as names, such as: Name = Word | "get";');
  if (node.type === "ReservedDeclaration") refuse(node, "reserved literals", "The lexer alone cuts up the text.");
  if (node.type === "TokenDeclaration" && node.value.type !== "Lexed") {
    const { kind, name, value, immediate, entries } = node;
    const remedy = `Write \`${kind === "skip" ? kind : "token"} ${name.text};\`, and let the lexer give it.`;
    if (kind === "fragment") refuse(name, "fragments", "Move the pattern to the lexer.");
    else if (kind === "layout" || kind === "fallback") refuse(name, `${kind} tokens`, remedy);
    else if (value.type === "Scanner") refuse(name, "external scanners", remedy);
    else if (value.type !== "Literal" || kind !== "token" || immediate || entries.length)
      refuse(name, "patterns", remedy);
    else checkLiteral(value);
  }
  if (node.type !== "RuleDeclaration") return;
  if (node.general) refuse(node.name, "general rules", "The lexer needs a parser that follows one parse.");
  visitElements(file, node.alternatives, (element) => {
    if (element.type === "Literal") checkLiteral(element);
    if (element.type === "AnyWord") refuse(element, "`$word`", "Write a rule that lists the words.");
    if (element.type === "Gap") refuse(element, `\`${element.text}\``, "Let the lexer give a token for the gap.");
  });
}
