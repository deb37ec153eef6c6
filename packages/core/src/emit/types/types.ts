// The resolved grammar → TypeScript declarations.
import { allSequences } from "../../grammar/exprs.ts";
import type { Alternative, Capture, Expr, Grammar, Rule, Sequence } from "../../grammar/model.ts";
import { buildsNode, hasChildren } from "../../grammar/nodes.ts";
import type { Engine } from "../../options.ts";
import { type Place, textAt } from "../../source.ts";
import { groupBy, unique } from "../../support/collections.ts";
import { components } from "../../support/components.ts";
import { block, printConstant, propertyKey, quote } from "../code.ts";
import { enclosed, replaceNames, unionMembers } from "./annotations.ts";
import { moduleDeclarations } from "./module-types.ts";
import { typeNames } from "./type-names.ts";
import { unusedAliases, withoutUnusedImports } from "./unused.ts";

/** The members of a union. Arrays and objects are functions, since they name types that may not have names yet. */
type Union = (string | Rule | { node: string } | (() => string))[];

export function emitTypes(grammar: Grammar, engine: Engine): string {
  const types = grammarTypes(grammar, "unknown");
  const entries = grammar.entries.map((rule): [string, string] => [rule.name, types.nameOf(rule.wraps ?? rule)]);
  const code = moduleDeclarations(grammar, engine, entries, [...types.nodeNames], types.context);
  for (const name of unusedAliases(types.aliases, [code, ...[...types.interfaces.values()].flat()]))
    types.aliases.delete(name);
  return withoutUnusedImports(types.module(code));
}

