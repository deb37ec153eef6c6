import type { RuleView } from "@gramloom/core";
import { useMemo } from "preact/hooks";
import { linkTo } from "../route.ts";
import { count } from "../words.ts";
import { Chips } from "./chips.tsx";
import { MachineGraph } from "./machine-graph.tsx";
import { RuleBrowser } from "./rule-browser.tsx";

/** Layout takes more than linear time. */
const mostArcs = 400;

function MachineCard({ rule: { name, machine, sets, source } }: { rule: RuleView }) {
  const graph = useMemo(() => {
    const arcs = machine?.flatMap((state) => [...new Set(state.arcs.map(([, to]) => to))]).length ?? Infinity;
    return machine && arcs <= mostArcs && <MachineGraph machine={machine} name={name} />;
  }, [machine]);
  return (
    <section class="card">
      <div class="bar">
        <h2 class="code">{name}</h2>
        {machine && <span class="faint">{count(machine.length, "state")}</span>}
        <a href={linkTo("rules", name)}>Diagram</a>
      </div>
      <div class="scroll">
        {graph || <p class="faint">{sets ? "This machine is too large to draw." : "No entry leads to this rule."}</p>}
      </div>
      {sets && (
        <dl class="facts">
          <dt>Begins with</dt>
          <dd>
            <Chips labels={sets.first} /> {sets.nullable && <span class="faint">or is empty</span>}
          </dd>
          <dt>Is followed by</dt>
          <dd>
            <Chips labels={sets.follow} />
          </dd>
        </dl>
      )}
      <pre class="scroll">{source}</pre>
    </section>
  );
}

export function Machines({ rules, subject }: { rules: RuleView[]; subject: string | null }) {
  return (
    <RuleBrowser view="machines" rules={rules} subject={subject ?? rules[0].name}>
      {(found) => (
        <>
          <p class="faint">A rule as the smallest automaton over its items, before levels and attributes narrow it.</p>
          <MachineCard rule={found.find(({ name }) => name === subject) ?? found[0]} />
        </>
      )}
    </RuleBrowser>
  );
}
