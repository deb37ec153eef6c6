import type { AutomatonView } from "@gramloom/core";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Snapshot } from "../protocol.ts";
import { linkTo } from "../route.ts";
import { count, matcher } from "../words.ts";
import { Chips } from "./chips.tsx";

const batch = 30;

function StateCard({ automaton: { texts, states }, id }: { automaton: AutomatonView; id: number }) {
  const { items, shifts, gotos, reductions, recurs, returns, conflictCells } = states[id];
  const chips = (ids: number[]) => <Chips labels={ids.map((own) => texts[own])} />;
  const moves = (title: string, pairs: [number, number][]) =>
    pairs.length > 0 && (
      <>
        <dt>{title}</dt>
        <dd class="chips">
          {pairs.map(([symbol, to]) => (
            <a href={linkTo("states", to)}>
              <span class={texts[symbol][0] === '"' ? "literal" : ""}>{texts[symbol]}</span> → {to}
            </a>
          ))}
        </dd>
      </>
    );
  return (
    <section class="card">
      <div class="bar">
        <h2>State {id}</h2>
        {conflictCells.map(({ outcome, on }) => (
          <span class={outcome === "conflict" ? "bad" : "warn"}>
            Several actions on {chips(on)}: {outcome}
          </span>
        ))}
      </div>
      <pre class="scroll">{items.map((item) => texts[item]).join("\n")}</pre>
      <dl class="facts">
        {moves("Shift", shifts)}
        {recurs.map(({ rule, on, to }) => (
          <>
            <dt>Recur</dt>
            <dd>
              <a href={linkTo("states", to)}>
                <code>{texts[rule]}</code> → {to}
              </a>{" "}
              <span class="faint">on</span> {chips(on)}
            </dd>
          </>
        ))}
        {returns.map(({ rule, on }) => (
          <>
            <dt>Return</dt>
            <dd>
              <code>{texts[rule]}</code> <span class="faint">on</span> {chips(on)}
            </dd>
          </>
        ))}
        {reductions.map(({ production, on }) => (
          <>
            <dt>Reduce</dt>
            <dd>
              <code>{texts[production]}</code> {on.length > 0 && <span class="faint">on</span>} {chips(on)}
            </dd>
          </>
        ))}
        {moves("Go to", gotos)}
      </dl>
    </section>
  );
}

function search({ texts, states }: AutomatonView, query: string, onlyConflicts: boolean): number[] {
  const isNumber = /^\d+$/.test(query.trim());
  const hits = texts.map(matcher(query));
  return states.flatMap(({ items, conflictCells }, id) => {
    const fits = isNumber ? id === Number(query) : items.some((item) => hits[item]);
    return fits && (!onlyConflicts || conflictCells.length) ? id : [];
  });
}

export function States({ snapshot: { automaton }, subject }: { snapshot: Snapshot; subject: string | null }) {
  const [query, setQuery] = useState(subject ?? "");
  const [onlyConflicts, setOnlyConflicts] = useState(false);
  const [shown, setShown] = useState(batch);
  const box = useRef<HTMLInputElement>(null);
  useEffect(() => {
    setQuery(subject ?? "");
    setOnlyConflicts(false);
    // The link that was followed is no longer in the page, so the keyboard focus must be put back.
    if (subject) box.current?.focus();
  }, [subject]);
  const found = useMemo(
    () => (automaton ? search(automaton, query, onlyConflicts) : []),
    [automaton, query, onlyConflicts],
  );
  if (!automaton) return <p class="empty">The LR automaton of this grammar is too large to list.</p>;

  return (
    <div class="page">
      <div class="tools">
        <input
          ref={box}
          type="search"
          placeholder="A state's number, or text in its items"
          aria-label="Search states"
          value={query}
          onInput={({ currentTarget }) => setQuery(currentTarget.value)}
        />
        <label>
          <input type="checkbox" checked={onlyConflicts} onChange={() => setOnlyConflicts(!onlyConflicts)} /> Only with
          several actions on a token
        </label>
      </div>
      <p class="faint">
        {found.length.toLocaleString("en")} of {count(automaton.states.length, "state")} of the{" "}
        {automaton.predicted.length ? "RD(0)" : "LR(0)"} automaton, with merged lookaheads. The engine's own states may
        differ.
      </p>
      {found.slice(0, shown).map((id) => (
        <StateCard key={id} automaton={automaton} id={id} />
      ))}
      {found.length > shown && <button onClick={() => setShown(shown + 4 * batch)}>Show more</button>}
    </div>
  );
}
