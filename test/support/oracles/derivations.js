// Finds derivations by brute force, with levels, attributes and restrictions as the language reference words them.
import { end, exprsIn, isItem, labelledItems, tokensOf } from "../generators/notation.js";

const gapAndToken = (text) => ({ gap: text.slice(0, -1), token: text.at(-1) });

/** Whether the places begin with the tokens, and with the gaps, that the sequence asks for. */
export function beginsWith(places, [part, ...rest]) {
  if (!part) return true;
  const { gap, token } = places[0] ?? {};
  if (part.length === 1) return token === part && beginsWith(places.slice(1), rest);
  const holds = part.endsWith("$eof") ? token === end : part.endsWith("$space") ? gap !== "" : gap === "\n";
  return holds !== part.startsWith("!") && beginsWith(places, rest);
}

/** Up to `most` derivations of the tokens. */
export function derivationsOf(grammar, tokens, most = 2) {
  const all = tokens.at(-1)?.endsWith(end) ? tokens : [...tokens, end];
  const places = all.map((token, index) => ({ ...gapAndToken(token), next: [index + 1] }));
  return search(grammar, places, [0], most);
}

/** Whether some sentence begins with these tokens. It does not know restrictions on more than one token. */
export function isViable(grammar, tokens, gaps = [""]) {
  // After them come places that lead to each other, one for each token that might be next.
  const free = [...tokensOf(grammar), end].flatMap((token) => gaps.map((gap) => gap + token));
  const anywhere = free.map((_, index) => tokens.length + index);
  const places = [...tokens, ...free].map((token, index) => ({
    ...gapAndToken(token),
    next: index + 1 < tokens.length ? [index + 1] : anywhere,
  }));
  return search(grammar, places, tokens.length ? [0] : anywhere, 1).length > 0;
}

function canBeAbsent(expr) {
  if (expr.kind === "token" || expr.kind === "rule") return false;
  if (expr.kind === "group")
    return expr.alternatives.some(({ items }) => items.every((item) => canBeAbsent(item.expr)));
  return !/[+1]$/.test(expr.kind) || canBeAbsent(expr.body);
}

/** The references that can be the first or the last thing matched. */
function operandsOf({ items }, side) {
  const within = (expr) => {
    if (expr.kind === "group") return expr.alternatives.flatMap((inner) => operandsOf(inner, side));
    return expr.body ? within(expr.body) : expr.kind === "rule" ? [expr] : [];
  };
  const exprs = (side === "left" ? items : items.toReversed()).map(({ expr }) => expr);
  const solid = exprs.findIndex((expr) => !canBeAbsent(expr));
  return exprs.slice(0, solid < 0 ? undefined : solid + 1).flatMap(within);
}

function loneReference({ items }) {
  const [only, ...others] = items.map(({ expr }) => expr).filter(isItem);
  if (!only || others.length) return null;
  const inner = only.kind === "group" && only.alternatives.length === 1 && only.alternatives[0];
  return inner && inner.value !== "action" ? loneReference(inner) : only.kind === "rule" ? only : null;
}

/** How an alternative judges the matches of its references, and what it makes of them. */
function semanticsOf(alternative, levels) {
  const { level, has, items } = alternative;
  const kind = levels[level];
  const lone = loneReference(alternative);
  const lefts = !kind || kind === "prefix" ? [] : operandsOf(alternative, "left");
  const rights = !kind || kind === "postfix" ? [] : operandsOf(alternative, "right");
  const loops = exprsIn(items.map(({ expr }) => expr)).filter((expr) => expr.body && expr.kind !== "?");
  const repeated = exprsIn(loops);
  const conditions = exprsIn(labelledItems(alternative).flatMap(({ mark, expr }) => (has?.includes(mark) ? expr : [])));
  const fits = (exposed, associates) => exposed > level || (exposed === level && associates);
  return {
    allows(expr, { left, right, attribute }) {
      if (expr.bound === "p" ? !attribute : Math.min(left, right) < expr.bound) return false;
      const facing = (exposed) => (repeated.includes(expr) ? Math.min(left, right) : exposed);
      if (lefts.includes(expr) && !fits(facing(right), kind === "left" || kind === "postfix")) return false;
      return !rights.includes(expr) || fits(facing(left), kind === "right" || kind === "prefix");
    },
    /** What is known of the alternative after one more token or reference. */
    after: (sofar, expr, match) => ({
      left: sofar.left ?? (lefts.includes(expr) || (expr === lone && !kind) ? match.left : Infinity),
      right: rights.includes(expr) || (expr === lone && !kind) ? match.right : Infinity,
      passed: expr === lone && match.attribute,
      spoilt: sofar.spoilt || (expr.kind === "rule" && conditions.includes(expr) && !match.attribute),
    }),
    close: ({ left = Infinity, right = Infinity, passed, spoilt }) => ({
      left: kind === "prefix" ? Infinity : Math.min(level ?? Infinity, left),
      right: kind === "postfix" ? Infinity : Math.min(level ?? Infinity, right),
      attribute: !!passed || (!!has && !spoilt),
    }),
  };
}