/** The types of a grammar's values, as TypeScript. `undeclared` is that of an action whose rule declares none. */
export function grammarTypes(grammar: Grammar, undeclared: "unknown" | "any") {
  const names = typeNames(grammar);
  const rules = grammar.rules.filter(({ origin }) => origin !== "group");
  const typed = new Set(rules);
  const declared = new Map(rules.filter(({ origin }) => origin === "declared").map((rule) => [rule.name, rule]));
  const ruleNames = new Map<Rule, string>();
  const nodeNames = new Map<string, string>();

  const textOf = (member: Union[number]) =>
    typeof member === "string"
      ? member
      : typeof member === "function"
        ? member()
        : "node" in member
          ? (nodeNames.get(member.node) ?? "unknown")
          : ruleNames.get(member)!;
  const members = (union: Union) => unique(union.map(textOf));
  const print = (union: Union) => (union.length === 1 ? textOf(union[0]) : members(union).join(" | ")) || "never";
  const arrayOf = (union: Union) => () => {
    // Printed once, or nested lists would take exponential time.
    const all = members(union);
    const element = print(all);
    return all.length > 1 || element.startsWith("(") ? `(${element})[]` : `${element}[]`;
  };
  const tupleOf = (captures: Capture[]) => () => `[${captures.map((capture) => print(ofCapture(capture))).join(", ")}]`;

  function ofCapture({ exprs, many, optional }: Capture): Union {
    const union = exprs.length === 1 ? ofExpr(exprs[0]) : exprs.flatMap(ofExpr);
    return many ? [arrayOf(union)] : optional ? [...union, "null"] : union;
  }

  function ofExpr(expr: Expr): Union {
    switch (expr.kind) {
      case "token": {
        const { tokens, lexer } = grammar.lexicon;
        if (lexer)
          return expr.tokens.flatMap((id) => (tokens[id].annotation ? ofType(tokens[id].annotation) : "string"));
        const literals = expr.tokens.map((id) => tokens[id].literal);
        return literals.every((literal) => literal && !literal.caseless)
          ? literals.map((literal) => quote(literal!.text))
          : ["string"];
      }
      case "rule":
        return typed.has(expr.rule) ? [expr.rule] : [undeclared];
      case "optional":
        return [...ofExpr(expr.body), "null"];
      case "repeat":
        return [arrayOf(ofExpr(expr.body))];
      case "group":
        return expr.alternatives.flatMap((sequence) => ofSequence(sequence));
      default:
        return ["null"];
    }
  }

  function ofAnnotation({ rule: owner, annotation: extended }: Alternative): Union {
    const annotation = extended ?? owner.annotation;
    return annotation ? ofType(annotation, owner) : [undeclared];
  }

  /** A member that names a rule or a parameter stays that, since it may lead back to the rule that it stands in. */
  function ofType(annotation: Place, { declaredName, parameters }: Partial<Rule> = {}): Union {
    const { file } = annotation;
    const ofParameter = (name: string): Union | null => {
      const expr = names.isImported(name, file) ? undefined : parameters?.get(name);
      return expr === undefined ? null : expr ? ofExpr(expr) : [undeclared];
    };
    return unionMembers(textAt(annotation)).flatMap((member): Union => {
      // A rule that is named after its type means the global one. So does a name with arguments, as no rule's takes any.
      const isOwnName = member === declaredName;
      const rule = isOwnName || names.isOutside(member, file) ? undefined : declared.get(member);
      const replace = (name: string, isGeneric: boolean) => {
        const union = ofParameter(name);
        return union ? enclosed(print(union)) : names.resolve(name, file, isOwnName || isGeneric);
      };
      return ofParameter(member) ?? [rule ?? (() => enclosed(replaceNames(member, replace)))];
    });
  }

  function ofSequence({ shape }: Sequence): Union {
    switch (shape?.kind) {
      case "node":
        return [{ node: shape.type }];
      case "object":
        return [
          () =>
            `{ ${shape.captures.map((capture) => `${key(capture.label!)}: ${print(ofCapture(capture))}`).join("; ")} }`,
        ];
      case "tuple":
        return [tupleOf(shape.captures)];
      case "single":
        return ofCapture(shape.captures[0]);
      default:
        return ["null"];
    }
  }

  // An alias may not be a member of its own union, so rules that pass on each other's values share their members.
  const own = new Map(
    rules.map((rule) => [
      rule,
      rule.alternatives.flatMap((alternative) =>
        alternative.shape.kind === "action" ? ofAnnotation(alternative) : ofSequence(alternative),
      ),
    ]),
  );
  const isRule = (member: Union[number]) => typeof member === "object" && "alternatives" in member;
  const unions = new Map<Rule, Union>();
  for (const component of components(rules, (rule) => own.get(rule)!.filter(isRule))) {
    const shared = component
      .flatMap((rule) => own.get(rule)!)
      .filter((member) => !isRule(member) || !component.includes(member));
    for (const rule of component) unions.set(rule, shared);
  }

  const isItsNode = (rule: Rule) =>
    unions.get(rule)!.every((member) => typeof member === "object" && "node" in member && member.node === rule.name);
  for (const rule of declared.values()) ruleNames.set(rule, names.claim(rule.name));
  for (const type of grammar.nodes.keys()) {
    const namesake = declared.get(type);
    nodeNames.set(
      type,
      namesake && isItsNode(namesake) ? ruleNames.get(namesake)! : names.claim(namesake ? `${type}Node` : type),
    );
  }
  for (const rule of rules) if (!ruleNames.has(rule)) ruleNames.set(rule, `$${rule.declaredName}_${ruleNames.size}`);

  const exporting = (name: string) => (name.startsWith("$") ? "" : "export ");
  const aliases = new Map(
    rules.filter((rule) => !isItsNode(rule)).map((rule) => [ruleNames.get(rule)!, print(unions.get(rule)!)]),
  );
  const shapes = allSequences(grammar)
    .filter(buildsNode)
    .map(({ shape }) => shape);
  const interfaces = [...groupBy(shapes, ({ type }) => type)].map(([type, builders]): [string, string[]] => {
    const fields = grammar.nodes.get(type)!.map(({ name, alwaysArray }) => {
      const union = builders.flatMap((shape): Union => {
        if (name === "children" && hasChildren(shape)) return [tupleOf(shape.captures)];
        const constant = shape.constants.find((field) => field.name === name);
        if (constant) return [printConstant(constant.value)];
        const capture = shape.captures.find(({ label }) => label === name);
        // An empty array already fits the other arrays, but not a tuple.
        return capture ? ofCapture(capture) : !alwaysArray ? ["null"] : ["[]"];
      });
      const all = members(union);
      const fitsArray = all.some((member) => member !== "[]" && member.endsWith("[]"));
      return `${key(name)}: ${all.filter((member) => member !== "[]" || !fitsArray).join(" | ")};`;
    });
    return [
      nodeNames.get(type)!,
      [`${key(grammar.typeKey)}: ${quote(type)};`, "start: number;", "end: number;", ...fields],
    ];
  });

  const contexts = grammar.contextTypes.map((place) => print(ofType(place)));

  return {
    names,
    nodeNames,
    /** By name, what each alias stands for and the fields of each interface. */
    aliases,
    interfaces: new Map(interfaces),
    /** Null if no file declares it. */
    context: contexts.length > 1 ? contexts.map(enclosed).join(" & ") : (contexts.at(0) ?? null),
    nameOf: (rule: Rule) => ruleNames.get(rule)!,
    ofCapture: (capture: Capture) => print(ofCapture(capture)),
    ofExpr: (expr: Expr) => print(ofExpr(expr)),
    ofType: (annotation: Place, owner?: Rule) => print(ofType(annotation, owner)),
    /** A module that declares them all, and then this code. To be called last, once all imports are known. */
    module(code: string): string {
      const { imports, exports } = names.declarations();
      const parts = [
        ["// Generated by Gramloom. Edit the grammar instead.", ...imports].join("\n"),
        [...aliases].map(([name, type]) => `${exporting(name)}type ${name} = ${type};`).join("\n"),
        ...interfaces.map(([name, fields]) => block(`${exporting(name)}interface ${name}`, fields).join("\n")),
        code,
        exports.length ? `export type { ${exports.join(", ")} };` : "export {};",
      ];
      return `${parts.filter(Boolean).join("\n\n")}\n`;
    },
  };
}

export type GrammarTypes = ReturnType<typeof grammarTypes>;

function key(name: string): string {
  return name === "__proto__" ? name : propertyKey(name);
}
