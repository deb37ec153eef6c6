// Prints one parser's figures on one text as JSON: node --expose-gc worker.js bundle text job keystrokes
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { DocInput } from "@codemirror/language";
import { Text } from "@codemirror/state";
import { randomFrom } from "@gramloom/test/random";
import { type Parser, type Tree, TreeFragment } from "@lezer/common";

/** Times are milliseconds, and sizes megabytes. */
export interface Figures {
  first: number;
  parse: { warm: number; longestSlice: number; size: number };
  type: { valid: number[]; unclosed: number[]; bracket: number[] };
  /** The memory of the process after each tenth of the edits, and that of the last tree and of a fresh one. */
  endure: { process: number[]; tree: number[] };
}

const [bundle, file, job, count] = process.argv.slice(2);
const parser = ((await import(pathToFileURL(bundle).href)) as { default: Parser }).default;
const random = randomFrom(1);
let doc = Text.of(readFileSync(file, "utf8").split("\n"));
let tree: Tree | null = null;

function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

function usedMegabytes(): number {
  // Buffers are freed after the objects that held them.
  for (let left = 3; left--;) gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

/** What is freed when it is dropped. */
function sizeOfTree(): number {
  const before = usedMegabytes();
  tree = null;
  return before - usedMegabytes();
}

function parseAll(): void {
  tree = parser.parse(new DocInput(doc));
}

/** Gives the time of the reparse. */
function edit(from: number, to: number, inserted: string): number {
  doc = doc.replace(from, to, Text.of([inserted]));
  const changes = [{ fromA: from, toA: to, fromB: from, toB: from + inserted.length }];
  return timed(() => {
    tree = parser.parse(new DocInput(doc), TreeFragment.applyChanges(TreeFragment.addTree(tree!), changes));
  });
}

/** A letter is typed anywhere, and deleted again. */
function keystrokes(total: number): number[] {
  return Array.from({ length: total / 2 }, () => {
    const at = random(doc.length);
    return [edit(at, at, "x"), edit(at, at + 1, "")];
  }).flat();
}

function longestSlice(): number {
  let longest = 0;
  const sliced = parser.startParse(new DocInput(doc));
  const advance = () => (tree = sliced.advance());
  do longest = Math.max(longest, timed(advance));
  while (!tree);
  return longest;
}

function parse(): Figures["parse"] {
  parseAll();
  const warm = Math.min(timed(parseAll), timed(parseAll), timed(parseAll));
  return { warm, longestSlice: longestSlice(), size: sizeOfTree() };
}

function type(): Figures["type"] {
  parseAll();
  keystrokes(100);
  const figures: Figures["type"] = { valid: keystrokes(+count), unclosed: [], bracket: [] };
  for (let round = 0; round < 9; round++) {
    // After a bracket at the end of a line, which is not likely to be in a string or a comment.
    let line = doc.lineAt(random(doc.length));
    while (!/[({)]$/.test(line.text)) line = doc.line((line.number % doc.lines) + 1);
    figures.bracket.push(edit(line.to, line.to, "([{"[round % 3]));
    figures.unclosed.push(...keystrokes(2 * Math.ceil(+count / 18)));
    figures.bracket.push(edit(line.to, line.to + 1, ""));
  }
  return figures;
}

function endure(): Figures["endure"] {
  parseAll();
  keystrokes(200);
  const sizes = [usedMegabytes()];
  for (let part = 0; part < 10; part++) {
    keystrokes(+count / 10);
    sizes.push(usedMegabytes());
  }
  const edited = sizeOfTree();
  parseAll();
  return { process: sizes, tree: [edited, sizeOfTree()] };
}

console.log(JSON.stringify({ first: () => timed(parseAll), parse, type, endure }[job as keyof Figures]()));
