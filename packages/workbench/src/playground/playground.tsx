// An input box with its live tree, each highlighting the other.
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Snapshot, TestParser } from "../protocol.ts";
import { createEditor, type Editor, type Span } from "./editor.ts";
import { Notice } from "./notice.tsx";
import { createParser } from "./parser.ts";
import { useReading } from "./reading.ts";
import { Results } from "./results.tsx";
import { savedInput, saveInput } from "./saved.ts";
import { Verdict } from "./verdict.tsx";

export function Playground({
  snapshot,
  testParser,
  isStale,
}: {
  snapshot: Snapshot;
  testParser?: TestParser;
  isStale: boolean;
}) {
  const [text, setText] = useState(() => savedInput(snapshot.name));
  const [wantedEntry, setWantedEntry] = useState("");
  const [selection, setSelection] = useState<Span | null>(null);
  const [foundNone, setFoundNone] = useState(false);
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<Editor | null>(null);
  const entries = testParser?.entries ?? [];
  const startRule = entries.includes(wantedEntry) ? wantedEntry : entries[0];
  const parser = useMemo(() => testParser && createParser(testParser, startRule), [testParser, startRule]);
  const latest = useRef(parser);
  latest.current = parser;
  const reading = useReading(parser, text ?? "");

  useLayoutEffect(() => {
    const onText = (typed: string) => {
      setText(typed);
      setFoundNone(false);
      saveInput(snapshot.name, typed);
    };
    editor.current = createEditor(host.current!, text ?? "", { onText, onSelect: setSelection });
    return editor.current.destroy;
  }, []);
  useEffect(() => reading && editor.current!.show(reading), [reading]);

  async function randomize(): Promise<void> {
    const before = editor.current!.text();
    const made = await parser!.random();
    // The text or the grammar may have changed meanwhile.
    if (editor.current!.text() !== before || latest.current !== parser) return;
    if (made !== null) editor.current!.replace(made);
    setFoundNone(made === null);
  }
  useEffect(() => {
    if (!parser) return;
    setFoundNone(false);
    void editor.current!.use(parser);
    // A first visit has something to look at.
    if (text === null) void randomize();
    return parser.stop;
  }, [parser]);

  return (
    <div class="playground">
      <Notice snapshot={snapshot} parser={!testParser ? "none" : isStale ? "stale" : "general"} />
      <div class="panes">
        <section class="card pane" aria-label="Text">
          <div class="bar">
            <h2>Input</h2>
            {foundNone && <span class="warn">No valid text was found.</span>}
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
            <button class="primary" disabled={!parser} onClick={() => void randomize()}>
              Random input
            </button>
          </div>
          <div class="editor" ref={host} />
          {reading && <Verdict reading={reading} goTo={(offset) => editor.current!.goTo(offset)} />}
        </section>
        <Results
          reading={reading}
          selection={selection}
          onMark={(span, reveal) => editor.current!.mark(span, reveal)}
        />
      </div>
    </div>
  );
}
