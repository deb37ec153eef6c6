// Turns an alternative with `?`, `*` and groups into plain productions. Options and groups are multiplied out while
// that stays small, which saves reductions and avoids conflicts: `"a" "b"?` gives `"a" "b"` and `"a"`. A list becomes a
// left-recursive helper that grows one array in place.
// Zimmerman, "Practical LR Parser Generation", §3.1, has a helper for every option and group, and right-recursive lists.
import type { Alternative, Capture, Expr, Grammar, Repeat, Sequence } from "../grammar/model.ts";
import { getOrAdd, joined, numbering, unique } from "../support/collections.ts";
import type { Nonterminal, Production, Reduction, Slots } from "./bnf.ts";
import { arrayOf, constantText, type Part, shapeValue, spanValue, type Value } from "./value.ts";

/** A path's value, given the stack slot of its first step. That is known only once its production is whole. */
type Placed = (first: number) => Value<Slots>;

/** One expansion of an expression: `"a" "b"?` has two. `slots` counts its steps. */
interface Path {
  body: Production["body"];
  slots: number;
  value: Placed;
  /** What it gives to the captures of an enclosing sequence. */
  writes: { capture: Capture; value: Placed; spread: boolean }[];
}

const nothing: Path = { body: [], slots: 0, value: () => ({ kind: "null" }), writes: [] };

function source(slots: Slots): Value<Slots> {
  return { kind: "source", source: slots };
}

/** Not inlined in `concat`, where the closure would keep every shorter path alive. */
function shifted(value: Placed, slots: number): Placed {
  return (first) => value(first + slots);
}

/** The first path and then the second, with the value of the second. */
function concat(a: Path, b: Path): Path {
  const writes = a.writes.concat(
    b.writes.map((write) => ({ capture: write.capture, value: shifted(write.value, a.slots), spread: write.spread })),
  );
  return { body: a.body.concat(b.body), slots: a.slots + b.slots, value: shifted(b.value, a.slots), writes };
}

function product(left: Path[], right: Path[]): Path[] {
  if (right.length === 1) return left.map((a) => concat(a, right[0]));
  return joined(left.map((a) => right.map((b) => concat(a, b))));
}

function written({ writes }: Path, capture: Capture, first: number): Part<Slots>[] {
  return writes
    .filter((write) => write.capture === capture)
    .map(({ value, spread }) => ({ value: value(first), spread }));
}

function captured(path: Path, capture: Capture, first: number): Value<Slots> {
  const parts = written(path, capture, first);
  if (!capture.many) return parts[0]?.value ?? { kind: "null" };
  return parts.length === 1 && parts[0].spread ? parts[0].value : { kind: "array", parts };
}

/** The path through `item`, giving its value to the capture, and its place too if that is wanted. */
function capturing(path: Path, capture: Capture, item: Expr): Path {
  const writes = [{ capture, value: path.value, spread: false }];
  const value: Placed = (first) => spanValue<Slots>(item, { kind: "span", first, limit: first + path.slots });
  if (capture.span) writes.push({ capture: capture.span, value, spread: false });
  return { body: path.body, slots: path.slots, value: path.value, writes };
}

function capturesOf(paths: Path[]): Capture[] {
  return unique(paths.flatMap(({ writes }) => writes.map(({ capture }) => capture)));
}

