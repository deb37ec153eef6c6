import type { Engine as EngineName } from "@gramloom/core";
import type { Snapshot } from "../protocol.ts";
import { linkTo } from "../route.ts";
import { Chips } from "./chips.tsx";

const methods: Record<EngineName, string> = {
  auto: "the fastest engine that fits",
  descent: "recursive descent, emitted as code",
  lr: "LR(k) tables, with the least lookahead that each choice needs",
  recur: "LR(k) tables that enter a rule by Recur wherever the next token predicts it",
  compact: "the LR(0) states alone, with trial reductions",
  elr: "the compact pilot of the machine net",
  graph: "a graph of items at run time",
  earley: "Earley's general method on the machine net",
};

const kilobytes = (bytes: number) => `${(bytes / 1000).toFixed(1)} KB`;

export function Engine({ snapshot }: { snapshot: Snapshot }) {
  const { ok, engine, lookahead, states, reasons, sizes, rules, tokens, automaton } = snapshot;
  const predicted = automaton?.predicted.map((rule) => automaton.texts[rule]) ?? [];
  const figures = [
    ["Rules", rules.length],
    ["Tokens", tokens.length],
    ...(sizes
      ? [
          ["States", states.toLocaleString("en")],
          ["Lookahead", lookahead],
          ["Parse alone", kilobytes(sizes.parse.bytes), `${kilobytes(sizes.parse.gzipped)} gzipped`],
          ["Whole module", kilobytes(sizes.bytes), `${kilobytes(sizes.gzipped)} gzipped`],
        ]
      : []),
  ];
  const verdict = (reason: string | null) => (
    <dd>
      {reason ? <b>No.</b> : <b class="good">Yes.</b>} {reason}
    </dd>
  );
  return (
    <div class="page">
      <section class="card">
        <div class="bar">
          <h2 class="code">{ok ? engine : "No parser"}</h2>
          {ok ? <span class="faint">{methods[engine]}</span> : <a href={linkTo("problems")}>See the problems</a>}
        </div>
        <dl class="facts">
          {ok && <dt>Why</dt>}
          {ok && <dd>{reasons.engine ?? "The options ask for it."}</dd>}
          {predicted.length > 0 && (
            <>
              <dt>Predicted</dt>
              <dd class="chips">
                {predicted.map((rule) => (
                  <a href={linkTo("states", `#${rule} →`)}>{rule}</a>
                ))}
              </dd>
            </>
          )}
          <dt>ELL(1)</dt>
          {verdict(reasons.ell1)}
          <dt>ELR(1)</dt>
          {verdict(reasons.elr1)}
        </dl>
      </section>
      <dl class="figures">
        {figures.map(([title, figure, detail]) => (
          <div class="card">
            <dt>{title}</dt>
            <dd>{figure}</dd>
            {detail && <dd class="faint">{detail}</dd>}
          </div>
        ))}
      </dl>
      <section class="card">
        <div class="bar">
          <h2>Tokens</h2>
        </div>
        <dl class="facts">
          {[...new Set(tokens.map(({ kind }) => kind))].map((kind) => (
            <>
              <dt>{kind}</dt>
              <dd>
                <Chips labels={tokens.flatMap((token) => (token.kind === kind ? token.label : []))} />
              </dd>
            </>
          ))}
        </dl>
      </section>
    </div>
  );
}
