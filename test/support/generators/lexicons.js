// Random patterns and sets of tokens, and a scanner that follows the language reference with native RegExps.
import fc from "fast-check";
import { some, weighted } from "./grammars.js";

/** Among them are letters that fold to `k` and `s`, a line separator, an astral code point and half of one. */
export const characters = [..."aaabbbAks1_ \n-éÉ\u212a\u017f\u2028😀", "\ud83d"];

const classes = String.raw`. \d \w \W \s \S [ab] [^a] [a-z] [^\W1] [^] \p{L} \P{Ll} [^\p{Lu}b] [é-😀] \ud83d \n`.split(
  " ",
);
const suffixes = "* + ? *? +? ?? {2} {0,2} {1,3}? {2,}".split(" ");

/** `{ source, flags }`. With `assertions`, some need what a DFA cannot do. */
export function patterns({ assertions = false } = {}) {
  const atom = weighted([3, fc.constantFrom(..."aaabbbAks1é😀")], [2, fc.constantFrom(...classes)]);
  const choice = (depth) => {
    const group = (openings) =>
      fc.tuple(fc.constantFrom(...openings), choice(depth - 1)).map((two) => `${two.join("")})`);
    const body = depth ? weighted([2, atom], [1, group(["(", "(?:"])]) : atom;
    const anchor = fc.constantFrom("\\b", "\\B", "$", "^", "(a|b)(?:\\1)");
    const element = weighted(
      [4, body],
      [4, fc.tuple(body, fc.constantFrom(...suffixes)).map((two) => two.join(""))],
      [+assertions, depth ? fc.oneof(anchor, group(["(?=", "(?!", "(?<=", "(?<!"])) : anchor],
    );
    const sequence = some(element, depth < 2 ? 0 : 1, 3).map((elements) => elements.join(""));
    return some(sequence, 1, 2).map((sequences) => sequences.join("|"));
  };
  return fc.record({ source: choice(2), flags: fc.constantFrom("", "", "i", "s", "is") });
}

/** Patterns on a few letters whose assertions are all bounded lookaheads, in loops and options too. */
export function lookaheadPatterns() {
  const atom = fc.constantFrom(..."aab😀", "[ab]", "[^a]", ".");
  const joined = (part, min, max, separator = "") => some(part, min, max).map((parts) => parts.join(separator));
  const suffixed = (part, own) => fc.tuple(part, fc.constantFrom("", "", ...own)).map((two) => two.join(""));
  const body = joined(joined(suffixed(atom, ["?", "{2}"]), 1, 3), 1, 2, "|");
  const lookahead = weighted(
    [6, fc.tuple(fc.constantFrom("(?=", "(?!", "(?!"), body).map((two) => `${two.join("")})`)],
    [1, fc.constant("$")],
  );
  const choice = (part) => joined(joined(part, 1, 3), 1, 2, "|");
  const simple = weighted([3, suffixed(atom, suffixes)], [2, lookahead]);
  const group = suffixed(
    choice(simple).map((source) => `(?:${source})`),
    suffixes,
  );
  return fc.record({
    source: choice(weighted([2, simple], [1, group])).map((source) => `[^](?:${source})`),
    flags: fc.constant(""),
  });
}

export function nativeMatch({ source, flags }, text, at = 0) {
  const regExp = new RegExp(source, `${flags}uy`);
  regExp.lastIndex = at;
  return regExp.exec(text)?.[0] ?? "";
}

const rivalSources =
  String.raw`a+ [ab]+ [ab]b? a[ab-]* -+ ->? \x20+ \x20|- -[^\x20]* b\x20?a [^>] a(?!b) (a|ab)b? >+-`.split(" ");

/**
 * `{ tokens, states, source }`: tokens that compete for the same text, and a finite automaton over them, so that the
 * candidates at each point are the edges of one state. The value is the list of the tokens that were read.
 */
export function lexicons({ moreSources = [] } = {}) {
  const pattern = (role, ...sources) =>
    fc.record({ role: fc.constant(role), source: fc.constantFrom(...sources), flags: fc.constantFrom("", "", "i") });
  const literal = fc
    .tuple(fc.constantFrom("a", "b", "ab", "aB", "ba", "aba", "a-", "-", "->", ">", ">>"), fc.nat(3), fc.nat(3))
    .map(([text, style, softness]) => {
      const caseless = style === 3 && /[ab]/.test(text);
      return {
        role: "literal",
        source: caseless ? text.toLowerCase() : text,
        flags: caseless ? "i" : "",
        soft: softness === 3,
        reserved: softness === 2 && text.length > 1,
      };
    });
  const token = weighted(
    [5, literal],
    [3, pattern("token", ...rivalSources, ...moreSources)],
    [2, pattern("skip", "\\x20+", "\\x20", ...rivalSources.slice(4, 9), ...moreSources)],
    [1, pattern("immediate token", ...rivalSources, ...moreSources)],
    [2, pattern("word", "[ab]+", "[abAB]+", "a[ab-]*")],
  );
  const keyOf = ({ role, source, flags }) =>
    role === "word" ? role : role === "literal" && flags ? `${source}/i` : `${role} ${source}`;
  const state = fc.record({ edges: some(fc.tuple(fc.nat(20), fc.nat(20)), 1, 5), accepts: fc.boolean() });
  return fc
    .tuple(fc.uniqueArray(token, { minLength: 3, maxLength: 8, selector: keyOf }), some(state, 1, 3))
    .filter(([tokens]) => tokens.some(({ role }) => role !== "skip"))
    .map(([tokens, states]) => finish(tokens, states));
}

