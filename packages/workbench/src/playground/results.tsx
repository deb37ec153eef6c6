// The pane beside the input: its concrete tree, or its value.
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Item } from "../items.ts";
import type { Span } from "./editor.ts";
import { Outline } from "./outline.tsx";
import type { Reading } from "./reading.ts";
import { rowAround, rowsOf } from "./rows.ts";

interface Props {
  reading: Reading | undefined;
  selection: Span | null;
  /** `reveal` is set for an item that was chosen, and not only pointed at. */
  onMark(span: Span | null, reveal: boolean): void;
}

const views = ["Tree", "Value"] as const;

export function Results({ reading, selection, onMark }: Props) {
  const [view, setView] = useState<(typeof views)[number]>("Tree");
  const [showsSkips, setShowsSkips] = useState(false);
  const [closed, setClosed] = useState(new Set<Item>());
  const [chosen, setChosen] = useState<Item | null>(null);
  const [hovered, setHovered] = useState<Item | null>(null);
  const root = view === "Tree" ? reading?.tree : reading?.value;
  useEffect(() => setChosen(null), [selection, root]);
  useEffect(() => {
    setHovered(null);
    setClosed((old) => (old.size ? new Set() : old));
  }, [root]);
  useEffect(() => onMark(hovered ?? chosen, !hovered), [hovered, chosen]);

  const rows = useMemo(
    () => (root ? rowsOf(root, ({ appearance }) => showsSkips || appearance.tone !== "skip", closed) : []),
    [root, showsSkips, closed],
  );
  const active = useMemo(
    () => (chosen ? rows.findIndex(({ item }) => item === chosen) : selection ? rowAround(rows, selection) : -1),
    [rows, chosen, selection],
  );

  return (
    <section class="card pane" aria-label="Result">
      <div class="bar">
        <div class="switch" role="radiogroup" aria-label="Show">
          {views.map((own) => (
            <label key={own}>
              <input type="radio" name="result" checked={own === view} onChange={() => setView(own)} />
              {own}
            </label>
          ))}
        </div>
        {view === "Tree" && (
          <label>
            <input type="checkbox" checked={showsSkips} onChange={() => setShowsSkips(!showsSkips)} /> Skipped text
          </label>
        )}
      </div>
      {root ? (
        <Outline
          key={view}
          name={view}
          rows={rows}
          text={reading!.text}
          active={active}
          onChoose={(item) => {
            setChosen(item);
            setHovered(null);
          }}
          onHover={setHovered}
          onToggle={(item) => setClosed(new Set(closed.delete(item) ? closed : closed.add(item)))}
        />
      ) : (
        reading && (
          <p class="empty">{reading.fault ?? (reading.mistakes.length ? "A text with errors has no value." : "")}</p>
        )
      )}
    </section>
  );
}
