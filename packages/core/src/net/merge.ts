// Merges the visits and the variants that nothing tells apart, by Moore's partition refinement on both together. Two
// visits differ if a move or an exit leads them to different blocks, and two variants if they lead some caller to them.
import { Sequences } from "../support/sequences.ts";
import type { Mergeable, PointVisits, Reference, VariantTable } from "./visits.ts";

export function mergeVariants<Label>(tables: VariantTable<Label>[]): void {
  const varied = tables.toReversed().map((table) => ({
    table,
    points: table.points.filter(({ visits }) => visits.length > 1).reverse(),
  }));
  // A point or a table is looked at again only if one that it depends on has been split since.
  let now = 0;
  for (let isStable = false; !isStable;) {
    isStable = true;
    for (const { table, points } of varied) {
      if (table.variants.length > 1 && isStaleTable(table)) {
        table.checkedAt = ++now;
        if (splitVariants(table)) [table.changedAt, isStable] = [now, false];
      }
      for (const at of points) {
        if (!isStalePoint(at)) continue;
        at.checkedAt = ++now;
        if (splitVisits(at)) [at.changedAt, isStable] = [now, false];
      }
    }
  }
}

function isStaleTable<Label>({ callers, checkedAt }: VariantTable<Label>): boolean {
  return !checkedAt || callers.some(({ visit, arc }) => visit.at.targets[arc].changedAt >= checkedAt);
}

function isStalePoint<Label>({ point, table, targets, checkedAt }: PointVisits<Label>): boolean {
  if (!checkedAt || (point.exits.length && table.changedAt >= checkedAt)) return true;
  return targets.some(({ changedAt }) => changedAt >= checkedAt);
}

function splitVisits<Label>({ visits }: PointVisits<Label>): boolean {
  const signatures = new Sequences();
  const signature: number[] = [];
  const blocks = visits.map(({ moves, results }) => {
    let length = 0;
    for (let arc = 0; arc < moves.length; arc++)
      for (let index = 0; index < moves[arc].length; index++) signature[length++] = moves[arc][index]?.block ?? -1;
    for (let exit = 0; exit < results.length; exit++) signature[length++] = results[exit].block;
    return signatures.add(signature, length);
  });
  return assign(visits, blocks);
}

function splitVariants<Label>({ variants, references }: VariantTable<Label>): boolean {
  const all = [...references.values()];
  const blocksOfSummaries = all.map(splitSummaries);
  const signatures = new Sequences();
  const signature: number[] = [];
  const blocks = variants.map((_, variant) => {
    for (let own = 0; own < all.length; own++) signature[own] = blocksOfSummaries[own][all[own].indexes[variant]];
    return signatures.add(signature);
  });
  return assign(variants, blocks);
}

/** Numbers the reference's summaries by the blocks that they lead its callers to. */
function splitSummaries<Label>({ summaries, callers }: Reference<Label>): number[] {
  const signatures = new Sequences();
  const signature: number[] = [];
  const moves = callers.map(({ visit, arc }) => visit.moves[arc]);
  return summaries.map((_, index) => {
    for (let caller = 0; caller < moves.length; caller++) signature[caller] = moves[caller][index]?.block ?? -1;
    return signatures.add(signature);
  });
}

/** Tells whether that split a block. Blocks are numbered in order, so the same partition has the same numbers. */
function assign<Member extends Mergeable<Member>>(members: Member[], blocks: number[]): boolean {
  const representatives: Member[] = [];
  let isSplit = false;
  for (let index = 0; index < members.length; index++) {
    const member = members[index];
    const block = blocks[index];
    if (block === representatives.length) representatives.push(member);
    isSplit ||= member.block !== block;
    member.block = block;
    member.representative = representatives[block];
  }
  return isSplit;
}
