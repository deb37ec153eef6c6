// A grammar's code as TypeScript modules that are checked and never run. The first declares the types of the values.
// Each file of the grammar gets another, with its imports, and a function for each action whose parameters are its scope.
import { exprsOfRule } from "../../grammar/exprs.ts";
import type { Action, Capture, Grammar, Rule } from "../../grammar/model.ts";
import { isActionLabel } from "../../grammar/shapes.ts";
import { type Place, placeOf, type SourceFile, textAt } from "../../source.ts";
import { getOrAdd, unique } from "../../support/collections.ts";
import { quote } from "../code.ts";
import { enclosed } from "./annotations.ts";
import { withWrittenNames } from "./type-names.ts";
import { grammarTypes } from "./types.ts";

export interface ActionModule {
  /** Without an extension. The modules belong in the folder of the root file. */
  name: string;
  text: string;
  /** The piece of the grammar that is at fault for an error at this offset. Null if another error tells of that. */
  blame(offset: number): Place | null;
  /** A message about the module, with the grammar's own names for the types in it. */
  reword(message: string): string;
}

/** Generated text that stands for a place of the grammar, or the text of that place itself. */
interface Piece {
  text: string;
  place: Place | null;
  isCopy?: true;
}

const copy = (place: Place): Piece => ({ text: textAt(place), place, isCopy: true });

const spanType = "{ start: number; end: number }";
const scannerResult = "{ end: number; state?: unknown } | number | null | undefined";
const lexerResult = "globalThis.Iterable<{ type: string; start: number; end: number; value?: unknown }>";

