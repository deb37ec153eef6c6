// A recursive-descent parser: a function for each rule.
import { cyclesOf, longChains } from "../../ell/depth.ts";
import { calledRules } from "../../grammar/exprs.ts";
import type { Rule } from "../../grammar/model.ts";
import type { DescentPlan } from "../../plan/model.ts";
import { block, ifChain } from "../code.ts";
import type { Emitter } from "../emitter.ts";
import { characterReading, shiftToCode, suitsCharacters } from "./by-character.ts";
import { tokenReading } from "./by-token.ts";
import { procedureBody, type ProcedureContext } from "./procedures.ts";

export function emitDescent(plan: DescentPlan, emitter: Emitter): void {
  const { linker } = emitter;
  const { partition, procedures } = plan;
  const { grammar } = plan.guides;
  const rules = partition ? [...partition.descended] : grammar.rules;
  const byCharacter = suitsCharacters(plan, emitter);
  const reading = byCharacter ? characterReading(emitter) : tokenReading(plan, emitter);

  // Where 1,000 brackets would not fit on the call stack, each function has a twin: a generator, whose frame is on the heap.
  const hasTwins = !partition && longChains(rules).length > 0;
  const recursive = new Set(cyclesOf(rules, calledRules).flat());
  const code = new Map<string, string[]>();
  const namesOf = (prefix: string) =>
    new Map(
      rules.map((rule) => [
        rule,
        linker.declare("descent", `${prefix}_${rule.declaredName}`, (name) => code.get(name)!.join("\n")),
      ]),
    );
  const [names, twins] = [namesOf("parse"), hasTwins ? namesOf("deep") : null];

  function bodyOf(rule: Rule, call: (callee: Rule) => string): string[] {
    const context: ProcedureContext = {
      ...emitter,
      ...reading,
      plan,
      call(reference) {
        const goal = partition?.goalOf.get(reference);
        return goal === undefined ? call(reference.rule) : `$runLr(${grammar.entries.length + goal})`;
      },
    };
    return procedureBody(rule, procedures.get(rule)!, context);
  }

  for (const [rule, name] of names) {
    const twin = twins?.get(rule);
    const guard = twin
      ? [`if (depth > $watchedDepth) return $runOnHeap(${twin}(depth));`]
      : recursive.has(rule)
        ? ["if (depth > $watchedDepth) $checkDepth(depth);"]
        : [];
    code.set(
      name,
      block(`function ${name}(depth)`, [...guard, ...bodyOf(rule, (callee) => `${names.get(callee)}(depth + 1)`)]),
    );
    if (twin)
      code.set(
        twin,
        block(`function* ${twin}(depth)`, [
          "$checkDepth(depth);",
          ...bodyOf(rule, (callee) => `(yield ${twins!.get(callee)}(depth + 1))`),
        ]),
      );
  }
  const entries = grammar.entries.map((rule, entry) => ({
    condition: entry < grammar.entries.length - 1 ? `entry === ${entry}` : null,
    body: [`${reading.start(entry)};`, "$lastEnd = $origin;", `return ${names.get(rule)}(1);`],
  }));
  linker.enable({ mixed: partition !== null, byCharacter });
  linker.provide("descent", {
    descend: { code: () => block("function $descend(entry)", ifChain(entries)).join("\n") },
    shiftTo: { code: () => shiftToCode(emitter) },
  });
}
