// A rule's railroad diagram. The library lays it out; the elements are made here, so that names stay text.
import type { RuleView, Track } from "@gramloom/core";
import { type ComponentChild, h } from "preact";
import railroad, { type Element, type Shape } from "railroad-diagrams";
import { linkTo } from "../route.ts";

const { Choice, Comment, Diagram, NonTerminal, OneOrMore, Optional, Sequence, Skip, Terminal } = railroad;

const series = (shapes: Shape[]) => (shapes.length > 1 ? Sequence(...shapes) : (shapes[0] ?? Skip()));

function shapeOf(track: Track): Shape {
  switch (track.kind) {
    case "literal":
      return Object.assign(Terminal(track.text.slice(1, -1).replace(/\\(["\\])/g, "$1")), {
        attrs: { class: "literal" },
      });
    case "token":
      return Object.assign(Terminal(track.text), { attrs: { class: "token" } });
    case "rule":
      return Object.assign(NonTerminal(track.text), { tagName: "a", attrs: { href: linkTo("rules", track.rule) } });
    case "note":
      return Comment(track.text);
    case "sequence":
      return series(track.parts.map(shapeOf));
    case "choice":
      return Choice(0, ...track.parts.map(shapeOf));
    case "optional":
      return Optional(shapeOf(track.body));
    case "repeat":
      return OneOrMore(shapeOf(track.body), track.separator ? shapeOf(track.separator) : undefined);
  }
}

/** Takes its room even while it is not known whether the position is free, so that nothing moves later. */
function position(isFree: boolean | undefined): Shape {
  const format: Shape["format"] = function (x, y, width) {
    const mark: Element = isFree
      ? { tagName: "circle", attrs: { class: "free", cx: x + width / 2, cy: y, r: 4 }, children: [] }
      : { tagName: "path", attrs: { class: "bound", d: `M${x + width / 2 - 3} ${y - 3}l6 6m0-6l-6 6` }, children: [] };
    this.children = [{ tagName: "path", attrs: { d: `M${x} ${y}h${width}` }, children: [] }];
    if (isFree !== undefined) this.children.push(mark);
    return this;
  };
  return Object.assign(Skip(), { width: 6, format });
}

function draw({ tagName, attrs, children }: Element): ComponentChild {
  return h(tagName, attrs, typeof children === "string" ? children : children.map(draw));
}

export function Railroad({ rule, free }: { rule: RuleView; free: boolean[][] }) {
  const rows = rule.alternatives.map(({ tracks }, index) => {
    let item = 0;
    const next = () => position(free[index]?.[item++]);
    const shapes = tracks.flatMap((track) => (track.kind === "note" ? shapeOf(track) : [next(), shapeOf(track)]));
    return [...shapes, next()];
  });
  const notes = rule.alternatives.map(({ note }) => (note ? [Comment(note)] : []));
  const widths = rows.map((row, index) => series([...row, ...notes[index]]).width);
  const widest = Math.max(...widths);
  // The library would centre the rows, which scatters them where one is much longer than the rest.
  const padded = rows.map((row, index) =>
    Sequence(...row, ...notes[index], Object.assign(Skip(), { width: widest - widths[index] })),
  );
  const diagram = Diagram(padded.length > 1 ? Choice(0, ...padded) : padded[0]).format(8, 4, 8, 4);
  const style = `--width: ${diagram.attrs.width}px`;
  Object.assign(diagram.attrs, { style, class: "railroad", role: "group", "aria-label": `Diagram of ${rule.name}` });
  return <div class="scroll">{draw(diagram)}</div>;
}