function finish(drafts, draftStates) {
  const word = drafts.find(({ role }) => role === "word");
  const tokens = drafts.map((draft, index) => {
    const keyword = draft.role === "literal" && !!word && nativeMatch(word, draft.source) === draft.source;
    // One `soft` declaration covers the spellings that `i` makes equal.
    const isAlike = ({ source, flags }) =>
      flags || draft.flags ? source.toLowerCase() === draft.source.toLowerCase() : source === draft.source;
    const declaresSoft = keyword && draft.soft;
    return { ...draft, name: `T${index}`, keyword, declaresSoft, isAlike };
  });
  for (const token of tokens)
    token.soft = token.keyword && tokens.some((other) => other.declaresSoft && token.isAlike(other));
  for (const token of tokens) token.reserved &&= !token.soft;
  const usable = tokens.filter(({ role }) => role !== "skip");
  const states = draftStates.map(({ edges, accepts }, from) => {
    const isLast = from === draftStates.length - 1;
    const all = edges.map(([token, to], index) => [
      usable[token % usable.length],
      (index ? to : from + 1) % draftStates.length,
    ]);
    const hasWord = all.some(([{ role }]) => role === "word");
    // A soft keyword beside the word would be a conflict. The first edge to a token wins, so every state is reached.
    const own = all.map(([token, to]) => [hasWord && token.soft ? tokens[drafts.indexOf(word)] : token, to]);
    return { edges: new Map(own.reverse()), accepts: accepts || isLast };
  });
  const declare = ({ role, name, source, flags, declaresSoft, reserved }) =>
    role === "literal"
      ? `token ${name} = "${source}"${flags};${declaresSoft ? ` soft "${source}"${flags};` : ""}${reserved ? ` reserved "${source}"${flags};` : ""}`
      : `${role} ${name} = /${source}/${flags};`;
  const rule = ({ edges, accepts }, index) => {
    const steps = [...edges].map(([{ name }, to]) => `text:${name} rest:S${to} => ([["${name}", text], ...rest])`);
    return `S${index} = ${[...steps, ...(accepts ? ["() => ([])"] : [])].join(" | ")};`;
  };
  const source = [...tokens.map(declare), ...states.map(rule)].join("\n");
  return { tokens, states, source, [fc.toStringMethod]: () => `\n${source}\n` };
}

const tieOrder = ["immediate token", "literal", "token", "skip"];
const rankOf = ({ role }) => tieOrder.indexOf(role === "word" ? "token" : role);

/** The `[name, text]` of each token, or the offset of the error. */
export function scan({ tokens, states }, text) {
  const word = tokens.find(({ role }) => role === "word");
  const matchOf = (token, at) => {
    const match = nativeMatch(token, text, at);
    const isWholeWord = (flags) => match === nativeMatch({ ...word, flags }, text, at);
    if (token.keyword) return isWholeWord(word.flags) || (token.flags && isWholeWord("i")) ? match : "";
    return token === word && tokens.some((other) => other.keyword && matchOf(other, at) === match) ? "" : match;
  };
  const isImmediate = ({ role }) => role === "immediate token";
  const read = [];
  for (let at = 0, state = states[0], skipped = false; ;) {
    const { edges, accepts } = state;
    if (at === text.length) return accepts ? read : at;
    const matching = tokens.filter((token) => matchOf(token, at) && !(skipped && isImmediate(token)));
    const wanted = matching.filter((token) => edges.has(token) || (token.soft && edges.has(word)));
    const maySkip = !wanted.some(isImmediate) && (accepts || ![...edges.keys()].every(isImmediate));
    const [winner] = matching
      .filter((token) => wanted.includes(token) || token.reserved || (maySkip && token.role === "skip"))
      .sort((a, b) => matchOf(b, at).length - matchOf(a, at).length || rankOf(a) - rankOf(b));
    if (!winner || (winner.reserved && !wanted.includes(winner))) return at;
    const match = matchOf(winner, at);
    at += match.length;
    skipped = winner.role === "skip";
    if (skipped) continue;
    const taken = edges.has(winner) ? winner : word;
    read.push([taken.name, match]);
    state = states[edges.get(taken)];
  }
}
