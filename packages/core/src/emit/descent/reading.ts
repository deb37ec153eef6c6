// How a procedure looks at the next token and takes it. by-token.ts and by-character.ts are the two ways.
import type { Leaf, Token } from "../../grammar/model.ts";
import { type Bits, membersOf } from "../../support/bits.ts";
import { minBy } from "../../support/collections.ts";
import { block, caseLabels, comment, ifChain, indent } from "../code.ts";

export interface TokenReading {
  /** A condition that holds if the token is in the set, or if it is not. */
  test(set: Bits, inside: boolean): string;
  /** The sets are disjoint. Other tokens go to the case `otherwise`, or are unexpected if there is none. */
  branch(cases: { guide: Bits; body: string[] }[], otherwise: number): string[];
  /** An expression that takes the token and moves to the next. It gives the token's text, if that is `wanted`. */
  shift(leaves: Leaf[], wanted: boolean): string;
  /** An expression that moves to the first token of an entry. */
  start(entry: number): string;
}

export const fail = "throw $unexpected();";

/** The case that is not worth testing for, as it has the most tokens. */
export function widestOf(guides: Bits[]): number {
  return minBy(guides.keys(), (index) => -membersOf(guides[index]).length - index / guides.length)!;
}

export function namesComment(tokens: Token[]): string {
  const names = tokens.slice(0, 8).map(({ label }) => label);
  return comment(names.join(" ") + (tokens.length > 8 ? " ..." : ""));
}

/** Branches with a switch on `$token` where there are enough cases and each has its `caseValues`, and else by tests. */
export function branching(
  test: TokenReading["test"],
  caseValues: (set: Bits) => string[] | null,
  token = "$token",
): TokenReading["branch"] {
  return (cases, otherwise) => {
    const tested = cases.filter(({ guide }, index) => guide && index !== otherwise);
    const rest = cases[otherwise]?.body ?? [fail];
    const values = tested.length < 3 ? [null] : tested.map(({ guide }) => caseValues(guide));
    if (!values.every((own) => own !== null)) {
      const branches = tested.map(({ guide, body }) => ({ condition: test(guide, true), body }));
      const chain = ifChain(rest.length ? [...branches, { condition: null, body: rest }] : branches);
      return tested.length ? chain : block("", chain);
    }
    const clause = (labels: string[], body: string[]) => [
      ...labels.slice(0, -1),
      `${labels.at(-1)} {`,
      ...indent(/^(return|throw|continue)\b/.test(body.at(-1) ?? "") ? body : [...body, "break;"]),
      "}",
    ];
    return block(`switch (${token})`, [
      ...tested.flatMap(({ body }, index) => clause(caseLabels(values[index]), body)),
      ...clause(["default:"], rest),
    ]);
  };
}
