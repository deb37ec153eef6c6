// Edits a text while gramloom/lezer reparses it, and holds each tree against a fresh parse and against `parseTree`.
import { IterMode, TreeFragment } from "@lezer/common";
import { expect } from "vitest";

/** A Lezer tree as plain nodes. A leaf has no `children`. */
export function nodesOf(tree) {
  const open = [{ children: [] }];
  tree.iterate({
    enter({ name, from, to }) {
      const node = { name, from, to };
      (open.at(-1).children ??= []).push(node);
      open.push(node);
    },
    leave: () => void open.pop(),
  });
  return open[0].children[0];
}

function fromConcrete({ type, start, end, children }, text, skips) {
  if (children) {
    return [{ name: type, from: start, to: end, children: children.flatMap((own) => fromConcrete(own, text, skips)) }];
  }
  const isBlank = type === "$ByteOrderMark" || (skips.has(type) && !/\S/.test(text.slice(start, end)));
  return isBlank ? [] : [{ name: type.startsWith('"') ? JSON.parse(type) : type, from: start, to: end }];
}

/**
 * What the two kinds of tree have in common. Gone are what has no text, a node that holds only one other, and one that
 * begins a node of its own name. Skips at the start of a node stand before it.
 */
function essence(node, skips) {
  if (!node.children) return node.from < node.to ? [node] : [];
  const children = node.children.flatMap((child) => essence(child, skips));
  const first = children.findIndex(({ name }) => !skips.has(name));
  if (first < 0) return children;
  const leading = children.splice(0, first);
  const trailing = children.splice(children.findLastIndex(({ name }) => !skips.has(name)) + 1);
  if (children[0].children && children[0].name === node.name) children.unshift(...children.shift().children);
  const own = { name: node.name, from: children[0].from, to: children.at(-1).to, children };
  return [...leading, children.length === 1 && children[0].children ? children[0] : own, ...trailing];
}

function expectSame(actual, expected, message) {
  // Comparing the strings first is many times as fast.
  if (JSON.stringify(actual) !== JSON.stringify(expected)) expect(actual, message).toEqual(expected);
}

function isNested({ from, to, children = [] }) {
  let at = from;
  return children.every((child) => at <= child.from && (at = child.to) <= to && isNested(child)) && from <= to;
}

function hasError({ name, children = [] }) {
  return name === "⚠" || children.some(hasError);
}

/** Whether the tokens and errors hold all of the text that is not blank. */
function coversText(root, text) {
  let at = 0;
  const covers = ({ from, to, children }) => {
    if (children) return children.every(covers);
    const gap = text.slice(at, from);
    at = Math.max(at, to);
    return !/\S/.test(gap);
  };
  return covers(root) && !/\S/.test(text.slice(at));
}

/** Gives "valid", "invalid", or "ambiguous" for a text that the forks do not settle. */
export function expectRightTree(module, parser, tree, text, options) {
  const message = text.length < 2000 ? JSON.stringify(text) : "a long text";
  const nodes = nodesOf(tree);
  expect([tree.length, isNested(nodes), coversText(nodes, text)], message).toEqual([text.length, true, true]);
  let concrete;
  try {
    concrete = module.parseTree(text, options);
  } catch (error) {
    if (!(error instanceof module.ParseError)) throw error;
    if (error.code !== "unexpected") return "ambiguous";
    expect(hasError(nodes), message).toBe(true);
    return "invalid";
  }
  expectSame(nodes, nodesOf(parser.parse(text)), message);
  const skips = new Set(parser.nodeSet.types.filter(({ isSkipped }) => isSkipped).map(({ name }) => name));
  const root = { ...nodes, children: nodes.children ?? [] };
  const [inner] = fromConcrete(concrete, text, skips);
  expectSame(essence(root, skips), essence({ name: nodes.name, children: [inner] }, skips), message);
  return "valid";
}

/** The nodes outside buffers, anonymous ones too. */
export function subtreesOf(tree) {
  const found = new Set();
  for (const cursor = tree.cursor(IterMode.IncludeAnonymous | IterMode.ExcludeBuffers); cursor.next();)
    found.add(cursor.tree);
  return found;
}

/** It leaves out what the two texts begin and end with. */
function changeBetween(before, after, offset) {
  let [from, toA, toB] = [0, before.length, after.length];
  while (from < Math.min(toA, toB) && before[from] === after[from]) from++;
  for (; from < Math.min(toA, toB) && before[toA - 1] === after[toB - 1]; toB--) toA--;
  return { fromA: offset + from, toA: offset + toA, fromB: offset + from, toB: offset + toB };
}

/**
 * The text is its `pieces`, and an edit changes one to what `replacement` gives. After one to three edits, a text that is
 * not valid has them undone, in any order. Gives the verdict on each text, and "reused" for each that shared a subtree.
 */
export function editAtRandom({ module, parser, pieces, replacement, random, rounds, options }) {
  const parts = [...pieces];
  let tree = parser.parse(parts.join(""));
  let fragments = TreeFragment.addTree(tree);
  const seen = [expectRightTree(module, parser, tree, parts.join(""), options)];
  const edit = (index, piece) => {
    const from = parts.slice(0, index).join("").length;
    const change = changeBetween(parts[index], piece, from);
    parts[index] = piece;
    const text = parts.join("");
    fragments = TreeFragment.applyChanges(fragments, [change], 0);
    if (!random(4)) {
      // As an editor does when its time is up.
      const stopped = parser.startParse(text, fragments);
      let partial = null;
      for (stopped.stopAt(random(text.length + 1)); !partial;) partial = stopped.advance();
      fragments = TreeFragment.addTree(partial, fragments, true);
    }
    const old = subtreesOf(tree);
    tree = parser.parse(text, fragments);
    fragments = TreeFragment.addTree(tree);
    const verdict = expectRightTree(module, parser, tree, text, options);
    seen.push(verdict);
    if (verdict === "valid" && [...subtreesOf(tree)].some((own) => old.has(own))) seen.push("reused");
    return verdict;
  };
  for (let round = 0; round < rounds && parts.length; round++) {
    const originals = new Map();
    let verdict;
    for (let left = 1 + random(3); left--;) {
      const index = random(parts.length);
      if (!originals.has(index)) originals.set(index, parts[index]);
      verdict = edit(index, replacement(parts[index]));
    }
    for (const left = verdict === "valid" ? [] : [...originals]; left.length;)
      edit(...left.splice(random(left.length), 1)[0]);
  }
  return seen;
}
