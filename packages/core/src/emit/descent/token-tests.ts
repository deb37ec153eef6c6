// Code that branches on the next token, `$token`.
import type { Lexicon } from "../../grammar/model.ts";
import { type Bits, membersOf } from "../../support/bits.ts";
import { interner, minBy } from "../../support/collections.ts";
import { block, caseLabels, comment, ifChain, indent, tokenCode } from "../code.ts";
import type { Linker } from "../link/linker.ts";
import { packRows } from "../tables/pack.ts";

export interface TokenTests {
  /** A condition that holds if the token is in the set, or if it is not. */
  test(set: Bits, inside: boolean): string;
  /** The sets are disjoint. Other tokens go to the case `otherwise`, or are unexpected if there is none. */
  branch(cases: { guide: Bits; body: string[] }[], otherwise: number): string[];
}

export const fail = "throw $unexpected();";

/** The case that is not worth testing for, as it has the most tokens. */
export function widestOf(guides: Bits[]): number {
  return minBy(guides.keys(), (index) => -membersOf(guides[index]).length - index / guides.length)!;
}

export function tokenTests({ tokens }: Lexicon, linker: Linker): TokenTests {
  const sets = interner<number[]>((members) => members.join());
  const table = linker.declare("descent", "tokenSets", (name) => {
    const rows = sets.values.map((members) => new Map(members.map((id) => [id, 1])));
    return `const ${name} = ${packRows(rows, tokens.length)};`;
  });
  const codeOf = (id: number) => tokenCode(tokens[id]);

  function test(set: Bits, inside: boolean): string {
    const members = membersOf(set);
    if (!members.length) return `${!inside}`;
    if (members.length <= 3)
      return members.map((id) => `$token ${inside ? "===" : "!=="} ${codeOf(id)}`).join(inside ? " || " : " && ");
    const cell =
      tokens.length <= 31 ? `(${set} >> $token & 1)` : `${table}[${sets.add(members) * tokens.length} + $token]`;
    const names = members.slice(0, 8).map((id) => tokens[id].label);
    return `${cell} ${inside ? "!==" : "==="} 0 ${comment(names.join(" ") + (members.length > 8 ? " ..." : ""))}`;
  }

  return {
    test,
    branch(cases, otherwise) {
      const tested = cases.filter(({ guide }, index) => guide && index !== otherwise);
      const rest = cases[otherwise]?.body ?? [fail];
      if (tested.length < 3) {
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
      return block("switch ($token)", [
        ...tested.flatMap(({ guide, body }) => clause(caseLabels(membersOf(guide).map(codeOf)), body)),
        ...clause(["default:"], rest),
      ]);
    },
  };
}
