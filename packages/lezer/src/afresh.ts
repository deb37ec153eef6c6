// For a grammar without LR tables: the tree of `recover`, given to the builder as the incremental parser would give it.
import type { ParseOptions, Tree } from "@gramloom/library/parser-module";
import { errorType, TokenKind } from "@gramloom/runtime/encodings";
import type { Builder, Job, Progress, Vocabulary } from "@gramloom/runtime/incremental";
import type { LezerModule } from "./options.ts";

/** A stopped parse reads this much more, so that the errors at its end lie past the stop. */
const pastStop = 2000;

export function parseAfresh(job: Job, module: LezerModule, options: ParseOptions, vocabulary: Vocabulary): Progress {
  let end = 0;
  let expected: string[] = [];
  return {
    offset: () => end,
    advance(stop) {
      end = Math.min(job.length, stop + pastStop);
      const text = job.read(0, end);
      if (job.isPrefix) expected = module.complete(text, { ...options, recover: true });
      else replay(module.recover(text, options).tree, text, job.builder, vocabulary);
      return true;
    },
    expected: () => expected,
  };
}

function replay(root: Tree, text: string, builder: Builder, { tokens, nodes, indent, dedent }: Vocabulary): void {
  // Of tokens with one label, the first is the one that the others are twins of.
  const leafTypes = new Map(tokens.map(({ label }, type): [string, number] => [label, type]).reverse());
  const nodeTypes = new Map(nodes.map(({ name }, index) => [name, tokens.length + index]));
  const isTrivia = ({ type }: Tree) =>
    type === "$ByteOrderMark" || tokens[leafTypes.get(type)!]?.kind === TokenKind.Skip;
  const addLeaf = (leaf: Tree) => {
    const { type: label, start, end } = leaf;
    const type = label === "$Text" ? errorType : leafTypes.get(label)!;
    const isShown = isTrivia(leaf)
      ? /\S/.test(text.slice(start, end))
      : start < end || type === indent || type === dedent;
    if (isShown) builder.leaf(type, start, end);
  };

  // `recover` has stretched the entry's node over the skips around it.
  const all = root.children!;
  const first = Math.max(
    all.findIndex((child) => !isTrivia(child)),
    0,
  );
  const limit = all.findLastIndex((child) => !isTrivia(child)) + 1;
  all.slice(0, first).forEach(addLeaf);
  const open = [{ node: { ...root, children: all.slice(first, limit) } as Tree, next: 0, mark: builder.count }];
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const { node, mark } = top;
    const child = node.children![top.next++];
    if (child?.children) open.push({ node: child, next: 0, mark: builder.count });
    else if (child) addLeaf(child);
    if (child) continue;
    open.pop();
    const parent = open.at(-1);
    const type = nodeTypes.get(node.type) ?? errorType;
    const continuesList = parent?.next === 1 && parent.node.type === node.type && nodes[type - tokens.length]?.isList;
    if (type === errorType && node.start === node.end) builder.missing(node.start);
    else if (builder.count > mark && !continuesList) builder.close(type, mark);
  }
  all.slice(limit).forEach(addLeaf);
}