/**
 * Matches every rule at every place that it is asked for, over and over until nothing new turns up. Of the matches
 * that no other rule could tell apart, `most` are kept. A way's `tree` lists what each item matched, from where and to where.
 */
function search({ rules, levels }, places, starts, most) {
  const semantics = new Map(rules.flat().map((alternative) => [alternative, semanticsOf(alternative, levels)]));
  const table = new Map();
  let count = 0;
  let grew = true;

  const keeper = () => {
    const kept = new Map();
    return ({ at, left, right, passed, spoilt, attribute, path }) => {
      const key = [at, left, right, passed, spoilt, attribute].join();
      const paths = kept.get(key) ?? [];
      return paths.length < most && !paths.includes(path) && !!kept.set(key, [...paths, path]);
    };
  };
  const matchesOf = (rule, from) => {
    const key = `${rule} ${from}`;
    if (!table.has(key)) grew = !!table.set(key, { rule, from, matches: [], isNew: keeper() });
    return table.get(key).matches;
  };
  const turn = (way, step, tree) => ({ ...way, path: `${way.path} ${step}`, tree });

  function sequence(alternative, start, own) {
    let ways = [{ ...start, tree: [] }];
    for (const { expr } of alternative.items) {
      const longer = (way) =>
        match(expr, way, own).map((next) => ({ ...next, tree: [...way.tree, [next.tree, way.at, next.at]] }));
      ways = ways.flatMap(longer).filter(keeper());
    }
    return ways.map((way) => ({ ...way, tree: { alternative, from: start.at, to: way.at, parts: way.tree } }));
  }

  function match(expr, way, own) {
    const { token, next } = places[way.at];
    switch (expr.kind) {
      case "token":
        return token === expr.token ? next.map((at) => ({ ...way, ...own.after(way, expr), at, tree: token })) : [];
      case "rule":
        return matchesOf(expr.rule, way.at)
          .filter((found) => own.allows(expr, found))
          .map((found) => turn({ ...way, ...own.after(way, expr, found), at: found.at }, `m${found.id}`, found.tree));
      case "ahead":
        return beginsWith(places.slice(way.at), expr.sequence) === (expr.sign === "&") ? [{ ...way, tree: null }] : [];
      case "nothing":
      case "not":
      case "eof":
        return (expr.kind === "eof" ? token === end : token !== expr.token) ? [{ ...way, tree: null }] : [];
      case "group":
        return expr.alternatives.flatMap((inner, index) => sequence(inner, turn(way, index), own));
      case "?":
        return [
          turn(way, "no", []),
          ...match(expr.body, turn(way, "yes"), own).map((on) => ({ ...on, tree: [on.tree] })),
        ];
    }
    const ended = /[+1]$/.test(expr.kind) ? [] : [turn(way, "none", [])];
    const pending = [turn(way, "some", [])];
    const isNew = keeper();
    for (const before of pending) {
      for (const after of match(expr.body, before, own).filter(isNew)) {
        const elements = [...before.tree, after.tree];
        ended.push(turn(after, "stop", elements));
        for (const separated of expr.separator ? match(expr.separator, after, own) : [after]) {
          pending.push(turn(separated, "more", elements));
          if (expr.kind.startsWith("trailing")) ended.push(turn(separated, "trail", elements));
        }
      }
    }
    return ended;
  }

  const results = starts.map((from) => matchesOf(0, from));
  while (grew) {
    grew = false;
    for (const { rule, from, matches, isNew } of table.values()) {
      for (const alternative of rules[rule]) {
        const own = semantics.get(alternative);
        for (const way of sequence(alternative, { at: from, path: `${alternative.id}` }, own)) {
          const found = { ...own.close(way), at: way.at, path: way.path, tree: { ...way.tree, rule }, id: count++ };
          if (isNew(found)) grew = matches.push(found) > 0;
        }
      }
    }
  }
  return results
    .flat()
    .flatMap(({ at, tree }) => (places[at].token === end ? tree : []))
    .slice(0, most);
}
