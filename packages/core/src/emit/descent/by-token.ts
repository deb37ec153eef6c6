// Procedures that read through the scanner. `$token` holds the next token's number.
import type { DescentPlan } from "../../plan/model.ts";
import type { ScanContext } from "../../scanner/contexts.ts";
import { type Bits, membersOf } from "../../support/bits.ts";
import { interner } from "../../support/collections.ts";
import { tokenCode } from "../code.ts";
import type { Emitter } from "../emitter.ts";
import { packRows } from "../tables/pack.ts";
import { branching, namesComment, type TokenReading } from "./reading.ts";

export function tokenReading({ contexts }: DescentPlan, { grammar, linker, candidates }: Emitter): TokenReading {
  const { tokens, lexer } = grammar.lexicon;
  // A lexer is asked for a token only when that is tested.
  const token = lexer ? "$currentToken()" : "$token";
  const sets = interner<number[]>((members) => members.join());
  const table = linker.declare("descent", "tokenSets", (name) => {
    const rows = sets.values.map((members) => new Map(members.map((id) => [id, 1])));
    return `const ${name} = ${packRows(rows, tokens.length)};`;
  });
  const codeOf = (id: number) => tokenCode(tokens[id]);
  const rowOf = (context: ScanContext) => (candidates.hasRows ? candidates.rowOf(context) : "");

  function test(set: Bits, inside: boolean): string {
    const members = membersOf(set);
    if (!members.length) return `${!inside}`;
    if (members.length <= 3)
      return members.map((id) => `${token} ${inside ? "===" : "!=="} ${codeOf(id)}`).join(inside ? " || " : " && ");
    const cell =
      tokens.length <= 31 ? `(${set} >> ${token} & 1)` : `${table}[${sets.add(members) * tokens.length} + ${token}]`;
    return `${cell} ${inside ? "!==" : "==="} 0 ${namesComment(members.map((id) => tokens[id]))}`;
  }

  return {
    test,
    branch: branching(test, (set) => membersOf(set).map(codeOf), token),
    shift: (leaves, wanted) => `${wanted ? "$shiftText" : "$shift"}(${rowOf(contexts.after(leaves))})`,
    start: (entry) => `$shift(${rowOf(contexts.atEntry(entry))})`,
  };
}
