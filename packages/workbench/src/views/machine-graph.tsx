// A machine, laid out by dagre.
import { Graph, layout } from "@dagrejs/dagre";
import type { Machine } from "@gramloom/core";

interface Point {
  x: number;
  y: number;
}

const radius = 15;
const lineHeight = 15;
const mostLines = 6;

/** Arcs between the same two states become one. */
function arrowsOf(machine: Machine) {
  return machine.flatMap(({ arcs }, from) =>
    [...new Set(arcs.map(([, to]) => to))].map((to) => {
      const labels = arcs.flatMap(([label, other]) => (other === to ? label : []));
      const rest = labels.length - mostLines + 1;
      const lines = rest > 1 ? [...labels.slice(0, mostLines - 1), `and ${rest} more`] : labels;
      return { from, to, labels, lines };
    }),
  );
}

function onRim(centre: Point, towards: Point): Point {
  const scale = radius / Math.hypot(towards.x - centre.x, towards.y - centre.y);
  return { x: centre.x + (towards.x - centre.x) * scale, y: centre.y + (towards.y - centre.y) * scale };
}

/** A Catmull-Rom spline. It passes through every bend, and so through the label. */
function curveThrough(from: Point, bends: Point[], to: Point): string {
  const points = [onRim(from, bends[0]), ...bends, onRim(to, bends.at(-1)!)];
  const handle = (index: number, sign: number) => {
    const [before, own, after] = [points[index - 1] ?? from, points[index], points[index + 1] ?? to];
    // A level stretch stays level.
    const rise = (own.y - before.y) * (after.y - own.y) > 0 ? after.y - before.y : 0;
    return `${own.x + (sign * (after.x - before.x)) / 6} ${own.y + (sign * rise) / 6}`;
  };
  const pieces = points.slice(1).map(({ x, y }, index) => `C${handle(index, 1)} ${handle(index + 1, -1)} ${x} ${y}`);
  return `M${points[0].x} ${points[0].y}${pieces.join("")}`;
}

export function MachineGraph({ machine, name }: { machine: Machine; name: string }) {
  const arrows = arrowsOf(machine);
  const sizeOf = (lines: string[]) => ({
    width: Math.max(0, ...lines.map(({ length }) => length)) * 7.4,
    height: lines.length * lineHeight,
  });
  const graph = new Graph().setGraph({
    rankdir: "LR",
    nodesep: 26,
    edgesep: 14,
    ranksep: 34,
    marginx: 36,
    marginy: 16,
  });
  machine.forEach((_, state) => {
    // A loop is drawn over its state, in room that is kept for it.
    const loop = arrows.find(({ from, to }) => from === state && to === state);
    const { width, height } = sizeOf(loop?.lines ?? []);
    graph.setNode(String(state), {
      width: Math.max(2 * radius, width),
      height: 2 * (radius + (loop ? height + 26 : 0)),
    });
  });
  for (const { from, to, lines } of arrows)
    if (from !== to) graph.setEdge(String(from), String(to), { ...sizeOf(lines), labelpos: "c" });
  layout(graph);
  const at = (state: number) => graph.node(String(state)) as Point;
  const { width, height } = graph.graph() as { width: number; height: number };

  const drawn = arrows.map((arrow) => {
    const { x, y } = at(arrow.from);
    if (arrow.from === arrow.to) {
      const label = { x, y: y - radius - 24 - sizeOf(arrow.lines).height / 2 };
      return { ...arrow, label, path: `M${x - 7} ${y - 13}c-14 -30 28 -30 14 0` };
    }
    const edge = graph.edge(String(arrow.from), String(arrow.to)) as Point & { points: Point[] };
    return { ...arrow, label: edge, path: curveThrough({ x, y }, edge.points.slice(1, -1), at(arrow.to)) };
  });

  return (
    <svg
      class="machine"
      viewBox={`0 0 ${width} ${height}`}
      style={`--width: ${width}px`}
      role="img"
      aria-label={`The machine of ${name}`}
    >
      <marker id="arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="6" markerHeight="6" orient="auto">
        <path d="M0 0L8 4L0 8z" />
      </marker>
      <path class="arc" d={`M${at(0).x - radius - 22} ${at(0).y}h22`} />
      {drawn.map(({ path }) => (
        <path class="arc" d={path} />
      ))}
      {drawn.map(({ label: { x, y }, labels, lines }) => (
        <text>
          <title>{labels.join(", ")}</title>
          {lines.map((line, index) => (
            <tspan x={x} y={y + (index - (lines.length - 1) / 2) * lineHeight} class={line[0] === '"' ? "literal" : ""}>
              {line}
            </tspan>
          ))}
        </text>
      ))}
      {machine.map(({ final }, state) => (
        <g class="state" transform={`translate(${at(state).x} ${at(state).y})`}>
          <circle r={radius} />
          {final && <circle r={radius - 3} />}
          <text>{state}</text>
        </g>
      ))}
    </svg>
  );
}
