// An input box with its live tree, each highlighting the other.
import { grammarSupport } from "@gramloom/codemirror/index";
import { squiggleOf } from "@gramloom/codemirror/squiggles";
import type { Tree } from "@gramloom/library/parser-module";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Snapshot, Trial } from "../protocol.ts";
import { linkTo } from "../route.ts";
import { count } from "../words.ts";
import { createEditor, type Editor } from "./editor.ts";
import { Outline } from "./outline.tsx";
import { read, type Reading, useParser } from "./parser.ts";
import { randomText } from "./random.ts";
import { rowAround, rowsOf } from "./rows.ts";
import { savedInput, saveInput } from "./saved.ts";

const mostErrors = 50;

type Focus = { node: Tree } | { from: number; to: number } | null;

function Verdict({ reading: { errors, fault }, goTo }: { reading: Reading; goTo(offset: number): void }) {
  return (
    <div class="verdict">
      <p role="status" class={errors.length || fault ? "bad" : "good"}>
        {fault ?? (errors.length ? count(errors.length, "error") : "✓ The text is valid")}
      </p>
      {errors.slice(0, mostErrors).map((error) => (
        <button onClick={() => goTo(error.offset)}>
          <span class="faint">{`${error.line}:${error.column}`}</span> {squiggleOf(error).message}
        </button>
      ))}
    </div>
  );
}

export function Playground({ snapshot, trial, isStale }: { snapshot: Snapshot; trial?: Trial; isStale: boolean }) {
  const { parser, fault } = useParser(trial);
  const [text, setText] = useState(() => savedInput(snapshot.name));
  const [wantedEntry, setWantedEntry] = useState("");
  const [showsSkips, setShowsSkips] = useState(false);
  const [closed, setClosed] = useState(new Set<Tree>());
  const [focus, setFocus] = useState<Focus>(null);
  const [hovered, setHovered] = useState<Tree | null>(null);
  const [hasFailed, setHasFailed] = useState(false);
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<Editor | null>(null);
  const entries = parser?.trial.entries ?? [];
  const startRule = entries.includes(wantedEntry) ? wantedEntry : entries[0];

  useLayoutEffect(() => {
    const onText = (typed: string) => {
      setText(typed);
      setHovered(null);
      setHasFailed(false);
      saveInput(snapshot.name, typed);
    };
    editor.current = createEditor(host.current!, text ?? "", {
      onText,
      onSelect: (from, to) => setFocus({ from, to }),
    });
    return editor.current.destroy;
  }, []);

  const reading = useMemo(() => parser && read(parser, text ?? "", startRule), [parser, text, startRule]);
  const isUsable = !!reading && !reading.fault;
  useEffect(
    () => editor.current!.setSupport(isUsable ? grammarSupport(parser!.module, { startRule }) : []),
    [parser, startRule, isUsable],
  );

  function randomize(): void {
    const made = randomText(parser!.trial.recipe, entries.indexOf(startRule), (candidate) => {
      const { tree, errors } = read(parser!, candidate, startRule);
      return !!tree && !errors.length;
    });
    if (made !== null) editor.current!.replace(made);
    setHasFailed(made === null);
  }
  // A first visit has something to look at.
  useEffect(() => {
    if (parser && text === null) randomize();
  }, [parser]);

  const rows = useMemo(() => {
    const hidden = new Set(showsSkips ? [] : parser?.trial.skips);
    return reading?.tree ? rowsOf(reading.tree, ({ type, children }) => !!children || !hidden.has(type), closed) : [];
  }, [reading, showsSkips, closed]);
  const isChosen = !!focus && "node" in focus;
  const active = useMemo(() => {
    if (!focus) return -1;
    return "node" in focus ? rows.findIndex(({ node }) => node === focus.node) : rowAround(rows, focus.from, focus.to);
  }, [rows, focus]);
  const marked = hovered ?? (isChosen ? rows[active]?.node : null) ?? null;
  useEffect(() => editor.current!.mark(marked, !hovered), [marked]);

  const problems = <a href={linkTo("problems")}>{isStale ? "errors" : "conflicts"}</a>;
  return (
    <div class="playground">
      <div class="notices">
        {fault && <p class="notice bad">The parser cannot run in this page. {fault}</p>}
        {!snapshot.ok && (
          <p class="notice warn">
            The grammar has {problems}.{" "}
            {!isStale
              ? "Until they are settled, the general engine reads the text."
              : parser && "This is its last good parser."}
          </p>
        )}
      </div>
      <section class="card pane">
        <div class="bar">
          <h2>Input</h2>
          {hasFailed && <span class="warn">No valid text was found.</span>}
          {entries.length > 1 && (
            <select
              aria-label="Entry"
              value={startRule}
              onChange={({ currentTarget }) => setWantedEntry(currentTarget.value)}
            >
              {entries.map((entry) => (
                <option key={entry}>{entry}</option>
              ))}
            </select>
          )}
          <button class="primary" disabled={!parser} onClick={randomize}>
            Random input
          </button>
        </div>
        <div class="editor" ref={host} />
        {reading && <Verdict reading={reading} goTo={(offset) => editor.current!.goTo(offset)} />}
      </section>
      <section class="card pane">
        <div class="bar">
          <h2>Tree</h2>
          <label>
            <input type="checkbox" checked={showsSkips} onChange={() => setShowsSkips(!showsSkips)} /> Skipped text
          </label>
        </div>
        <Outline
          rows={rows}
          text={reading?.text ?? ""}
          active={active}
          onChoose={(node) => {
            setFocus({ node });
            setHovered(null);
          }}
          onHover={setHovered}
          onToggle={(node) =>
            setClosed(new Set(closed.has(node) ? [...closed].filter((own) => own !== node) : [...closed, node]))
          }
        />
      </section>
    </div>
  );
}
