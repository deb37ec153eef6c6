// Compares a tree of an example grammar with that of the language's own parser, value by value.

/** A node of an example grammar's tree. */
export interface Node {
  type: string;
  start: number;
  end: number;
  [field: string]: unknown;
}

/** A node as the reference has it. Its kind is in `_type`, since some have a field named `type`. */
export interface ReferenceNode {
  _type: string;
  [field: string]: unknown;
}

/** How a grammar's trees correspond to the reference's. It never sees the reference's tree. */
export interface Mapping {
  /** The counterpart of one node of `text`. Any `Node` in the result, or as the result, is converted in its turn. */
  convert: (node: Node, text: string) => ReferenceNode | Node;
  /**
   * For each type whose span `convert` drops or moves, what the text in that span must look like, with `§` for each
   * child. This holds the spans that the reference cannot.
   */
  outlines: Record<string, RegExp | ((outline: string, node: Node) => boolean)>;
  /** Of those types, the ones that may end in a separator, which must then be inside the span. */
  separators: Record<string, string>;
}

/** In a converted node, stands for an offset that only the reference has, or that the reference has wrong. */
export const uncompared = Symbol("uncompared");

export interface Mismatch {
  /** From the root, such as `body[0].value.elts[1]`. */
  path: string;
  /** The start of the nearest node around it. */
  offset: number;
  ours: string;
  theirs: string;
}

/** A value on the way down a tree. The walks here do not recurse, as a long chain of operators is a deep tree. */
interface Visit {
  value: unknown;
  key: string;
  parent?: Visit;
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;
export const isNode = (value: unknown): value is Node => isObject(value) && "type" in value && !("_type" in value);

function mismatch(visit: Visit, ours: string, theirs: string): Mismatch {
  let [path, offset] = ["", -1];
  for (let step: Visit | undefined = visit; step; step = step.parent) {
    if (step.parent) path = (Array.isArray(step.parent.value) ? `[${step.key}]` : `.${step.key}`) + path;
    if (offset < 0 && isNode(step.value)) offset = step.value.start;
  }
  return { path: path.slice(1), offset, ours, theirs };
}

function show(value: unknown): string {
  if (value === undefined) return "nothing";
  if (Array.isArray(value)) return `[${value.map(show).join(", ")}]`;
  if (!isObject(value) || !("_type" in value || "type" in value)) return JSON.stringify(value);
  const span = typeof value.start === "number" && typeof value.end === "number" ? ` ${value.start}-${value.end}` : "";
  return String(value._type ?? value.type) + span;
}

/** The first place where the converted tree has another value than the reference's, or a field more or less. */
function firstDifference(tree: Node, reference: ReferenceNode, text: string, { convert }: Mapping): Mismatch | null {
  const pending: (Visit & { theirs: unknown })[] = [{ value: tree, theirs: reference, key: "" }];
  for (let visit; (visit = pending.pop());) {
    const { theirs } = visit;
    let ours = visit.value;
    try {
      while (isNode(ours)) ours = convert(ours, text);
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      return mismatch(visit, `${show(ours)}, which the mapping cannot read: ${error.message}`, show(theirs));
    }
    if (!isObject(ours) || !isObject(theirs) || ours._type !== theirs._type || ours.length !== theirs.length)
      return mismatch(visit, show(ours), show(theirs));
    for (const key of Object.keys({ ...theirs, ...ours }).reverse()) {
      if (ours[key] !== theirs[key] && ours[key] !== uncompared)
        pending.push({ value: ours[key], theirs: theirs[key], key, parent: visit });
    }
  }
  return null;
}

/** A node whose children overlap or stick out of it, or whose text does not fit its outline. */
function misplacedNode(tree: Node, text: string, { outlines, separators }: Mapping): Mismatch | null {
  const pending: Visit[] = [{ value: tree, key: "" }];
  for (let visit; (visit = pending.pop());) {
    const { value } = visit;
    if (!isObject(value)) continue;
    for (const key in value) if (isObject(value[key])) pending.push({ value: value[key], key, parent: visit });
    if (!isNode(value)) continue;

    const children = Object.values(value).flat().filter(isNode);
    let [outline, offset] = ["", value.start];
    for (const child of children.sort((a, b) => a.start - b.start)) {
      if (child.start < offset || child.end > value.end)
        return mismatch(visit, `${show(value)} with ${show(children)}`, "children side by side within their parent");
      outline += `${text.slice(offset, child.start)}§`;
      offset = child.end;
    }
    outline += text.slice(offset, value.end);
    const expected = outlines[value.type] ?? /^/;
    const fits = expected instanceof RegExp ? expected.test(outline) : expected(outline, value);
    const isInText = 0 <= value.start && value.start <= value.end && value.end <= text.length;
    if (!fits || !isInText || (value.type in separators && text[value.end] === separators[value.type]))
      return mismatch(visit, `${show(value)} over ${show(outline)}`, "a span over the whole construct and no more");
  }
  return null;
}

export function compareTrees(tree: Node, reference: ReferenceNode, text: string, mapping: Mapping): Mismatch | null {
  return firstDifference(tree, reference, text, mapping) ?? misplacedNode(tree, text, mapping);
}

/** One conversion for each type that needs more than a `_type`. */
export type Conversions = Record<string, (node: Node, text: string) => ReferenceNode | Node>;

/** The node under the reference's name for it, with some fields added or replaced. One set to `undefined` is dropped. */
export function like({ type, ...fields }: Node, changes: Record<string, unknown> = {}): ReferenceNode {
  return { _type: type, ...fields, ...changes };
}

/** For a node that a conversion takes apart, so that its type is never compared. */
export function ofType(type: string, node: unknown): Node {
  if (isNode(node) && node.type === type) return node;
  throw new TypeError(`${show(node)} is no ${type}`);
}

/** The offset after what the sticky pattern matches at `offset`. */
export function skip(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return offset + (pattern.exec(text)?.[0].length ?? 0);
}
