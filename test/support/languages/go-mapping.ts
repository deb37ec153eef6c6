// From the trees of go.grammar to those of go/ast, as reference.go prints them. examples/go/README.md describes it.
import { type Conversions, like, type Mapping, type Node, skip, uncompared } from "./trees.ts";

const spaceAndComments = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;

const spanOf = ({ start, end }: Node) => ({ start, end });

/** Where go/ast has a `Field` without names, the grammar has the type alone. */
const asField = (node: Node) =>
  node.type === "Field" || node.type === "Method"
    ? node
    : { _type: "Field", ...spanOf(node), names: [], typ: node, tag: null };

/** The braces that end `node` are a node of their own in go/ast. The grammar does not record where they open. */
const braces = (_type: string, node: Node, list: unknown) => ({ _type, start: uncompared, end: node.end, list });

function resultsOf({ results }: Node) {
  const node = results as Node | null;
  return node && node.type !== "FieldList" ? { _type: "FieldList", ...spanOf(node), list: [asField(node)] } : node;
}

const funcType = (node: Node, changes = {}) => like(node, { typeParams: null, results: resultsOf(node), ...changes });

/** In go/ast a clause ends with its last statement or its colon, before any semicolon. */
function clauseEnd(node: Node, head: Node | null | undefined, text: string): number {
  const last = (node.body as Node[]).at(-1);
  return last?.end ?? skip(spaceAndComments, text, head?.end ?? node.start + "default".length) + 1;
}

const conversions: Conversions = {
  File(node) {
    const decls = [...(node.imports as Node[]), ...(node.decls as Node[])];
    return like(node, { imports: undefined, decls, end: (decls.at(-1) ?? (node.name as Node)).end });
  },
  ValueSpec: (node) => like(node, { values: node.values ?? [] }),
  FuncDecl: (node) =>
    like(node, {
      typeParams: undefined,
      typ: funcType(node.typ as Node, { start: node.start, typeParams: node.typeParams }),
    }),

  FuncType: (node) => funcType(node),
  FieldList: (node) => like(node, { list: (node.list as Node[]).map(asField) }),
  StructType: (node) => like(node, { fields: braces("FieldList", node, node.fields) }),
  InterfaceType: (node) => like(node, { methods: braces("FieldList", node, (node.methods as Node[]).map(asField)) }),
  Method: (node) => like(node, { _type: "Field", name: undefined, names: [node.name], tag: null }),

  IndexExpr(node) {
    const indices = node.indices as Node[];
    return like(node, indices.length === 1 ? { indices: undefined, index: indices[0] } : { _type: "IndexListExpr" });
  },
  SliceExpr: (node) => like(node, { slice3: node.max !== null }),

  SelectStmt: (node) => like(node, { body: braces("BlockStmt", node, node.body) }),
  SwitchStmt: (node) => like(node, { body: braces("BlockStmt", node, node.body) }),
  TypeSwitchStmt(node) {
    const [name, x] = [node.name as Node | null, node.x as Node];
    const guard = { _type: "TypeAssertExpr", start: x.start, end: uncompared, x, typ: null };
    const assign = name
      ? { _type: "AssignStmt", start: name.start, end: uncompared, lhs: [name], tok: ":=", rhs: [guard] }
      : { _type: "ExprStmt", start: x.start, end: uncompared, x: guard };
    return like(node, { name: undefined, x: undefined, assign, body: braces("BlockStmt", node, node.body) });
  },
  CaseClause(node, text) {
    const list = (node.list ?? []) as Node[];
    return like(node, { list, end: clauseEnd(node, list.at(-1), text) });
  },
  CommClause: (node, text) => like(node, { end: clauseEnd(node, node.comm as Node | null, text) }),
  RecvStmt: (node) => like(node, { _type: "AssignStmt", x: undefined, rhs: [node.x] }),
};

export const goMapping: Mapping = {
  convert: (node, text) => conversions[node.type]?.(node, text) ?? like(node),
  outlines: { File: /[§;]$/, FuncType: /^(func|§)/, CaseClause: /:(.*[§;])?$/s, CommClause: /:(.*[§;])?$/s },
  separators: { File: ";", CaseClause: ";", CommClause: ";" },
};
