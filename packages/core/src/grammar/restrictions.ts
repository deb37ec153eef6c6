// `!…`, `&…`, `$newline`, `$space` and `$eof` → the sequences of tokens that they forbid, and the conditions of fallback
// tokens. A position in a sequence is a set of pairs: a token, and the gap before it.
import { Gap } from "@gramloom/runtime";
import { LimitExceeded, limits } from "../limits.ts";
import { hasLineEnd } from "../scanner/gaps.ts";
import { type Place, placeOf, textAt } from "../source.ts";
import { allBelow, type Bits, unionOf } from "../support/bits.ts";
import { unique } from "../support/collections.ts";
import type * as Syntax from "../syntax/notation.generated.js";
import { type Declared, ofType } from "./load.ts";
import { endOfInput, type Restriction } from "./model.ts";
import { anyWord, type Context, lookUp, tokensOf } from "./references.ts";
import { argumentOf, lists, type Scope } from "./templates.ts";

type RestrictionNode = Syntax.Lookahead | Syntax.EndOfInput | Syntax.Gap;

/** What a piece of a restriction matches: these tokens, and then a next token among `ahead`, which it does not read. */
interface Path {
  read: Bits[];
  ahead: Bits | null;
}

/** The pairs of these tokens with every gap. */
function pairsOf(tokens: number[]): Bits {
  return unionOf(tokens.map((token) => allBelow(Gap.Count) << BigInt(Gap.Count * token)));
}

/** The gaps that the token is paired with, as bits. */
export function gapsIn(pairs: Bits, token: number): number {
  return Number((pairs >> BigInt(Gap.Count * token)) & allBelow(Gap.Count));
}

export const anyGap = 2 ** Gap.Count - 1;

function isRestriction(node: Syntax.Element): node is RestrictionNode {
  return node.type === "Lookahead" || node.type === "EndOfInput" || node.type === "Gap";
}

/** The sequences that a text begins with exactly if it begins with none of these. */
function complement(sequences: Bits[][], all: Bits): Bits[][] {
  if (sequences.some(({ length }) => !length)) return [];
  let blocks = [all];
  for (const [head] of sequences) blocks = blocks.flatMap((block) => [block & head, block & ~head].filter(Boolean));
  return blocks.flatMap((block) => {
    const rests = sequences.flatMap(([head, ...rest]) => (head & block ? [rest] : []));
    return rests.length ? complement(rests, all).map((rest) => [block, ...rest]) : [[block]];
  });
}

