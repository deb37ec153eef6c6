// Random grammars that reach the corners of particular engines.
import fc from "fast-check";
import { bnfGrammars, extendedGrammars, operatorGrammars } from "./grammars.js";
import { sourceOf } from "./notation.js";

const token = (letter) => ({ kind: "token", token: letter });

export function withSource(grammar) {
  const source = sourceOf(grammar);
  return { ...grammar, source, [fc.toStringMethod]: () => `\n${source}\n` };
}

/** Every rule's alternatives begin alike, in ways that are sometimes a plain shared prefix and sometimes not. */
export function prefixedGrammars() {
  const prefixes = [token("x"), { kind: "*", body: token("x") }, { kind: "?", body: token("x") }];
  return fc.tuple(extendedGrammars({ letters: "abcdefgh" }), fc.constantFrom(...prefixes)).map(([grammar, prefix]) => {
    const begin = ({ items, ...rest }, index) => {
      const mark = items.some((item) => item.mark === "@") ? "@" : rest.value && "w";
      return { ...rest, items: [{ expr: prefix, mark }, { expr: token("pqr"[index]) }, ...items] };
    };
    return withSource({ ...grammar, rules: grammar.rules.map((alternatives) => alternatives.map(begin)) });
  });
}

/** A predictable first rule around a random grammar, whose first rule has the number `inner`. */
export function layeredGrammars({ marks = false } = {}) {
  const renumbered = (part) =>
    JSON.parse(JSON.stringify(part), (_, own) => (own?.kind === "rule" ? { ...own, rule: own.rule + 1 } : own));
  const inner = { kind: "rule", rule: 1 };
  const shapes = [
    [token("u"), inner, token("v")],
    [token("w"), { kind: "list1", body: inner, separator: token("y") }, token("v")],
    [token("s"), { kind: "*", body: { kind: "rule", rule: 0 } }, token("v")],
    [token("t"), inner],
    [inner, token("y"), inner, token("v")],
  ];
  const inners = fc.oneof(operatorGrammars(), bnfGrammars({ mostRules: 2 }), extendedGrammars({ marks }));
  return fc.tuple(inners, fc.subarray(shapes.slice(1), { minLength: 1 })).map(([{ levels, rules }, more]) => {
    const outer = [shapes[0], ...more].map((exprs, index) => ({
      items: exprs.map((expr, place) => ({ expr, mark: `s${place}` })),
      value: index % 2 ? "action" : "node",
      id: 100 + index,
    }));
    return { ...withSource({ levels, rules: [outer, ...renumbered(rules)] }), inner: 1 };
  });
}

/** Some alternatives begin with their own rule, most of them with a token of their own after it. */
export function loopingGrammars() {
  const grammars = fc.oneof(extendedGrammars({ letters: "abcdefgh" }), extendedGrammars({ marks: true }));
  return fc
    .tuple(grammars, fc.array(fc.constantFrom(..."pppqr "), { minLength: 3, maxLength: 3 }))
    .map(([grammar, signs]) => {
      const rules = grammar.rules.map((alternatives, rule) =>
        alternatives.map(({ items, ...rest }, index) => {
          if (!index) return { ...rest, items };
          const mark = items.some((item) => item.mark === "@") ? "@" : rest.value && "w";
          const sign = signs[(rule + index) % 3].trim();
          return {
            ...rest,
            items: [{ expr: { kind: "rule", rule }, mark }, ...(sign ? [{ expr: token(sign) }] : []), ...items],
          };
        }),
      );
      return withSource({ ...grammar, rules });
    });
}

/** Right recursions in which all that follows the call can be empty, and whose own tokens can follow them. */
export function rightRecursiveGrammars() {
  const rule = (index) => ({ kind: "rule", rule: index });
  const optional = (letter) => ({ kind: "?", body: token(letter) });
  const rest = fc.array(fc.constantFrom(rule(3), rule(3), rule(4), optional("c")), { maxLength: 2 });
  const link = fc.tuple(
    fc.constantFrom([token("a")], [token("a")], [token("b")], [rule(4), token("a")]),
    fc.constantFrom(1, 1, 2),
    rest,
  );
  const chain = fc.tuple(fc.constantFrom("a", "b", "d"), fc.array(link, { minLength: 1, maxLength: 2 }));
  return fc.tuple(chain, chain).map((chains) => {
    const bodies = [
      [[rule(1)], [token("e"), rule(2), rule(3), rule(4), token("a")]],
      ...chains.map(([last, links]) => [
        [token(last)],
        ...links.map(([before, called, after]) => [...before, rule(called), ...after]),
      ]),
      [[{ kind: "nothing" }]],
      [[rule(3)], [token("c")]],
    ];
    let id = 0;
    const production = (exprs) => ({
      items: exprs.map((expr, place) => ({ expr, mark: `s${place}` })),
      value: "node",
      id: id++,
    });
    return withSource({ levels: [], rules: bodies.map((alternatives) => alternatives.map(production)) });
  });
}
