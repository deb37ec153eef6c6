// Notes: advice on a grammar that is valid, but likely not what was meant. Only an analysis looks for them.
import { createReporter, type Diagnostic, type Report, withFix } from "../diagnostics.ts";
import { sequencesOf } from "../grammar/exprs.ts";
import { placeMidActions } from "../grammar/mid-actions.ts";
import type { Grammar, Token } from "../grammar/model.ts";
import { withinLimits } from "../limits.ts";
import { followersOf, guideSets } from "../net/guides.ts";
import { matchLength } from "../scanner/pattern.ts";
import { type Place, textAt } from "../source.ts";
import { membersOf } from "../support/bits.ts";
import { once } from "../support/collections.ts";
import { noteDeadPatterns } from "./dead-patterns.ts";

export function notesOn(grammar: Grammar): Diagnostic[] {
  const { report, diagnostics } = createReporter();
  noteNullsInLists(grammar, report);
  noteDeadPatterns(grammar.lexicon.tokens, report);
  noteIgnoredTypes(grammar, report);
  withinLimits(() => noteWordPrefixes(grammar, report));
  return diagnostics;
}

/** The place, widened over what the pattern matches right before it. Null if that does not match. */
function widened(place: Place, before: RegExp): Place | null {
  const found = before.exec(place.file.text.slice(Math.max(place.start - 200, 0), place.start));
  return found && { ...place, start: place.start - found[0].length };
}

/** Where every element is optional, as in `(xs:X? ",")*`, the gaps are meant. */
function noteNullsInLists({ rules }: Grammar, report: Report): void {
  for (const { label, many, exprs } of rules.flatMap(sequencesOf).flatMap(({ shape }) => shape?.captures ?? [])) {
    if (!many || exprs.every(({ kind }) => kind === "optional")) continue;
    for (const expr of exprs) {
      if (expr.kind !== "optional") continue;
      const item = textAt(expr.place).replace(/\s*\?$/, "");
      const labelled = widened(expr.place, /[\p{ID_Continue}$]+\s*:\s*$/u);
      const edits = labelled ? [{ place: labelled, text: `(${label}:${item})?` }] : [];
      report(
        "null-in-list",
        withFix(expr.place, "leave it out of the array where it is absent", edits),
        `Where this is absent, the array ${label} gets a null.\nWrite \`(${label}:${item})?\` to leave it out.`,
      );
    }
  }
}

function noteIgnoredTypes({ rules }: Grammar, report: Report): void {
  for (const { annotation, alternatives, declaredName } of rules) {
    if (!annotation || alternatives.some(({ shape }) => shape.kind === "action")) continue;
    const whole = widened(annotation, /\s*:\s*$/);
    report(
      "ignored-type",
      withFix(annotation, "remove the type", whole ? [{ place: whole, text: "" }] : []),
      `This type is ignored, since no alternative of ${declaredName} ends in an action.\n` +
        "It would say what the actions return; the type of other values is inferred. Remove it, or add `=> (…)`.",
    );
  }
}

/** A literal splits a word only if what may follow it can begin with the rest of that word. */
function noteWordPrefixes(grammar: Grammar, report: Report): void {
  const { tokens, word } = grammar.lexicon;
  // Where nothing is skipped, tokens are meant to touch.
  if (!tokens.some(({ role, pattern }) => role === "skip" && matchLength(pattern, " ") > 0)) return;
  const followers = once(() => followersOf(guideSets(placeMidActions(grammar, () => false))));
  for (const { id, role, literal, keyword, label, place } of tokens) {
    const letters = role === "literal" && !keyword ? /\p{L}+$/u.exec(literal!.text.slice(-100))?.[0] : undefined;
    // A whole word in a grammar without a `word` is for the warning `missing-word`.
    if (!letters || (!word && /^\p{L}[\p{L}\w]*$/u.test(literal!.text))) continue;
    // A token that takes in spaces too is free text, not a name.
    const isName = ({ role: own, pattern }: Token) =>
      own === "named" && matchLength(pattern, `${letters + letters} ${letters}`) === 2 * letters.length;
    const next = membersOf(followers()[id]).map((own) => tokens[own]);
    const follower = next.find(isName) ?? next.find((own) => own.keyword);
    if (!follower) continue;
    const escaped = literal!.text.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&");
    const pattern = `/${escaped}(?!\\w)/${literal!.caseless ? "i" : ""}`;
    report(
      "word-prefix",
      place,
      `${label} is no keyword, so it can split a word: ${JSON.stringify(literal!.text + (follower.literal?.text ?? letters))} reads as ${label} and then ${follower.label}.\n` +
        `To hold it to whole words, make it a token with the pattern ${pattern}.`,
    );
  }
}
