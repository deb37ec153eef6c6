// One declaration of the runtime → its template: its text, with the names, features and splices in it picked out.
import type { Features, RuntimeSource, SpliceName, Template } from "@gramloom/runtime";
import type { AnyNode, CallExpression, IfStatement, VariableDeclaration } from "acorn";
import { fullAncestor, simple } from "acorn-walk";

export interface Scope {
  /** What the file declares or imports. */
  names: Set<string>;
  /** The code of each constant that is a number, by a name such as `endOfInput` or `Pair.Origin`. */
  numbers: Map<string, string>;
  /** The fields of each state object. */
  states: Map<string, Set<string>>;
  source: RuntimeSource;
}

export function templateOf(declaration: AnyNode, code: string, scope: Scope, file: string): Template {
  const fail = (node: AnyNode, problem: string): never => {
    throw new Error(`runtime/src/${file}: ${problem}\n  ${code.slice(node.start, node.end).split("\n")[0]}`);
  };
  const parents = new Map<AnyNode, AnyNode>();
  fullAncestor(declaration, (node, _, ancestors) => parents.set(node, ancestors.at(-2)!));
  const nodes = [...parents.keys()].sort((a, b) => a.start - b.start || b.end - a.end);

  // Names are replaced without regard to scopes, so none may be hidden.
  const own = declaration.type === "VariableDeclaration" ? declaration.declarations[0] : declaration;
  simple(declaration, {
    Pattern(node) {
      if (node.type === "Identifier" && scope.names.has(node.name) && parents.get(node) !== own)
        fail(node, "A local hides a top-level name.");
    },
  });

  // `const name = uses.feature ? value : 0` is left out with its feature, and the constant stands where the name did.
  const optional = new Map<string, { feature: keyof Features; otherwise: string; node: AnyNode }>();
  for (const node of nodes) {
    if (node.type !== "VariableDeclaration" || node.kind !== "const") continue;
    const [{ id, init }] = node.declarations;
    const feature = init?.type === "ConditionalExpression" && featureOf(init.test);
    if (id.type !== "Identifier" || !feature) continue;
    const { alternate } = init;
    if (alternate.type === "Literal" || isNamed(alternate, "undefined"))
      optional.set(id.name, { feature, otherwise: code.slice(alternate.start, alternate.end), node });
  }

  function between(start: number, end: number): Template {
    const template: Template = [];
    let at = start;
    for (const node of nodes) {
      const replacement = node.start >= at && node.end <= end ? replace(node) : null;
      if (!replacement) continue;
      template.push(code.slice(at, node.start), ...replacement);
      at = node.end;
    }
    return [...template, code.slice(at, end)].filter((part) => part !== "");
  }

  /** A block's statements take the place of the `if` around it, one step further left. */
  function branch(node: AnyNode | null | undefined): Template {
    if (node?.type === "BlockStatement") return outdent(between(node.body[0].start, node.body.at(-1)!.end));
    return node ? between(node.start, node.end) : [];
  }

  /** `if (uses.feature)`, or `if (uses.feature && more)`. */
  function featureStatement(node: IfStatement): Template | null {
    let [first, second]: AnyNode[] = [node.test];
    while (first.type === "LogicalExpression" && first.operator === "&&") [first, second] = [first.left, first.right];
    const feature = featureOf(first);
    if (!feature) return null;
    if (parents.get(node)?.type !== "BlockStatement") fail(node, "A test of a feature must stand in a block.");
    const on = second ? ["if (", ...between(second.start, node.end)] : branch(node.consequent);
    return [{ feature, on, off: branch(node.alternate) }];
  }

  /** A last argument `uses.feature ? value : undefined` is left out with its comma. */
  function optionalArgument(node: CallExpression): Template | null {
    const [before, last] = node.arguments.length > 1 ? node.arguments.slice(-2) : [undefined, node.arguments[0]];
    const feature = last?.type === "ConditionalExpression" && featureOf(last.test);
    if (!feature || !isNamed(last.alternate, "undefined")) return null;
    const on = [before ? ", " : "", ...branch(last.consequent)];
    return [...between(node.start, before?.end ?? last.start), { feature, on, off: [] }, ")"];
  }

  /** `const { a, b } = scanner` */
  function destructuredState({ kind, declarations: [{ id, init }] }: VariableDeclaration): Template | null {
    if (id.type !== "ObjectPattern" || init?.type !== "Identifier" || !isState(init.name)) return null;
    const parts = id.properties.flatMap((property, index) =>
      property.type === "Property" && property.shorthand && property.key.type === "Identifier"
        ? [`${index ? "," : kind} ${property.key.name} = `, { name: property.key.name }]
        : fail(id, "State is destructured by plain names."),
    );
    return [...parts, ";"];
  }

  const isState = (name: string) => scope.names.has(name) && scope.states.has(name);
  const numberFor = (name: string) => (scope.numbers.has(name) ? [`${scope.numbers.get(name)} /* ${name} */`] : null);

  function replace(node: AnyNode): Template | null {
    switch (node.type) {
      case "IfStatement":
        return featureStatement(node);
      case "ConditionalExpression": {
        const feature = featureOf(node.test);
        return feature && [{ feature, on: branch(node.consequent), off: branch(node.alternate) }];
      }
      case "CallExpression":
        return optionalArgument(node);
      case "ExpressionStatement": {
        const call = node.expression;
        const name = call.type === "CallExpression" && isNamed(call.callee, "splice") ? call.arguments[0] : null;
        return name?.type === "Literal" ? [{ splice: name.value as SpliceName }] : null;
      }
      case "VariableDeclaration": {
        const [name, own] = [...optional].find(([, other]) => other.node === node) ?? [];
        if (!own) return destructuredState(node);
        return [{ feature: own.feature, on: [`const ${name} = `, ...branch(node.declarations[0].init), ";"], off: [] }];
      }
      case "Property": {
        const value = node.shorthand ? replace(node.value) : null;
        return value && [`${code.slice(node.key.start, node.key.end)}: `, ...value];
      }
      case "MemberExpression": {
        const [object, member] = memberOf(node) ?? [];
        if (!object || !member || !scope.names.has(object)) return null;
        if (isState(object)) return [{ name: member }];
        return numberFor(`${object}.${member}`) ?? (scope.source[object] ? [{ name: object, member }] : null);
      }
      case "Identifier":
        if (optional.has(node.name)) {
          const { feature, otherwise } = optional.get(node.name)!;
          return [{ feature, on: [node.name], off: [otherwise] }];
        }
        if (!scope.names.has(node.name)) return null;
        if (scope.source[node.name] && !isState(node.name)) return [{ name: node.name }];
        return numberFor(node.name) ?? fail(parents.get(node)!, `A generated module cannot use ${node.name} this way.`);
      default:
        return null;
    }
  }

  return between(declaration.start, declaration.end);
}

function isNamed(node: AnyNode, name: string): boolean {
  return node.type === "Identifier" && node.name === name;
}

function memberOf(node: AnyNode): [object: string, member: string] | null {
  if (node.type !== "MemberExpression" || node.computed || node.optional) return null;
  const { object, property } = node;
  return object.type === "Identifier" && property.type === "Identifier" ? [object.name, property.name] : null;
}

function featureOf(node: AnyNode): keyof Features | null {
  const [object, member] = memberOf(node) ?? [];
  return object === "uses" ? (member as keyof Features) : null;
}

function outdent(template: Template): Template {
  return template.map((part) => {
    if (typeof part === "string") return part.replaceAll("\n  ", "\n");
    return "feature" in part ? { ...part, on: outdent(part.on), off: outdent(part.off) } : part;
  });
}
