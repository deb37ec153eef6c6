// Zimmerman, "Practical LR Parser Generation": the automata of §3.3 and §3.6, on the productions that §1.4 and §3.6 discuss.
import { predictingAll, splitStates, viewAutomaton } from "@gramloom/core/automata";
import { analyze, createParser, freePositions } from "gramloom";
import { describe, expect, test } from "vitest";
import { lrAnalysisOf } from "../support/automata.ts";
import { quoted } from "../support/generators/textbook.js";
import { hasConflict, partitionedAutomaton } from "../support/partition/automaton.ts";

describe("§3.3, the partition of k-follow sets", () => {
  /** With `classesAt`, which gives the classes of follow tokens at a dot in a rule's first production. */
  function partitionOf(rules) {
    const { search, decisions } = lrAnalysisOf(quoted(rules), 1);
    const { net, states } = search.lalr;
    const automaton = partitionedAutomaton(search.lalr, 1);
    const letterOf = (follow) => net.grammar.lexicon.tokens[follow.charCodeAt(0)].label[1];
    const classesAt = (name, dot) =>
      automaton.nfa.vertices
        .filter(({ item }) => {
          const { nonterminal, production, position } = net.items[item].point.label;
          return nonterminal?.rule.name === name && production === nonterminal.productions[0] && position === dot;
        })
        .map(({ follows }) => follows.map(letterOf).sort().join(""))
        .sort();
    const sizes = {
      lr0: states.length,
      partition: automaton.states.length,
      lr: splitStates(search.lalr, decisions).length,
    };
    return { automaton, classesAt, sizes };
  }

  // After "q" a reduction of Y conflicts with a shift of "t", for all that SLR knows: "t" follows the Y after "r".
  const around = (z) => `S = W t | p W u | q Y v | q A B t | r Y t; W = X Y Z; Y = A B; Z = ${z}; X = x; A = a; B = b;`;

  test("§1.4: a conflicting follow string of Y → • A B does not part those of W → X • Y Z", () => {
    const { automaton, classesAt } = partitionOf(around("z"));
    expect(hasConflict(automaton)).toBe(false);
    expect(classesAt("Y", 0)).toEqual(["t", "vz"]);
    expect(classesAt("W", 1)).toEqual(["tu"]);
  });

  test("§1.4: unless Z generates the empty string", () => {
    const { automaton, classesAt } = partitionOf(around("z | ()"));
    expect(hasConflict(automaton)).toBe(false);
    expect(classesAt("Y", 0)).toEqual(["t", "uvz"]);
    expect([0, 1, 2].map((dot) => classesAt("W", dot))).toEqual([["t", "u"], ["t", "u"], ["tu"]]);
  });

  test("the forward pass groups the operators of one level, which the backward pass has parted", () => {
    const { automaton, classesAt } = partitionOf("S = a X O | b X c | b x O; X = x; O = p | m;");
    expect(classesAt("X", 1)).toEqual(["c", "mp"]);
    expect(automaton.nfa.vertices.length).toBe(automaton.backwardVertices - 2);
  });

  test("Definition 2.14: an SLR grammar has one class for each item, and the LR(0) states", () => {
    const { automaton, classesAt, sizes } = partitionOf("S = E z; E = E p T | T; T = T m F | F; F = l E r | n;");
    expect(hasConflict(automaton)).toBe(false);
    expect(classesAt("F", 3)).toEqual(["mprz"]);
    expect(sizes).toEqual({ lr0: 15, partition: 15, lr: 15 });
  });

  test("where merged states conflict, the partition and lr split the same one", () => {
    const { automaton, sizes } = partitionOf("S = a X c | a Y d | b X d | b Y c; X = e; Y = e;");
    expect(hasConflict(automaton)).toBe(false);
    expect(sizes).toEqual({ lr0: 14, partition: 15, lr: 15 });
  });

  test("where only SLR conflicts, the partition splits states that lr leaves whole", () => {
    const { automaton, sizes } = partitionOf("S = L q R | R; L = s R | n; R = L;");
    expect(hasConflict(automaton)).toBe(false);
    expect(sizes).toEqual({ lr0: 11, partition: 13, lr: 11 });
  });
});

