export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Median milliseconds in this process, after a warm-up. The jobs take turns, to share the machine's busy spells. */
export function timeInTurns(rounds: number, jobs: (() => unknown)[]): number[] {
  const times = jobs.map((): number[] => []);
  for (let round = -Math.ceil(rounds / 4); round < rounds; round++) {
    for (const [index, job] of round % 2 ? jobs.entries() : [...jobs.entries()].reverse()) {
      const start = performance.now();
      job();
      if (round >= 0) times[index].push(performance.now() - start);
    }
  }
  return times.map(median);
}