/** Gives the productions of any alternative of the grammar. Equal helpers are shared between them. */
export function flattener(grammar: Grammar, maxPaths = 12): (alternative: Alternative) => Production[] {
  const helpers = new Map<string, Nonterminal>();
  const idOf = numbering<object>();
  let owner: Alternative;

  const production = ({ body }: Path, reduction: Reduction): Production => ({ alternative: owner, body, reduction });

  function share(helper: Nonterminal): Nonterminal {
    const key = JSON.stringify(helper.productions, (name, part: object) => {
      if (name === "place" || name === "alternative") return undefined;
      if (name === "helper" || name === "rule" || name === "action") return part === helper ? "self" : idOf(part);
      return part;
    });
    const shared = getOrAdd(helpers, key, () => helper);
    if (shared.owners.at(-1) !== owner) shared.owners.push(owner);
    return shared;
  }

  /** The path through a helper, whose value is either that of its expression or those of the captures in it. */
  function call(helper: Nonterminal, captures: Capture[]): Path {
    const value: Placed = (slot) => source({ kind: "value", slot });
    const writes = captures.map((capture, part) => ({
      capture,
      value: captures.length === 1 ? value : (slot: number) => source({ kind: "part", slot, part }),
      spread: capture.many,
    }));
    return { body: [{ kind: "helper", helper }], slots: 1, value, writes };
  }

  function carried(path: Path, captures: Capture[]): Value<Slots> {
    const values = captures.map((capture) => captured(path, capture, 0));
    return values.length > 1 ? arrayOf(values) : (values[0] ?? { kind: "null" });
  }

  function wrap(paths: Path[], wanted: boolean): Path[] {
    const captures = capturesOf(paths);
    const productions = paths.map((path) =>
      production(path, { kind: "value", value: wanted ? path.value(0) : carried(path, captures) }),
    );
    return [call(share({ rule: null, owners: [], productions }), captures)];
  }

  function few(expr: Expr, wanted: boolean, maxCount: number): Path[] {
    const paths = expand(expr, wanted);
    return paths.length > maxCount ? wrap(paths, wanted) : paths;
  }

  function repeat({ body, separator, min, trailing }: Repeat, wanted: boolean): Path[] {
    const separators = separator ? few(separator, false, 3) : [nothing];
    // The elements of a wanted list are collected like a label that matches many times.
    const list: Capture = { label: null, many: true, optional: false, exprs: [] };
    const elements = few(body, wanted, maxPaths).map((path) =>
      wanted ? { ...path, writes: [{ capture: list, value: path.value, spread: false }] } : path,
    );
    const captures = capturesOf(elements);
    const helper: Nonterminal = { rule: null, owners: [], productions: [] };
    const sofar = call(helper, captures);
    for (const path of elements)
      helper.productions.push(production(path, { kind: "value", value: carried(path, captures) }));
    for (const path of product(product([{ ...sofar, writes: [] }], separators), elements)) {
      const lists = sofar.writes.map(({ capture, value }) => ({ list: value(0), parts: written(path, capture, 0) }));
      helper.productions.push(production(path, { kind: "append", lists }));
    }
    const whole = call(share(helper), wanted ? [] : captures);
    const ended = trailing ? separators.map((path) => ({ ...concat(whole, path), value: whole.value })) : [];
    return [whole, ...ended, ...(min ? [] : [{ ...nothing, value: () => arrayOf<Slots>([]) }])];
  }

  function sequence({ elements, shape }: Sequence, wanted: boolean): Path[] {
    const keeps = wanted || !shape;
    const choices = elements.map(({ expr, capture }) => ({
      expr,
      capture: keeps ? capture : null,
      paths: expand(expr, keeps && capture !== null),
    }));
    // Later items are the first to be wrapped in helpers: an early helper is reduced with little context, and so
    // conflicts.
    let paths = [nothing];
    for (const { expr, capture, paths: all } of choices) {
      const own = all.length > 1 && paths.length * all.length > maxPaths ? wrap(all, capture !== null) : all;
      paths = product(paths, capture ? own.map((path) => capturing(path, capture, expr)) : own);
    }
    if (!shape) return paths;
    return paths.map((path) => {
      const value: Placed = (first) =>
        shapeValue<Slots>(shape, grammar, (capture) => captured(path, capture, first), {
          kind: "span",
          first,
          limit: first + path.slots,
        });
      return { body: path.body, slots: path.slots, value: wanted ? value : nothing.value, writes: [] };
    });
  }

  function expand(expr: Expr, wanted: boolean): Path[] {
    switch (expr.kind) {
      case "token": {
        const text = constantText(expr.tokens, grammar);
        return [
          {
            body: [expr],
            slots: 1,
            value: (slot) => ({ kind: "source", source: { kind: "text", slot, constant: text } }),
            writes: [],
          },
        ];
      }
      case "rule":
        return [{ body: [expr], slots: 1, value: (slot) => source({ kind: "value", slot }), writes: [] }];
      case "restriction":
        return [{ ...nothing, body: [expr] }];
      case "nothing":
      case "do":
        return [nothing];
      case "optional":
        return [...expand(expr.body, wanted), nothing];
      case "repeat":
        return repeat(expr, wanted);
      case "group": {
        const paths = expr.alternatives.flatMap((inner) => sequence(inner, wanted));
        // An empty node gets its offset when it is reduced, so it needs a reduction of its own at this point.
        const buildsEmptyNode =
          wanted && expr.alternatives.some(({ shape }) => shape?.kind === "node" && shape.nullable);
        return buildsEmptyNode ? wrap(paths, wanted) : paths;
      }
    }
  }

  return (alternative) => {
    owner = alternative;
    return sequence(alternative, true).map((path) => production(path, { kind: "value", value: path.value(0) }));
  };
}