/** The names of the modules begin with `stem`. What has no declared type is `any`, so that it may be used in any way. */
export function actionModules(grammar: Grammar, stem: string): ActionModule[] {
  const types = grammarTypes(grammar, "any");
  const typesPath = quote(`./${stem}.types.js`);
  const shared: string[] = [];
  const exported: Piece[] = [];
  const byFile = new Map<SourceFile, Piece[]>();

  /** Only the first module knows the names in a printed type, so it exports that type to the others. */
  function share(type: string, annotation: Place | null = null): string {
    const name = `$type${shared.push(type) - 1}`;
    exported.push({ text: `export type ${name} = ${type};\n`, place: annotation });
    return `$types.${name}`;
  }
  const { tokens, lexer } = grammar.lexicon;
  for (const place of [...grammar.contextTypes, ...tokens.flatMap(({ annotation }) => annotation ?? [])])
    share(types.ofType(place), place);
  const context = share(types.context ?? "any");

  function header(file: SourceFile): Piece[] {
    const imports = grammar.imports.flatMap(({ file: own, spans, specifier }): Piece[] =>
      own === file
        ? [
            copy({ file, start: spans.declaration.start, end: spans.specifier.start }),
            { text: quote(specifier), place: placeOf(file, spans.specifier) },
            copy({ file, start: spans.specifier.end, end: spans.declaration.end }),
          ]
        : [],
    );
    const text = `import type * as $types from ${typesPath};\nimport type { ${types.names.visibleIn(file).join(", ")} } from ${typesPath};\n`;
    return [{ text, place: null }, ...imports];
  }
  const piecesOf = (file: SourceFile) => getOrAdd(byFile, file, () => header(file));
  const addCode = (before: string, place: Place, after: string) =>
    piecesOf(place.file).push({ text: `\n${before}`, place }, copy(place), { text: after, place });

  function addAction({ place, captures }: Action, labels: Capture[], rule: Rule, result: string): void {
    const spans = (captures.find(({ spansOf }) => spansOf)?.spansOf ?? []).map(({ label, many, optional, exprs }) => {
      const one = exprs.some(({ kind }) => kind === "optional") ? `${spanType} | null` : spanType;
      return `${quote(label!)}: ${many ? `(${one})[]` : optional ? `${spanType} | null` : one}`;
    });
    const parameters = [
      ...labels.flatMap((own) => (isActionLabel(own.label!) ? `${own.label}: ${share(types.ofCapture(own))}` : [])),
      "$text: string, $start: number, $end: number",
      `$span: { ${spans.join("; ")} }`,
      `$context: ${context}`,
      `$fail: (message: string, at?: number | ${spanType} | null) => never`,
    ];
    const typeArguments = [...(rule.parameters ?? [])].flatMap(([name, expr]) =>
      types.names.isOutside(name, place.file) ? [] : `type ${name} = ${expr ? share(types.ofExpr(expr)) : "any"}; `,
    );
    const opening = textAt(place).startsWith("{") ? "" : "return ";
    addCode(`void function (${parameters.join(", ")}): ${result} { ${typeArguments.join("")}${opening}`, place, " };");
  }

  for (const { file } of grammar.imports) piecesOf(file);
  for (const rule of grammar.rules) {
    const results = new Map<Place, string>();
    for (const { shape, annotation: extended } of rule.alternatives) {
      if (shape.kind !== "action") continue;
      const annotation = extended ?? rule.annotation;
      const result =
        annotation && getOrAdd(results, annotation, () => share(types.ofType(annotation, rule), annotation));
      addAction(shape.action, shape.captures, rule, result ?? "any");
    }
    for (const expr of exprsOfRule(rule))
      if (expr.kind === "do") addAction(expr.action, expr.action.captures, rule, "any");
  }
  const scanner = `(text: string, offset: number, state: any, context: ${context}) => ${scannerResult}`;
  for (const { place } of unique(tokens.flatMap(({ external }) => external ?? [])))
    addCode(`{ const $scanner: ${scanner} = `, place, "; }");
  if (lexer)
    addCode(`{ const $lexer: (text: string, context: ${context}) => ${lexerResult} = `, lexer.source.place, "; }");

  const reword = (message: string) =>
    withWrittenNames(
      message.replace(/\$type(\d+)(?=(\[)?)/g, (whole, index: string, bracket?: string) => {
        const type = shared.at(Number(index)) ?? whole;
        return bracket ? enclosed(type) : type.replace(/^\(([^()]*)\)$/, "$1");
      }),
    );
  return [
    typesModule(`${stem}.types`, types.module(""), exported),
    ...[...byFile.values()].map((pieces, index) => moduleOf(`${stem}.${index}`, pieces)),
  ].map((own) => ({ ...own, reword }));
}

const wordAt = (text: string, offset: number) => /^[\p{ID_Continue}$]*/u.exec(text.slice(offset, offset + 200))![0];

function moduleOf(name: string, pieces: Piece[]): Omit<ActionModule, "reword"> {
  const text = pieces.map((piece) => piece.text).join("");
  return {
    name,
    text,
    blame(offset) {
      let [index, rest] = [0, offset];
      while (rest >= pieces[index]?.text.length) rest -= pieces[index++].text.length;
      const piece = pieces.at(index);
      if (!piece?.place || !piece.isCopy) return piece?.place ?? null;
      const start = piece.place.start + rest;
      return { ...piece.place, start, end: start + (wordAt(text, offset).length || 1) };
    },
  };
}

/** A declared type is not copied but printed, so an error in it is traced back by the name that it is at. */
function typesModule(name: string, declarations: string, exported: Piece[]): Omit<ActionModule, "reword"> {
  const { text, blame } = moduleOf(name, [{ text: declarations, place: null }, ...exported]);
  return {
    name,
    text,
    blame(offset) {
      const annotation = blame(offset);
      const word = withWrittenNames(wordAt(text, offset));
      const words = annotation ? [...textAt(annotation).matchAll(/[\p{ID_Continue}$]+/gu)] : [];
      const found = words.find(([own]) => own === word);
      if (!annotation || !found) return annotation;
      return {
        ...annotation,
        start: annotation.start + found.index,
        end: annotation.start + found.index + word.length,
      };
    },
  };
}
