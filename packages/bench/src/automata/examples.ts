// The grammars whose automata are compared, and the size of an automaton's table.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildTables, type LalrAutomaton, minimize, packedRows, type SplitState } from "@gramloom/core/automata";

export interface Subject {
  name: string;
  source: string;
  filename: string;
}

export function example(name: string): Subject {
  const folder = name.toLowerCase();
  const filename = fileURLToPath(new URL(`../../../../examples/${folder}/${folder}.grammar`, import.meta.url));
  return { name, source: readFileSync(filename, "utf8"), filename };
}

/** The states, and the bytes of the action and goto table as a module holds it, gzipped. */
export function sizeOf(lalr: LalrAutomaton, split: SplitState[]): { states: number; bytes: number } {
  const tables = buildTables(lalr, split);
  const { rows, width } = minimize(tables);
  return { states: tables.stateCount, bytes: gzipSync(packedRows(rows, width), { level: 9 }).length };
}
