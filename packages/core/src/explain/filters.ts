// A filter is a fix that rules out parses. It comes with a test of which ones, so that the conflicts that it settles and
// the texts that it loses are known before it is shown. Those here rule out a parse by the sites that it passes.
import { sequencesOf } from "../grammar/exprs.ts";
import { endOfInput, type Expr, type Grammar, type Lexicon, type Repeat } from "../grammar/model.ts";
import type { Place } from "../source.ts";
import type { Derivation, Site } from "./derivations.ts";
import { nameOf } from "./diagram.ts";
import { type Edit, type Fix, insertAt, sourceKey } from "./edits.ts";
import { makeGreedy, replaceSuffix, restrictions, separatorEdits, sequenceText } from "./fixes.ts";

export interface Filter extends Fix {
  /** Whether the edited grammar would no longer have this parse. */
  rulesOut(derivation: Derivation): boolean;
}

/** A filter that can be the cause of a mistake, by its absence. */
export interface Proposal extends Filter {
  place: Place;
  /** What is wrong without it. */
  finding: string;
  /** How likely it is that the author meant it, where 1 is usual. */
  weight?: number;
  /** The attribute that it asks for or takes away. */
  attribute?: number;
  /** For a restriction. */
  forbids?: { site: Site; tokens: number[] };
}

function restrictionEdits({ kind, expr, alternative }: Site, text: string): Edit[] {
  const { place } = expr;
  if (kind === "empty" && expr.kind === "nothing") return [{ place, text }];
  if (kind === "stops" && expr.kind === "optional") return makeGreedy(expr, text);
  const isElement = sequencesOf(alternative.rule).some(({ elements }) => elements.some((own) => own.expr === expr));
  const [open, close] = isElement ? ["", ""] : ["(", ")"];
  const before = place.file.text.slice(alternative.place.start, place.start);
  const label = isElement ? (/([\p{ID_Continue}$]+\s*:|@)\s*$/u.exec(before)?.[0] ?? "") : "";
  const [head, tail] = kind === "before" ? [`${open}${text} `, close] : [open, ` ${text}${close}`];
  return [insertAt(place, place.start - label.length, head), insertAt(place, place.end, tail)].filter(
    (own) => own.text,
  );
}

/** To forbid the word is to forbid the soft keywords too. */
function forbiddenBy({ word, tokens: all }: Lexicon, tokens: number[]): (token: number) => boolean {
  const forbidsWord = !!word && tokens.includes(word.id);
  return (token) => tokens.includes(token) || (forbidsWord && all[token].soft);
}

export function restriction({ lexicon }: Grammar, site: Site, tokens: number[]): Proposal {
  const { kind, expr, key } = site;
  const isForbidden = forbiddenBy(lexicon, tokens);
  const { label } = lexicon.tokens[tokens[0]];
  const isLeaf = expr.kind === "token" || expr.kind === "rule";
  const name = isLeaf
    ? nameOf({ leaf: expr })
    : kind === "empty"
      ? "alternative"
      : expr.kind === "repeat"
        ? "list"
        : "option";
  const verb = kind === "before" ? "begin with" : isLeaf || expr.kind === "repeat" ? "end before" : "be empty before";
  return {
    place: expr.place,
    finding: `this ${name} can ${verb} ${label}, which has another reading there`,
    advice: `do not let it ${verb} ${label}`,
    get edits() {
      return restrictionEdits(site, restrictions(lexicon, tokens));
    },
    forbids: { site, tokens },
    rulesOut: ({ sites, tokens: text }) =>
      sites.some((here, offset) => isForbidden(text[offset] ?? endOfInput) && here.some((own) => own.key === key)),
  };
}

/** Forbids the tokens in a row before an item. */
export function sequenceRestriction({ lexicon }: Grammar, site: Site, sequence: number[]): Filter {
  const tests = sequence.map((token) => forbiddenBy(lexicon, [token]));
  const text = sequenceText(lexicon, sequence);
  return {
    advice: `do not let it begin with ${text}, which rejects any such text that the other reading does not take`,
    edits: restrictionEdits(site, `!(${text})`),
    rulesOut: ({ sites, tokens }) =>
      sites.some(
        (here, offset) =>
          tests.every((isForbidden, index) => isForbidden(tokens[offset + index] ?? endOfInput)) &&
          here.some(({ key }) => key === site.key),
      ),
  };
}

function passes(kind: Site["kind"], { place }: Expr): Filter["rulesOut"] {
  const isThere = (site: Site) => site.kind === kind && sourceKey(site.expr.place) === sourceKey(place);
  return ({ sites }) => sites.some((here) => here.some(isThere));
}

export function withoutOption(option: Expr): Filter {
  return { advice: "drop the `?`", edits: [replaceSuffix(option, "")], rulesOut: passes("stops", option) };
}

/** Gives a list a separator that nothing else in the grammar uses. */
export function withSeparator(grammar: Grammar, list: Repeat): Filter[] {
  const edits = separatorEdits(grammar, list);
  const advice = list.separator ? "give the list a separator of its own" : "put something between the elements";
  return edits.length ? [{ advice, edits, rulesOut: passes("again", list) }] : [];
}
