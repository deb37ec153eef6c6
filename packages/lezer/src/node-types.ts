// A grammar's vocabulary as Lezer's node types.
import { errorType, TokenKind } from "@gramloom/runtime/encodings";
import type { Vocabulary } from "@gramloom/runtime/incremental";
import { NodeProp, NodeSet, NodeType } from "@lezer/common";

export type { Vocabulary } from "@gramloom/runtime/incremental";

type Token = Vocabulary["tokens"][number];

/** By `TokenKind`, as `tokenize` names them. */
export const tokenKinds = ["unknown", "keyword", "literal", "word", "token", "skip"] as const;

const closingBrackets: Record<string, string | undefined> = { "(": ")", "[": "]", "{": "}" };

/** As in Lezer's own trees, a literal is named by its text. */
export function nameOf({ label, sample }: Token): string {
  return label.startsWith('"') ? sample : label;
}

/** A token of a few marks with a bracket among them, such as `${`, or one such as `url(`, is closed by any that holds its mate. */
export function bracketPairs({ tokens }: Vocabulary): [open: Token, close: Token][] {
  const marks = tokens.filter(
    ({ kind, sample }) => kind !== TokenKind.Skip && /^[^\s\p{L}\d]{1,3}$|[([{]$/u.test(sample),
  );
  const isUnbalanced = ({ sample }: Token) => /[([{]/.test(sample) !== /[)\]}]/.test(sample);
  const brackets = marks.filter(isUnbalanced);
  return brackets.flatMap((open) => {
    const mate = closingBrackets[/[([{]/.exec(open.sample)?.[0] ?? ""];
    const closers = mate ? brackets.filter(({ sample }) => sample.includes(mate)) : [];
    return closers.map((close): [Token, Token] => [open, close]);
  });
}

export function nodeSetOf(vocabulary: Vocabulary): NodeSet {
  const { tokens, nodes } = vocabulary;
  const pairs = bracketPairs(vocabulary).map((pair) => pair.map(nameOf));
  const leaves = tokens.map((token, id) => {
    if (id === errorType) return NodeType.define({ id, name: "⚠", error: true });
    const name = nameOf(token);
    const closers = pairs.flatMap(([open, close]) => (open === name ? close : []));
    const openers = pairs.flatMap(([open, close]) => (close === name ? open : []));
    const props: [NodeProp<readonly string[]>, string[]][] = [];
    if (closers.length) props.push([NodeProp.closedBy, closers]);
    if (openers.length) props.push([NodeProp.openedBy, openers]);
    return NodeType.define({ id, name, props, skipped: token.kind === TokenKind.Skip });
  });
  const branches = nodes.map(({ name }, index) => NodeType.define({ id: tokens.length + index, name, top: !index }));
  return new NodeSet([...leaves, ...branches]);
}

export function shapesOf(
  { tokens, nodes }: Vocabulary,
  keep: readonly string[],
): { rootType: number; passesOn: Uint8Array } {
  const passing = nodes.map(({ name, passesOn }) => +(!!passesOn && !keep.includes(name)));
  return { rootType: tokens.length, passesOn: Uint8Array.from([...tokens.map(() => 0), ...passing]) };
}
