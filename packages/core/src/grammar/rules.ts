// Rule declarations → rules, with every template instantiated for each list of arguments that it is given.
import { LimitExceeded, limits } from "../limits.ts";
import { type Place, placeOf, type Span } from "../source.ts";
import { getOrAdd } from "../support/collections.ts";
import { plural } from "../support/text.ts";
import type * as Syntax from "../syntax/notation.generated.js";
import { readScript, type Script } from "../syntax/typescript.ts";
import { readConstants } from "./constants.ts";
import { applySettings, readFlags } from "./flags.ts";
import type { Declared } from "./load.ts";
import type { Action, Alternative, Capture, Element, Expr, Rule, Sequence } from "./model.ts";
import { checkName, displayNameOf, reportDuplicate } from "./names.ts";
import { applyMarks } from "./precedence.ts";
import { anyWord, applyBounds, type Context, lookUp, placeholder, ruleLeaf, tokensOf } from "./references.ts";
import { resolveRestriction } from "./restrictions.ts";
import { captureValue, type Frame, isActionLabel, newFrame, shapeOf, useLabel, visibleLabels } from "./shapes.ts";
import { spanParameter } from "./spans.ts";
import { type Argument, argumentOf, displayName, lists, printAlternative, type Scope } from "./templates.ts";
import { asTokenChoice } from "./token-choice.ts";

/** Where an item stands. */
interface Site {
  scope: Scope;
  rule: Rule;
  frame: Frame | null;
  /** Whether the labels of a group here belong to `frame`. */
  hoists: boolean;
  /** Whether the alternative has a level or a `has` clause, which reach into its groups. */
  marked: boolean;
  depth: number;
}

/** The fields are written out, since this runs for every item and a spread is slower. */
function within(site: Site, frame: Frame | null, hoists: boolean, depth = site.depth): Site {
  return { scope: site.scope, rule: site.rule, frame, hoists, marked: site.marked, depth };
}

export interface ResolvedRules {
  all: Rule[];
  /** The rules that are not templates, by name. */
  named: Map<string, Rule>;
}