/** Reads the pieces of one restriction or condition, and gathers the tokens that they name. */
function pathReader(context: Context) {
  const { table, report } = context;
  const { tokens } = table.lexicon;
  const all = allBelow(Gap.Count * tokens.length);
  const named: number[] = [];
  const open = new Set<Syntax.RuleDeclaration>();
  let isValid = true;
  let steps = 0;

  const refuse = (place: Place, message: string): Path[] => {
    if (isValid) report("bad-reference", place, message);
    isValid = false;
    return [];
  };
  const reading = (ids: number[]): Path[] => {
    named.push(...ids);
    return [{ read: [pairsOf(ids)], ahead: null }];
  };
  const positionsOf = ({ read, ahead }: Path) => (ahead === null ? read : [...read, ahead]);
  const join = (a: Path, b: Path): Path => {
    if (!b.read.length) return { read: a.read, ahead: b.ahead === null ? a.ahead : b.ahead & (a.ahead ?? all) };
    return { read: [...a.read, b.read[0] & (a.ahead ?? all), ...b.read.slice(1)], ahead: b.ahead };
  };

  function ofAlternatives(alternatives: Syntax.Alternative[], scope: Scope): Path[] {
    const guard = alternatives.flatMap(({ guards }) => guards).at(0);
    if (guard)
      return refuse(
        placeOf(scope.file, guard),
        "What a restriction asks about cannot depend on a flag.\nPut the flag in front of the alternative that holds the restriction.",
      );
    const paths = alternatives.flatMap(({ elements }) =>
      elements.reduce<Path[]>(
        (sofar, element) => {
          const next = ofElement(element, scope);
          if ((steps += sofar.length * next.length) > limits.restrictionSteps)
            throw new LimitExceeded(placeOf(scope.file, element), "This restriction has too many alternatives.");
          return sofar.flatMap((a) => next.map((b) => join(a, b)));
        },
        [{ read: [], ahead: null }],
      ),
    );
    const isSingle = ({ read, ahead }: Path) => read.length === 1 && ahead === null;
    if (!paths.some(isSingle)) return paths;
    const singles = unionOf(paths.filter(isSingle).map(({ read }) => read[0]));
    return [{ read: [singles], ahead: null }, ...paths.filter((path) => !isSingle(path))];
  }

  function ofReference({ name, args, bounds, settings }: Syntax.Reference, scope: Scope, place: Place): Path[] {
    const notTokens = `A restriction takes tokens, and rules whose alternatives are single tokens. ${textAt(place)} is neither.`;
    if (bounds.length || settings.length || (args.length && lists.has(name.text))) return refuse(place, notTokens);
    const argument = scope.args.get(name.text);
    if (argument) return args.length ? refuse(place, notTokens) : ofElement(argument.item, argument.scope);
    const found = argument === null ? null : lookUp(name, scope, context);
    if (!found) {
      isValid = false;
      return [];
    }
    const { node, file } = found;
    if (node.type === "TokenDeclaration")
      return args.length ? refuse(place, notTokens) : reading(tokensOf(found, context));
    if (open.has(node) || args.length !== node.parameters.length) return refuse(place, notTokens);
    table.usedAside.add(name.text);
    const isOneItem = ({ elements }: Syntax.Alternative) => {
      const [item, other] = elements.filter((element) => !isRestriction(element));
      return item && !other && ("item" in item ? item.item : item).type !== "Suffixed";
    };
    const parts = [{ node, file }, ...(context.names.extensions.get(name.text) ?? [])];
    if (!parts.every((part) => part.node.alternatives.every(isOneItem))) return refuse(place, notTokens);
    open.add(node);
    const paths = parts.flatMap((part) => {
      const inner = new Map(part.node.parameters.map(({ text }, i) => [text, argumentOf(args[i], scope)]));
      return ofAlternatives(part.node.alternatives, { file: part.file, args: inner });
    });
    open.delete(node);
    return paths.every(({ read, ahead }) => read.length === 1 && ahead === null) ? paths : refuse(place, notTokens);
  }

  function ofGap({ text }: Syntax.Gap, place: Place): Path[] {
    const isLine = text === "$newline";
    // With a lexer, own-lexer.ts has refused it already.
    if (!table.lexicon.lexer && !tokens.some((token) => token.role === "skip" && (!isLine || hasLineEnd(token)))) {
      const lack = isLine ? "no skip matches a line end" : "this grammar has no skip";
      return refuse(place, `${text} asks about skipped text, and ${lack}.\nAdd one, such as: skip Space = /\\s+/;`);
    }
    const gaps = BigInt((1 << Gap.Line) | (isLine ? 0 : 1 << Gap.Space));
    return [{ read: [], ahead: unionOf(tokens.map(({ id }) => gaps << BigInt(Gap.Count * id))) }];
  }

  function ofElement(node: Syntax.Element, scope: Scope): Path[] {
    const place = placeOf(scope.file, node);
    switch (node.type) {
      case "Literal":
        return reading([table.tokenOf.get(node)!.id]);
      case "AnyWord":
        return reading(anyWord(place, context));
      case "Reference":
        return ofReference(node, scope, place);
      case "Group":
        return node.alternatives.length ? ofAlternatives(node.alternatives, scope) : [{ read: [], ahead: null }];
      case "Labelled":
      case "Picked":
        return ofElement(node.item, scope);
      case "EndOfInput":
        return [{ read: [], ahead: pairsOf([endOfInput]) }];
      case "Gap":
        return ofGap(node, place);
      case "Lookahead": {
        const forbidden = forbiddenBy(node, scope);
        if (forbidden.every(({ length }) => length === 1))
          return [{ read: [], ahead: all & ~unionOf(forbidden.flat()) }];
        return refuse(place, "Only a restriction on one token can stand here.");
      }
      default:
        return refuse(place, "A restriction holds only tokens and restrictions, without `?`, `*`, `+` or `do`.");
    }
  }

  function forbiddenBy(node: RestrictionNode, scope: Scope): Bits[][] {
    const sequences = ofElement(node.type === "Lookahead" ? node.item : node, scope).map(positionsOf);
    const place = placeOf(scope.file, node);
    if (sequences.some(({ length }) => !length)) refuse(place, "A restriction cannot ask about the empty text.");
    if (sequences.some(({ length }) => length > limits.lookahead))
      throw new LimitExceeded(place, `A restriction may look at ${limits.lookahead} tokens.`);
    if (!isValid) return [];
    return node.type === "Lookahead" && node.sign === "!" ? sequences : complement(sequences, all);
  }

  return { forbiddenBy, ofAlternatives, refuse, all, named: () => unique(named) };
}

/** What depends on a gap or on a second token is left in `written`, for net/twins.ts. */
export function resolveRestriction(node: RestrictionNode, scope: Scope, context: Context): Restriction {
  const place = placeOf(scope.file, node);
  if (node.type === "EndOfInput") return { kind: "restriction", forbidden: null, place };
  const reader = pathReader(context);
  const sequences = reader.forbiddenBy(node, scope);
  const singles = unionOf(sequences.flatMap((own) => (own.length === 1 ? own : [])));
  const forbidden = context.table.lexicon.tokens.flatMap(({ id }) => (gapsIn(singles, id) === anyGap ? id : []));
  const named = reader.named();
  const isPlain = sequences.every(({ length }) => length === 1) && singles === pairsOf(forbidden);
  return {
    kind: "restriction",
    forbidden,
    named,
    ...(!isPlain && { written: [[singles], ...sequences.filter(({ length }) => length > 1)] }),
    place,
  };
}

export function resolveFallbacks(declarations: Declared[], context: Context): void {
  let count = 0;
  for (const { node, file } of ofType(declarations, "TokenDeclaration")) {
    if (node.value.type !== "Conditions") continue;
    if (++count > limits.fallbacks)
      throw new LimitExceeded(placeOf(file, node), `A grammar may have ${limits.fallbacks} fallback tokens.`);
    const { alternatives } = node.value;
    const reader = pathReader(context);
    const misfit = alternatives
      .flatMap(({ elements, level, clauses, node: type, action }) => [
        ...elements.filter((own) => !isRestriction(own) && !(own.type === "Group" && !own.alternatives.length)),
        ...[level, clauses[0], type, action].flatMap((own) => own ?? []),
      ])
      .at(0);
    if (misfit) {
      const example = 'such as `$newline`, `&"}"` and `$eof`';
      reader.refuse(placeOf(file, misfit), `A fallback token is empty, and takes only restrictions, ${example}.`);
    }
    const paths = reader.ofAlternatives(alternatives, { file, args: new Map() });
    context.table.tokenOf.get(node)!.fallback = {
      before: unionOf(paths.map(({ ahead }) => ahead ?? reader.all)),
      named: reader.named(),
    };
  }
}
