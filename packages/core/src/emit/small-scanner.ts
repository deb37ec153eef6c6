// The tokens as data for runtime/src/small-scanner.ts.
import { CASELESS, CHECKED, IMMEDIATE, KEYWORD, LITERAL, NAMED, SKIP } from "@gramloom/runtime";
import type { Lexicon, Token } from "../grammar/model.ts";
import type { Candidacy } from "../scanner/contexts.ts";
import { quote } from "./code.ts";
import type { Linker } from "./linker.ts";
import { packNumbers } from "./pack.ts";

const roles = { immediate: IMMEDIATE, literal: LITERAL, named: NAMED, skip: SKIP, end: 0, unknown: 0 };

function regExp(source: string, flags: string): string {
  const isPlain = /^[ -.0-~]+$/.test(source) && !source.includes("<");
  return isPlain ? `/${source}/${flags}` : `new RegExp(${quote(source)}, "${flags}")`;
}

function patternCode({ literal, pattern: { native, dfa } }: Token): string {
  if (native) return regExp(native.source, native.flags);
  if (literal) {
    const escaped = Array.from(literal.text, (own) =>
      /\w/.test(own) ? own : `\\u{${own.codePointAt(0)!.toString(16)}}`,
    );
    return regExp(escaped.join(""), literal.caseless ? "iuy" : "uy");
  }
  const rows = dfa.states.map(({ accepts, edges }) => {
    const cells = edges.flatMap(({ minterms, to }) =>
      minterms.map(({ within }) => `${within.map((is) => (is ? "y" : "n")).join("")}: ${to + 1}`),
    );
    return `{ ${[...cells, ...(accepts ? ["ends: 1"] : [])].join(", ")} }`;
  });
  const classes = dfa.classes.map(({ source, caseless }) => regExp(source, caseless ? "iu" : "u"));
  return `{ classes: [${classes.join(", ")}], rows: [${rows.join(", ")}] }`;
}

export function emitSmallScanner({ tokens, word }: Lexicon, { isChecked }: Candidacy, linker: Linker): void {
  const scanned = tokens.filter(({ pattern }) => pattern.first.length);
  const isCaseless = ({ role, literal }: Token) => role === "literal" && literal!.caseless;
  const kindOf = (token: Token) =>
    token.pattern.first.length
      ? roles[token.role] + +isChecked(token) * CHECKED + +token.keyword * KEYWORD + +isCaseless(token) * CASELESS
      : 0;
  linker.enable({ keywords: tokens.some(({ keyword }) => keyword), caselessLiterals: scanned.some(isCaseless) });
  linker.bind({ scan: "scanByTable" });
  linker.constant("wordToken", () => word!.id);
  linker.constant("tokenKinds", () => packNumbers(tokens.map(kindOf)));
  linker.constant("patterns", () => {
    const lines = scanned
      .filter(({ role }) => role !== "literal")
      .map((token) => `  ${token.id}: ${patternCode(token)},\n`);
    return `{\n${lines.join("")}}`;
  });
}
