// The forward partition joins those backward classes of an item that are always reached together. It gives the LR(k) NFA.
// Zimmerman, "Practical LR Parser Generation", steps 5 to 7 of Construction 3.27.
import {
  ascending,
  getOrAdd,
  groupBy,
  interner,
  isCall,
  numbering,
  type ProductionNet,
  startsOf,
  unique,
} from "@gramloom/core/automata";
import type { BackwardPartition } from "./backward.ts";
import type { KFollowSets } from "./k-follow.ts";

/** An item with a class of its k-follow strings. */
export interface Vertex {
  item: number;
  follows: string[];
  /** For each edge of the item, the vertices after its symbols. */
  steps: number[][];
  /** The vertices that its ε-edges lead to, as indexes of `predictions`. */
  predicts: number[];
}

export interface Nfa {
  vertices: Vertex[];
  /** Lists of vertices. Many vertices predict the same ones. */
  predictions: number[][];
}

/** The canonical NFA, grouped by the backward classes. All strings of a class have the same edges, so one stands for it. */
function backwardNfa(net: ProductionNet, sets: KFollowSets, partition: BackwardPartition): Nfa {
  const firstVertex = [0];
  for (const { length } of partition.classes) firstVertex.push(firstVertex.at(-1)! + length);
  const verticesOf = (item: number, strings: Iterable<string>) =>
    partition.classesWith(item, strings).map((index) => firstVertex[item] + index);
  const predictions = interner<number[]>((list) => list.join());
  const known = new Map<string, number>();
  const predicted = (symbol: number, lookaheads: string[], key: string) =>
    getOrAdd(known, `${symbol} ${key}`, () =>
      predictions.add(startsOf(net, symbol).flatMap((start) => verticesOf(start, lookaheads))),
    );
  const setNumber = numbering<string>();
  const vertices = net.items.flatMap(({ edges }, item) =>
    partition.classes[item].map((follows): Vertex => ({
      item,
      follows,
      steps: edges.map(({ to }) => verticesOf(to, [follows[0]])),
      predicts: edges.flatMap(({ slot, to }) => {
        if (!isCall(net, slot)) return [];
        const lookaheads = [...sets.compatible(to, [follows[0]])];
        const key = `${setNumber(JSON.stringify(lookaheads))}`;
        return net.slots[slot].map((symbol) => predicted(symbol, lookaheads, key));
      }),
    })),
  );
  return { vertices, predictions: predictions.values };
}

/** Definition 3.12: the block of each vertex. The label of an edge follows from the items at its ends, so it is left out. */
function forwardBlocks({ vertices, predictions }: Nfa): number[] {
  const stepSources = vertices.map((): number[] => []);
  const listSources = predictions.map((): number[] => []);
  const listsWith = vertices.map((): number[] => []);
  vertices.forEach(({ steps, predicts }, from) => {
    for (const to of steps.flat()) stepSources[to].push(from);
    for (const list of predicts) listSources[list].push(from);
  });
  predictions.forEach((list, index) => list.forEach((to) => listsWith[to].push(index)));
  const sourcesOf = (vertex: number) =>
    stepSources[vertex].concat(...listsWith[vertex].map((list) => listSources[list]));

  const blocks = vertices.map(({ item }) => item);
  let count = blocks.at(-1)! + 1;
  let open = [...groupBy(vertices.keys(), (vertex) => blocks[vertex]).values()];
  for (let before = 0; before < count;) {
    before = count;
    open = open
      .filter(({ length }) => length > 1)
      .flatMap((members) => {
        const parts = [
          ...groupBy(members, (vertex) =>
            unique(sourcesOf(vertex).map((source) => blocks[source]))
              .sort(ascending)
              .join(),
          ).values(),
        ];
        for (const part of parts.slice(1)) {
          for (const vertex of part) blocks[vertex] = count;
          count++;
        }
        return parts;
      });
  }
  return blocks.map(numbering<number>());
}

export function partitionedNfa(net: ProductionNet, sets: KFollowSets, partition: BackwardPartition): Nfa {
  const nfa = backwardNfa(net, sets, partition);
  const blocks = forwardBlocks(nfa);
  const blocksOf = (vertices: number[]) => unique(vertices.map((vertex) => blocks[vertex]));
  const groups = groupBy(nfa.vertices.entries(), ([vertex]) => blocks[vertex]);
  return {
    predictions: nfa.predictions.map(blocksOf),
    vertices: [...groups.values()].map((group) => {
      const members = group.map(([, vertex]) => vertex);
      return {
        item: members[0].item,
        follows: members.flatMap(({ follows }) => follows),
        steps: members[0].steps.map((_, edge) => blocksOf(members.flatMap(({ steps }) => steps[edge]))),
        predicts: unique(members.flatMap(({ predicts }) => predicts)),
      };
    }),
  };
}