export function resolveRules(declarations: Declared<Syntax.RuleDeclaration>[], context: Context): ResolvedRules {
  const { names, table, report } = context;
  const instances = new Map<string, Rule>();
  const pending: { rule: Rule; declared: Declared<Syntax.RuleDeclaration>; args: (Argument | null)[] }[] = [];
  const groupRules = new Map<string | object, Rule>();
  const scripts = new Map<Span, Script>();
  const argumentExprs = new Map<string, Expr>();
  let items = 0;

  function instantiate({ node, file }: Declared<Syntax.RuleDeclaration>, args: (Argument | null)[], use: Place): Rule {
    const declaredName = node.name.text;
    const key = args.length ? `${declaredName}<${args.map((arg) => arg?.text ?? "…").join(", ")}>` : declaredName;
    if (
      args.length &&
      (key.length > limits.templateArgumentLength || instances.size > limits.templateInstances + declarations.length)
    ) {
      throw new LimitExceeded(
        use,
        `The template ${declaredName} never stops growing: each use of it needs a larger one.`,
      );
    }
    return getOrAdd(instances, key, () => {
      if (instances.size === limits.rules)
        throw new LimitExceeded(use, `A grammar may have ${limits.rules} rules, counting each use of a template.`);
      const rule: Rule = {
        name: displayName(key),
        origin: args.length ? "instance" : "declared",
        declaredName,
        displayName: displayNameOf(node.display, file, report),
        alternatives: [],
        annotation: node.annotation && placeOf(file, node.annotation),
        general: node.general !== null,
        nullable: false,
        mayBeBlank: false,
        place: placeOf(file, node.name),
      };
      pending.push({ rule, declared: { node, file }, args });
      return rule;
    });
  }

  function alternative(node: Syntax.Alternative, site: Site, annotation?: Place): Alternative {
    const { rule } = site;
    const { elements, shape, guard, place } = sequence(node, within(site, null, false), rule.declaredName);
    return { elements, guard, place, shape: shape!, rule, level: null, clauses: [], lone: false, annotation };
  }

  function sequence(node: Syntax.Alternative, site: Site, ruleName: string | null): Sequence {
    const { file } = site.scope;
    if (node.elements.length > limits.sequence)
      throw new LimitExceeded(placeOf(file, node), `A sequence may have ${limits.sequence} items.`);
    const hoisted = site.hoists && !node.node;
    const frame = hoisted ? site.frame! : newFrame(site.frame, node.action !== null);
    const labelsBefore = frame.uses.length;
    const picks: Element[] = [];
    const elements = node.elements.map((part) => {
      const isMarked = part.type === "Labelled" || part.type === "Picked";
      const expr = element(isMarked ? part.item : part, within(site, frame, !isMarked));
      const capture =
        part.type === "Labelled" ? useLabel(frame, part.label.text, placeOf(file, part.label), expr) : null;
      const result = { expr, capture };
      if (part.type === "Picked") picks.push(result);
      return result;
    });
    const hasLabels = frame.uses.length > labelsBefore;
    const pick = node.elements.find(({ type }) => type === "Picked");
    if (pick && (hasLabels || node.node) && !frame.hasAction) {
      const other = node.node ? "`->`" : "a label";
      report(
        "mixed-value",
        placeOf(file, pick),
        `\`@\` makes this item the value, but ${other} asks for a node. Keep one of the two.`,
      );
    }
    const place = placeOf(file, node);
    const guard = node.guards.length ? readFlags(node.guards, file, context) : undefined;
    if (hoisted && hasLabels) return { elements, shape: null, guard, place };
    const own = node.action && action(node.action, site, [...frame.labels.values()]);
    const draft = {
      elements,
      picks,
      frame: hoisted ? null : frame,
      action: own,
      node: node.node?.text ?? null,
      constants: readConstants(node.constants, file, report),
      ruleName,
    };
    return { elements, shape: shapeOf(draft, context.typeKey, report), guard, place };
  }

  function action(node: Span, { scope, rule }: Site, labels: Capture[]): Action {
    const place = placeOf(scope.file, node);
    const script = getOrAdd(scripts, node, () => readScript(place, report));
    const captures = labels.filter(({ label }) => script.mentions.has(label!) && isActionLabel(label!));
    captures.push(...spanParameter(script, place, labels, report));
    return { javascript: script.javascript, mentions: script.mentions, owner: rule.declaredName, captures, place };
  }

  function element(node: Syntax.Element, outer: Site): Expr {
    const site = within(outer, outer.frame, outer.hoists, outer.depth + 1);
    const place = placeOf(site.scope.file, node);
    if (site.depth > 2 * limits.nesting)
      throw new LimitExceeded(place, `The template ${site.rule.declaredName} nests its arguments too deeply.`);
    if (++items > limits.items)
      throw new LimitExceeded(place, `A grammar may have ${limits.items} items, counting each use of a template.`);
    switch (node.type) {
      case "Literal":
        return { kind: "token", tokens: [table.tokenOf.get(node)!.id], place };
      case "Reference": {
        const expr = applyBounds(reference(node, site, place), node.bounds, site.scope, context);
        return applySettings(expr, node.settings, site.scope.file, context);
      }
      case "Suffixed": {
        const body = element(node.item, site);
        if (node.suffix === "?") return { kind: "optional", body, place };
        return { kind: "repeat", body, min: node.suffix === "+" ? 1 : 0, separator: null, trailing: false, place };
      }
      case "Group":
        return node.alternatives.length ? group(node.alternatives, site, place) : { kind: "nothing", place };
      case "Labelled":
      case "Picked": {
        // Only a template's argument gets here. It is a group of one.
        const { start, end } = node;
        return group(
          [
            {
              type: "Alternative",
              start,
              end,
              guards: [],
              elements: [node],
              level: null,
              clauses: [],
              node: null,
              constants: [],
              action: null,
            },
          ],
          site,
          place,
        );
      }
      case "AnyWord":
        return { kind: "token", tokens: anyWord(place, context), place };
      case "Lookahead":
      case "EndOfInput":
      case "Gap":
        return resolveRestriction(node, site.scope, context);
      case "MidAction":
        return { kind: "do", action: action(node.action, site, visibleLabels(site.frame)), place };
    }
  }

  function parameter(name: Syntax.Name, site: Site): Expr {
    const argument = site.scope.args.get(name.text);
    if (!argument) return placeholder(placeOf(site.scope.file, name));
    const expr = element(argument.item, { ...site, scope: argument.scope, frame: null, hoists: false });
    argumentExprs.set(argument.text, expr);
    return expr;
  }

  function reference({ name, args }: Syntax.Reference, site: Site, place: Place): Expr {
    const takes = (count: number) => {
      if (args.length === count) return true;
      const wanted = count ? plural(count, "argument") : "no arguments";
      report("bad-reference", place, `${name.text} takes ${wanted}, but is given ${args.length}.`);
      return false;
    };
    if (site.scope.args.has(name.text)) return takes(0) ? parameter(name, site) : placeholder(place);

    // A rule of the user's may share a list's name, and gives way only where it could not be meant.
    const own = names.definitions.get(name.text)?.node;
    const list = lists.get(name.text);
    if (list && (!own || (args.length && !("parameters" in own && own.parameters.length)))) {
      if (!takes(2)) return placeholder(place);
      const [body, separator] = args.map((arg) => element(arg, { ...site, hoists: false }));
      return { kind: "repeat", body, separator, ...list, place };
    }

    const found = lookUp(name, site.scope, context);
    if (!found) return placeholder(place);
    const { node, file } = found;
    if (node.type === "TokenDeclaration")
      return takes(0) ? { kind: "token", tokens: tokensOf(found, context), place } : placeholder(place);
    if (!takes(node.parameters.length)) return placeholder(place);
    return ruleLeaf(
      instantiate(
        { node, file },
        args.map((arg) => argumentOf(arg, site.scope)),
        place,
      ),
      place,
    );
  }

  function group(nodes: Syntax.Alternative[], site: Site, place: Place): Expr {
    const alternatives = nodes.map((node): Sequence => {
      const misplaced = node.level ?? node.clauses[0];
      if (misplaced) {
        const what = node.level ? "A level" : "`has`";
        report(
          "syntax",
          placeOf(site.scope.file, misplaced),
          `${what} belongs to a rule's alternative. Move it after the group.`,
        );
      }
      if (!node.action) return sequence(node, site, null);
      const own = placeOf(site.scope.file, node);
      const call = { expr: ruleLeaf(groupRule(node, site, own), own), capture: null };
      return { elements: [call], shape: { kind: "single", captures: [captureValue(call)] }, place: own };
    });
    const isGuarded = alternatives.some(({ guard }) => guard);
    return (
      (isGuarded ? null : asTokenChoice(alternatives, place, table.lexicon)) ?? { kind: "group", alternatives, place }
    );
  }

  function groupRule(node: Syntax.Alternative, site: Site, place: Place): Rule {
    // Uses of one template argument share the rule, or they would conflict with each other.
    return getOrAdd(groupRules, site.marked ? {} : printAlternative(node, site.scope), () => {
      const rule: Rule = { ...site.rule, origin: "group", alternatives: [], annotation: null, general: false, place };
      rule.alternatives.push(alternative(node, { ...site, rule }));
      return rule;
    });
  }

  const drain = () => {
    for (let next = 0; next < pending.length; next++) {
      const { rule, declared, args } = pending[next];
      const parts = [declared, ...(names.extensions.get(rule.declaredName) ?? [])];
      rule.alternatives = parts.flatMap(({ node, file }) => {
        const scope: Scope = { file, args: new Map(node.parameters.map(({ text }, i) => [text, args[i]])) };
        const annotation = node.change === "extend" && node.annotation ? placeOf(file, node.annotation) : undefined;
        return node.alternatives.map((syntax) => {
          const marked = syntax.level !== null || syntax.clauses.length + declared.node.clauses.length > 0;
          return alternative(syntax, { scope, rule, frame: null, hoists: false, marked, depth: 0 }, annotation);
        });
      });
      applyMarks(
        rule.alternatives,
        parts.flatMap(({ node }) => node.alternatives),
        declared,
        context,
      );
    }
    for (const { rule, declared, args } of pending.splice(0)) {
      const exprOf = (argument: Argument | null) => (argument && argumentExprs.get(argument.text)) ?? null;
      if (args.length)
        rule.parameters = new Map(declared.node.parameters.map(({ text }, i) => [text, exprOf(args[i])]));
    }
  };

  const named = new Map<string, Rule>();
  for (const declared of declarations) {
    const { name, parameters } = declared.node;
    checkParameters(declared, context);
    if (!parameters.length) named.set(name.text, instantiate(declared, [], placeOf(declared.file, name)));
  }
  for (const extension of [...names.extensions.values()].flat()) checkParameters(extension, context);
  drain();
  const instantiated = new Set([...instances.values()].map(({ declaredName }) => declaredName));
  for (const declared of declarations) {
    const { name, parameters } = declared.node;
    if (!instantiated.has(name.text))
      instantiate(
        declared,
        parameters.map(() => null),
        placeOf(declared.file, name),
      );
  }
  drain();
  return { all: [...instances.values(), ...groupRules.values()], named };
}

function checkParameters({ node, file }: Declared<Syntax.RuleDeclaration>, { report }: Context): void {
  for (const parameter of node.parameters) {
    const first = node.parameters.find(({ text }) => text === parameter.text)!;
    checkName(parameter, file, report);
    if (first !== parameter) reportDuplicate(parameter, file, placeOf(file, first), report);
  }
}
