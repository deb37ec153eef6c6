// Random grammars with two flags, constant fields and `extend` strewn over them. The compiler reads `source`. The
// references read `rules`, which has every rule once for each of the four settings, and no flags.
import fc from "fast-check";
import { weighted } from "./grammars.js";
import { end, sourceOf } from "./notation.js";

const someFlags = fc.constantFrom({ F: true }, { F: false }, { G: true }, { G: false }, { F: true, G: false });
const flagsOneIn = (count) => fc.infiniteStream(weighted([count - 1, fc.constant(undefined)], [1, someFlags]));
const constants = fc.constantFrom(undefined, { k: -1.5 }, { k: "</a>", on: true }, { k: null });
const settings = [false, true].flatMap((F) => [false, true].map((G) => ({ F, G })));
const impossible = [{ expr: { kind: "eof" } }, { expr: { kind: "not", token: end } }];

/** Changes every reference, and every alternative, those of groups too. */
function mapAlternative(alternative, changes) {
  const mapExpr = (expr) => {
    if (expr.kind === "rule") return changes.reference(expr);
    if (expr.body) return { ...expr, body: mapExpr(expr.body) };
    return expr.alternatives
      ? { ...expr, alternatives: expr.alternatives.map((own) => mapAlternative(own, changes)) }
      : expr;
  };
  return changes.alternative({
    ...alternative,
    items: alternative.items.map((item) => ({ ...item, expr: mapExpr(item.expr) })),
  });
}

function expanded(rules) {
  return settings.flatMap((flags) => {
    const changes = {
      reference({ rule, bound, sets }) {
        const { F, G } = { ...flags, ...sets };
        return { kind: "rule", rule: rule + rules.length * (2 * F + G), bound };
      },
      alternative({ guard = {}, ...own }) {
        const holds = Object.entries(guard).every(([name, isOn]) => flags[name] === isOn);
        return holds ? own : { ...own, items: [...impossible, ...own.items] };
      },
    };
    return rules.map((alternatives, writtenRule) =>
      alternatives.map((own) => ({ ...mapAlternative(own, changes), writtenRule })),
    );
  });
}

export function flaggedGrammars(plainGrammars) {
  return fc
    .tuple(plainGrammars, flagsOneIn(4), flagsOneIn(2), fc.infiniteStream(constants))
    .map(([{ levels, rules: plain }, guards, sets, fields]) => {
      const changes = {
        reference: (expr) => ({ ...expr, sets: sets.next().value }),
        alternative: (own) => ({
          ...own,
          guard: guards.next().value,
          constants: own.value === "node" ? fields.next().value : undefined,
        }),
      };
      const rules = plain.map((alternatives) => alternatives.map((own) => mapAlternative(own, changes)));
      const heads = sourceOf({ levels, rules: rules.map((own) => own.slice(0, 2)) });
      const tails = sourceOf({ levels: [], rules: rules.map((own) => own.slice(2)) }).split("\n");
      const extensions = tails.slice(1).flatMap((line) => (line.endsWith("= ;") ? [] : `extend ${line}`));
      const source = ["flag F, G;", heads, ...extensions].join("\n");
      return { levels, rules: expanded(rules), source, [fc.toStringMethod]: () => `\n${source}\n` };
    });
}
