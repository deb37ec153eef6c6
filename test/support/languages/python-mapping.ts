// From the trees of python.grammar to those of ast, as reference.py prints them. examples/python/README.md describes it.
import { scalarOf } from "./python-literals.ts";
import { convertStrings, stringOutlines } from "./python-strings.ts";
import { type Conversions, isNode, like, type Mapping, type Node, ofType, skip } from "./trees.ts";

const pairsOf = (table: string) =>
  Object.fromEntries(table.split(/,\s*/).map((pair) => pair.split(": ") as [string, string]));
const unaryOperators = pairsOf("+: UAdd, -: USub, ~: Invert, not: Not");
const operators = pairsOf(`+: Add, -: Sub, *: Mult, @: MatMult, /: Div, //: FloorDiv, %: Mod, **: Pow,
  <<: LShift, >>: RShift, &: BitAnd, ^: BitXor, |: BitOr, and: And, or: Or,
  ==: Eq, !=: NotEq, <: Lt, <=: LtE, >: Gt, >=: GtE, in: In, in not: NotIn, is: Is, is not: IsNot`);

const noSpan = { start: undefined, end: undefined };
const spaceAndComments = /(?:[\s\\]|#.*)*/y;

/** Python reads identifiers in this normal form. */
const identifier = (name: unknown) => (typeof name === "string" ? name.normalize("NFKC") : name);
const dotted = (name: unknown) => identifier(Array.isArray(name) ? name.join(".") : name);

/** The statements of a block, which is `null` if it is left out, and an `If` for an `elif`. */
const statements = (block: unknown) =>
  block === null ? [] : [block].flat().flatMap((item) => (isNode(item) && item.type === "Line" ? item.body : item));

/** The node, with the given fields as arrays of statements. */
const withBlocks = (node: Node, fields: string[], changes = {}) =>
  like(node, { ...Object.fromEntries(fields.map((field) => [field, statements(node[field])])), ...changes });

/** In ast, a definition begins after its decorators. */
function definition(node: Node, text: string, changes = {}) {
  const decorator = (node.decorator_list as Node[]).at(-1);
  const start = decorator ? skip(spaceAndComments, text, decorator.end) : node.start;
  return withBlocks(node, ["body"], { start, name: identifier(node.name), ...changes });
}

/** In ast, a `*a` after a keyword is among the positional arguments. */
function splitArguments(node: Node, positional: string) {
  const items = node.keywords === null ? [] : (ofType("Keywords", node.keywords).items as Node[]);
  return {
    [positional]: [...(node[positional] as Node[]), ...items.filter(({ type }) => type === "Starred")],
    keywords: items.filter(({ type }) => type !== "Starred"),
  };
}

/** The node and the left operands that continue it without brackets, leftmost first. */
function chainOf(node: Node, continues: (left: Node) => boolean): Node[] {
  const chain = [node];
  for (let left = node.left as Node; left.type === node.type && continues(left); left = left.left as Node)
    chain.unshift(left);
  return chain;
}

const conditional = (node: Node) => withBlocks(node, ["body", "orelse"]);
const tryStatement = (node: Node) => withBlocks(node, ["body", "orelse", "finalbody"]);
const declaration = (node: Node) => like(node, { names: (node.names as string[]).map(identifier) });

const conversions: Conversions = {
  Module: (node) => withBlocks(node, ["body"], noSpan),
  If: conditional,
  While: conditional,
  For: conditional,
  AsyncFor: conditional,
  With: (node) => withBlocks(node, ["body"]),
  AsyncWith: (node) => withBlocks(node, ["body"]),
  WithItem: (node) => like(node, { _type: "withitem", ...noSpan }),
  Try: tryStatement,
  TryStar: tryStatement,
  ExceptHandler: (node) =>
    withBlocks(node, ["body"], { exception: undefined, type: node.exception, name: identifier(node.name) }),
  FunctionDef: definition,
  AsyncFunctionDef: definition,
  ClassDef: (node, text) => definition(node, text, splitArguments(node, "bases")),

  ExprStatement: (node) => like(node, { _type: "Expr" }),
  AugAssign: (node) => like(node, { op: operators[(node.op as string).slice(0, -1)] }),
  AnnAssign: (node) => like(node, { simple: Number((node.target as Node).type === "Name") }),
  Global: declaration,
  Nonlocal: declaration,
  ImportFrom: (node) =>
    like(node, {
      dots: undefined,
      level: (node.dots as string[]).reduce((sum, dots) => sum + dots.length, 0),
      module: dotted(node.module),
      names:
        node.names === "*"
          ? [{ _type: "alias", start: node.end - 1, end: node.end, name: "*", asname: null }]
          : node.names,
    }),
  Alias: (node) => like(node, { _type: "alias", name: dotted(node.name), asname: identifier(node.asname) }),

  Arguments(node) {
    const defaultsOf = (...lists: unknown[]) => (lists.flat() as Node[]).map((arg) => arg.default);
    const defaults = defaultsOf(node.posonlyargs, node.args, node.vararg ?? [], node.kwarg ?? []).filter(
      (value) => value !== null,
    );
    return like(node, { _type: "arguments", ...noSpan, defaults, kw_defaults: defaultsOf(node.kwonlyargs) });
  },
  Arg(node) {
    const beforeDefault = (node.annotation as Node | null)?.end ?? node.start + (node.arg as string).length;
    const end = node.default ? beforeDefault : node.end;
    return like(node, { _type: "arg", end, arg: identifier(node.arg), default: undefined });
  },

  Parenthesized: (node) => node.value as Node,
  BoolOp(node) {
    const chain = chainOf(node, (left) => left.op === node.op);
    const values = [chain[0].left, ...chain.map(({ right }) => right)];
    return like(node, { op: operators[node.op as string], left: undefined, right: undefined, values });
  },
  Compare(node) {
    const chain = chainOf(node, () => true);
    return like(node, {
      left: chain[0].left,
      ops: chain.map(({ op, not }) => operators[not ? `${op as string} not` : (op as string)]),
      comparators: chain.map(({ right }) => right),
      op: undefined,
      not: undefined,
      right: undefined,
    });
  },
  BinOp: (node) => like(node, { op: operators[node.op as string] }),
  UnaryOp: (node) => like(node, { op: unaryOperators[node.op as string] }),
  Call: (node) => like(node, splitArguments(node, "args")),
  Keyword: (node) => like(node, { _type: "keyword", arg: identifier(node.arg) }),
  Attribute: (node) => like(node, { attr: identifier(node.attr) }),
  Name: (node) => like(node, { id: identifier(node.id) }),
  Dict(node) {
    const items = node.items as Node[];
    const keys = items.map((item) => (item.type === "DoubleStarred" ? null : ofType("Pair", item).key));
    return like(node, { items: undefined, keys, values: items.map(({ value }) => value) });
  },
  Comprehension: (node) =>
    like(node, { _type: "comprehension", ...noSpan, async: undefined, is_async: Number(node.async !== null) }),
  Constant: (node, text) =>
    /['"]$/.test(node.value as string)
      ? convertStrings(node, text)
      : like(node, { value: scalarOf(node.value as string) }),
  JoinedStr: convertStrings,
  Concatenation: convertStrings,

  MatchCase: (node) => withBlocks(node, ["body"], { _type: "match_case", ...noSpan }),
  MatchAs: (node) => like(node, { name: identifier(node.name) }),
  MatchStar: (node) => like(node, { name: identifier(node.name) }),
  MatchSingleton: (node) => like(node, { value: scalarOf(node.value as string) }),
  MatchMapping(node) {
    const items = (node.items as Node[]).map((item) => ofType("KeyPattern", item));
    const [keys, patterns] = [items.map(({ key }) => key), items.map(({ pattern }) => pattern)];
    return like(node, { items: undefined, keys, patterns, rest: identifier(node.rest) });
  },
  MatchClass(node) {
    const keywords = ((node.keywords ?? []) as Node[]).map((item) => ofType("KeywordPattern", item));
    return like(node, {
      keywords: undefined,
      kwd_attrs: keywords.map(({ arg }) => identifier(arg)),
      kwd_patterns: keywords.map(({ pattern }) => pattern),
    });
  },
};

export const pythonMapping: Mapping = {
  convert: (node, text) => conversions[node.type]?.(node, text) ?? like(node),
  outlines: {
    Module: /^(§(.*[§;])?)?$/s,
    Line: /^§.*[§;]$/s,
    WithItem: /^§(.*§)?$/s,
    FunctionDef: /^(@|def)/,
    AsyncFunctionDef: /^(@|async)/,
    ClassDef: /^(@|class)/,
    Arguments: /^(\(.*\)|lambda.*:)$/s,
    Arg: /^[^=]*$|§$/,
    Parenthesized: /^\(.*\)$/s,
    BoolOp: /^§.*§$/s,
    Compare: /^§.*§$/s,
    Keywords: /^§(.*[§,])?$/s,
    Pair: /^§.*§$/s,
    DoubleStarred: /^\*\*.*§$/s,
    Comprehension: /^(async|for).*§$/s,
    Tuple: /^(\(.*\)|§|§.*[§,])$/s,
    ...stringOutlines,
    MatchCase: /^case.*[§;]$/s,
    KeyPattern: /^§.*[§)]$/s,
    KeywordPattern: (outline, { arg }) => outline.startsWith(arg as string) && /[§)]$/.test(outline),
  },
  separators: { Module: ";", Line: ";", MatchCase: ";", Keywords: "," },
};
