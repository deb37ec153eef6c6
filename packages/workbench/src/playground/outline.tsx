// The live tree. Only the rows in sight are in the page, so a long input costs little.
import type { Tree } from "@gramloom/library/parser-module";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Row } from "./rows.ts";

const rowHeight = 24;
const deepestIndent = 40;

interface Props {
  rows: Row[];
  text: string;
  active: number;
  onChoose(node: Tree): void;
  onHover(node: Tree | null): void;
  onToggle(node: Tree): void;
}

function Label({ row: { node, outer }, text }: { row: Row; text: string }) {
  const { type, start, end, children } = node;
  const path = outer.length > 3 ? [outer[0], "…", outer.at(-1)!] : outer;
  const isLiteral = type.startsWith('"');
  const written = JSON.stringify(text.slice(start, Math.min(end, start + 60)));
  return (
    <>
      {path.length > 0 && <span title={outer.join(" › ")} class="outer">{`${path.join(" › ")} ›`}</span>}
      <span class={type === "$Error" ? "bad" : children ? "node" : isLiteral ? "literal" : "token"}>{type}</span>
      {!children && !isLiteral && start < end && <span class="written">{written}</span>}
      <span class="span">{`${start}–${end}`}</span>
    </>
  );
}

export function Outline({ rows, text, active, onChoose, onHover, onToggle }: Props) {
  const box = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  useEffect(() => {
    const { scrollTop, clientHeight } = box.current!;
    const at = active * rowHeight;
    if (active >= 0) box.current!.scrollTop = Math.min(at, Math.max(scrollTop, at + 2 * rowHeight - clientHeight));
  }, [active]);

  function onKeyDown(event: KeyboardEvent): void {
    const row = rows[active];
    const moves: Record<string, number | undefined> = {
      ArrowDown: active + 1,
      ArrowUp: active - 1,
      ArrowRight: active + 1,
      ArrowLeft: row?.parent,
      Home: 0,
      End: rows.length - 1,
    };
    const target = moves[event.key];
    if (target === undefined) return;
    event.preventDefault();
    if (row?.node.children && event.key === (row.isOpen ? "ArrowLeft" : "ArrowRight")) onToggle(row.node);
    else if (rows[target]) onChoose(rows[target].node);
  }

  const first = Math.max(0, Math.min(Math.floor(top / rowHeight), rows.length) - 10);
  const inSight = rows.slice(first, first + Math.ceil(screen.height / rowHeight) + 60);
  return (
    <div
      ref={box}
      class="outline"
      role="tree"
      aria-label="Syntax tree"
      aria-activedescendant={active < 0 ? undefined : `row-${active}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onScroll={({ currentTarget }) => setTop(currentTarget.scrollTop)}
      onMouseLeave={() => onHover(null)}
    >
      <div style={{ height: `${rows.length * rowHeight}px`, paddingTop: `${first * rowHeight}px` }}>
        {inSight.map((row, offset) => {
          const { node, depth, isOpen } = row;
          const isBranch = !!node.children?.length;
          return (
            <div
              key={first + offset}
              id={`row-${first + offset}`}
              role="treeitem"
              aria-level={depth + 1}
              aria-selected={first + offset === active}
              aria-expanded={isBranch ? isOpen : undefined}
              onClick={() => onChoose(node)}
              onMouseMove={() => onHover(node)}
            >
              <span class="guides" style={{ width: `${Math.min(depth, deepestIndent) * 16}px` }} />
              <span class="twisty" onClick={() => isBranch && onToggle(node)} />
              <Label row={row} text={text} />
            </div>
          );
        })}
      </div>
    </div>
  );
}
