// A tree to explore. Only the rows in sight are in the page, so a long input costs little.
import { useEffect, useRef, useState } from "preact/hooks";
import type { Item } from "../items.ts";
import type { Row } from "./rows.ts";

const rowHeight = 24;
const deepestIndent = 40;
const longestExcerpt = 60;

interface Props {
  name: string;
  rows: Row[];
  text: string;
  active: number;
  onChoose(item: Item): void;
  onHover(item: Item | null): void;
  onToggle(item: Item): void;
}

function excerpt(text: string, start: number, end: number): string {
  const own = text.slice(start, Math.min(end, start + longestExcerpt));
  const shown = /^\s|\s$|[\n\t]/.test(own) ? JSON.stringify(own) : own;
  return end - start > longestExcerpt ? `${shown}…` : shown;
}

function Label({ row: { item, outer }, text }: { row: Row; text: string }) {
  const { appearance, start, end, children } = item;
  const path = outer.length > 3 ? [outer[0], "…", outer.at(-1)!] : outer;
  // A literal's name is its text already.
  const hasText = !children && start < end && !appearance.label.startsWith('"');
  return (
    <>
      {appearance.field !== undefined && <span class="field">{`${appearance.field}:`}</span>}
      {path.length > 0 && <span title={outer.join(" › ")} class="outer">{`${path.join(" › ")} ›`}</span>}
      <span data-tone={appearance.tone}>{appearance.label}</span>
      {hasText && <span class="written">{excerpt(text, start, end)}</span>}
      {start >= 0 && <span class="span">{`${start}–${end}`}</span>}
    </>
  );
}

export function Outline({ name, rows, text, active, onChoose, onHover, onToggle }: Props) {
  const box = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  useEffect(() => {
    const { scrollTop, clientHeight } = box.current!;
    const at = active * rowHeight;
    if (active >= 0) box.current!.scrollTop = Math.min(at, Math.max(scrollTop, at + 2 * rowHeight - clientHeight));
  }, [active]);

  function onKeyDown(event: KeyboardEvent): void {
    const row = rows[active];
    const page = Math.floor(box.current!.clientHeight / rowHeight) - 1;
    const moves: Record<string, number | undefined> = {
      ArrowDown: active + 1,
      ArrowUp: Math.max(active - 1, 0),
      ArrowRight: active + 1,
      ArrowLeft: row?.parent,
      PageDown: Math.min(active + page, rows.length - 1),
      PageUp: Math.max(active - page, 0),
      Home: 0,
      End: rows.length - 1,
    };
    const target = moves[event.key];
    if (target === undefined) return;
    event.preventDefault();
    if (row?.isBranch && event.key === (row.isOpen ? "ArrowLeft" : "ArrowRight")) onToggle(row.item);
    else if (rows[target]) onChoose(rows[target].item);
  }

  const first = Math.max(0, Math.min(Math.floor(top / rowHeight), rows.length) - 10);
  const inSight = rows.slice(first, first + Math.ceil(screen.height / rowHeight) + 60);
  return (
    <div
      ref={box}
      class="outline"
      role="tree"
      aria-label={name}
      aria-activedescendant={active < 0 ? undefined : `row-${active}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onScroll={({ currentTarget }) => setTop(currentTarget.scrollTop)}
      onMouseLeave={() => onHover(null)}
    >
      <div style={{ height: `${rows.length * rowHeight}px`, paddingTop: `${first * rowHeight}px` }}>
        {inSight.map((row, offset) => {
          const { item, depth, isBranch, isOpen } = row;
          return (
            <div
              key={first + offset}
              id={`row-${first + offset}`}
              role="treeitem"
              aria-level={depth + 1}
              aria-selected={first + offset === active}
              aria-expanded={isBranch ? isOpen : undefined}
              onClick={() => onChoose(item)}
              onMouseMove={() => onHover(item)}
            >
              <span class="guides" style={{ width: `${Math.min(depth, deepestIndent) * 16}px` }} />
              <span class="twisty" onClick={() => isBranch && onToggle(item)} />
              <Label row={row} text={text} />
            </div>
          );
        })}
      </div>
    </div>
  );
}