describe("§3.6, Recur and Return", () => {
  const rdOf = (source) => viewAutomaton(predictingAll(lrAnalysisOf(source).search.lalr, 3).search.lalr, []);
  const predictedIn = (rules) => {
    const { texts, predicted } = rdOf(quoted(rules));
    return predicted.map((rule) => texts[rule]).sort();
  };

  /** Construction 3.41 on the states that the workbench shows. Gives each action, with the rules that are open before it. */
  function run({ texts, states }, tokens) {
    const stack = [{ state: 0 }];
    const steps = [];
    for (let at = 0; at < tokens.length;) {
      const { shifts, reductions, recurs, returns } = states[stack.at(-1).state];
      const isNext = (token) => texts[token] === `"${tokens[at]}"`;
      const [shift, reduce, recur, back] = [
        shifts.find(([token]) => isNext(token)),
        ...[reductions, recurs, returns].map((actions) => actions.find(({ on }) => on.some(isNext))),
      ];
      const note = (action) => steps.push(`[${stack.flatMap(({ open }) => open ?? []).join(" ")}] ${action}`);
      const goto = (pops, rule) => {
        stack.length -= pops;
        stack.push({ state: states[stack.at(-1).state].gotos.find(([symbol]) => texts[symbol] === rule)[1] });
      };
      expect([shift, reduce, recur, back].filter(Boolean)).toHaveLength(1);
      if (shift) {
        note(`shift ${tokens[at++]}`);
        stack.push({ state: shift[1] });
      } else if (recur) {
        note(`recur ${texts[recur.rule]}`);
        stack.push({ state: recur.to, open: texts[recur.rule] });
      } else if (back) {
        note("return");
        goto(2, texts[back.rule]);
      } else {
        const [rule, , ...body] = texts[reduce.production].split(" ");
        note(`reduce ${rule}`);
        goto(body.length, rule);
      }
    }
    return steps;
  }

  const statement = quoted(`Stmt = E ":=" E ";"; E = E "+" T | T; T = n | "[" E "]";`);

  test("§1.4: the action at Stmt → E := • E is Recur on E, and nothing is predicted in that state", () => {
    const { texts, states } = rdOf(statement);
    const withItem = (text) => states.filter(({ items }) => items.some((item) => texts[item] === text));
    const [{ shifts, gotos, recurs }] = withItem('Stmt → E ":=" • E ";"');
    expect([shifts, gotos.map(([rule]) => texts[rule])]).toEqual([[], ["E"]]);
    expect(recurs.map(({ rule, on }) => [rule, ...on].map((own) => texts[own]))).toEqual([["E", '"n"', '"["']]);
    // All three calls of E share its entry state, and the state in which it may go on.
    expect(withItem("#E → • E")).toEqual([states[recurs[0].to]]);
    expect(withItem('E → E • "+" T')).toEqual(withItem("#E → E •"));
    expect(withItem("#E → E •")).toHaveLength(1);
  });

  test("Construction 3.41: the stack says which rules are open", () => {
    expect(run(rdOf(statement), "n := n + n ;".split(" "))).toEqual([
      "[] recur E",
      "[E] recur T",
      "[E T] shift n",
      "[E T] reduce T",
      "[E T] return",
      "[E] reduce E",
      "[E] return",
      "[] shift :=",
      "[] recur E",
      "[E] recur T",
      "[E T] shift n",
      "[E T] reduce T",
      "[E T] return",
      "[E] reduce E",
      "[E] shift +",
      "[E] recur T",
      "[E T] shift n",
      "[E T] reduce T",
      "[E T] return",
      "[E] reduce E",
      "[E] return",
      "[] shift ;",
    ]);
  });

  test("a call is predicted where its position is free", () => {
    const rules = "S = A x | y B | y b z | z C | z D; A = a; B = b; C = E c; D = e d; E = e;";
    const free = freePositions(quoted(rules)).map((own) => own.free.map(Number).join(""));
    expect(free.slice(0, 5)).toEqual(["111", "001", "0011", "001", "001"]);
    expect(predictedIn(rules)).toEqual(["A"]);
  });

  test("two calls of one rule share their Recur, though neither position is free", () => {
    expect(predictedIn("S = x A y | x A z; A = a;")).toEqual(["A"]);
  });

  test("a call is unfolded where Return would conflict with the rule's going on", () => {
    expect(predictedIn("S = x E y; E = E p n | n;")).toEqual(["E"]);
    expect(predictedIn("S = x E p y; E = E p n | n;")).toEqual([]);
  });

  test("mutual left recursion, A → B … and B → A …, is unfolded and not refused", async () => {
    const rules = "S = s @A; A = @B x | a; B = @A y | b;";
    expect(predictedIn(rules)).toEqual(["A"]);
    const { default: parser } = await createParser(quoted(rules), { engine: "recur" });
    expect(["s a y x", "s b x y x"].map((text) => parser.parse(text))).toEqual(["a", "b"]);
  });

  test("with every call unfolded, the automaton is the LR automaton", () => {
    const rules = "S = X c a | Y c b; X = c; Y = c;";
    expect(predictedIn(rules)).toEqual([]);
    const [rd, lr] = ["recur", "lr"].map((engine) => analyze(quoted(rules), { engine }));
    expect([rd.states, rd.lookahead]).toEqual([lr.states, 2]);
  });
});
