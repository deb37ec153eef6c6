// How long a user waits for the report of a conflict, against a compile that succeeds.
import type { Diagnostic, Options } from "@gramloom/core";
import { sqlGrammar, sqlWithConflict } from "@gramloom/test/generators/sql-grammars";
import { gramloom } from "@gramloom/test/gramloom";
import { printTable } from "../measure/table.ts";
import { timeInTurns } from "../measure/timing.ts";
import type { Settings } from "../settings.ts";
import { compileAfresh, example } from "./grammars.ts";

/** For each example, the text to replace and what takes its place. */
const planted = {
  Python: {
    "A product loses its bound and level": [/right:Expr\[unary\] +%product/, "right:Expr"],
    "`or` loses its bound and level": [/right:Expr\[and\] +%or/, "right:Expr"],
    "A group loses its closing bracket": ['NamedExpr | Yield) ")"', "NamedExpr | Yield)"],
    "A subscript loses its closing bracket": ['Indexes) "]"', "Indexes)"],
    "A list loses its closing bracket": ['<Item, ","> "]"', '<Item, ",">'],
  },
  Go: {
    "`&&` loses its level": [/(op:"&&" y:Expr) +%and/, "$1"],
    "A group loses its closing bracket": ['"(" x:Expr ")"', '"(" x:Expr'],
  },
  JavaScript: {
    "A product loses its level": [" %product", ""],
    "A group loses its closing bracket": ['"(" list:Expressions ")"', '"(" list:Expressions'],
  },
} satisfies Record<string, Record<string, [string | RegExp, string]>>;

/** A grammar with forks takes its conflicts, and is warned of them. */
function reportsOf(source: string, options: Options): number {
  const countIn = (all: Diagnostic[]) =>
    all.filter(({ code }) => code === "conflict" || code === "unproved-forks").length;
  try {
    return countIn(compileAfresh(source, options).warnings);
  } catch (error) {
    if (error instanceof gramloom.GrammarError && countIn(error.diagnostics)) return countIn(error.diagnostics);
    throw error;
  }
}

function printWaits(name: string, rounds: number, clean: string, faulty: [string, string][], options: Options): void {
  const cases = [["None", clean], ...faulty];
  const counts: number[] = [];
  const times = timeInTurns(
    rounds,
    cases.map(
      ([, source], index) =>
        () =>
          (counts[index] = reportsOf(source, options)),
    ),
  );
  const missed = cases.find((_, index) => index > 0 && !counts[index]);
  if (missed) throw new Error(`In ${name}, this gives no conflict: ${missed[0]}.`);
  printTable(
    `A mistake planted in the ${name} example`,
    ["Mistake", "Reports", "ms", "Time ratio"],
    cases.map(([title], index) => [title, `${counts[index]}`, times[index], (times[index] / times[0]).toFixed(2)]),
  );
}

export async function conflicts({ rounds }: Settings): Promise<void> {
  printWaits("SQL", 2 * rounds + 1, sqlGrammar, Object.entries(sqlWithConflict), { engine: "lr" });
  for (const name of ["Python", "Go", "JavaScript"] as const) {
    const { source, path } = example(name);
    const faulty = Object.entries<[string | RegExp, string]>(planted[name]).map(
      ([title, [old, text]]): [string, string] => [title, source.replace(old, text)],
    );
    printWaits(name, Math.min(rounds, 3), source, faulty, { filename: path });
  }
}
