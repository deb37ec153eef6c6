// The SQL example's grammar, and variants of it that differ in one spot.
import { readFileSync } from "node:fs";

export const sqlGrammar = readFileSync(new URL("../../../examples/sql/sql.grammar", import.meta.url), "utf8");

function edited(from: string, to: string): string {
  if (!sqlGrammar.includes(from)) throw new Error(`The SQL example no longer has ${from}`);
  return sqlGrammar.replace(from, to);
}

/** The same language and trees, but at every `t.` in a select list the token after the dot decides what `t` is. */
export const sqlNeedingTwoTokens = `${edited('Selected = (table:Name ".")?', 'Selected = (table:Owner ".")?')}Owner = Name;\n`;

/** Edits that a user might well make. */
export const sqlWithConflict: Record<string, string> = {
  "An operator loses its level": edited("%product", ""),
  "BETWEEN's low end is any expression": edited("low:Expr[concat]", "low:Expr"),
  "CASE needs no END": edited('"end"i', '"end"i?'),
  "Any query may be in brackets": edited("Select;\n", 'Select | "(" @Query ")";\n').replace(
    /Operand = .*/,
    "Operand = QueryBody;",
  ),
  "EXISTS loses its closing bracket": edited('"exists"i "(" query:Query ")"', '"exists"i "(" query:Query'),
  "Statements need no semicolon": edited('trailingList<Query, ";">', "Query*"),
  "A row of names, or of values": edited(
    '| "(" @Expr ")"',
    '| "(" list1<Expr, ","> ")" | "(" list1<Name, ","> ")" "->" Name',
  ),
};
