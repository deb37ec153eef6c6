/** The strongly connected components, each after all that it leads to. Tarjan's algorithm, without recursion. */
export function components<T>(nodes: Iterable<T>, next: (node: T) => T[]): T[][] {
  const result: T[][] = [];
  const open: T[] = [];
  // The lowest index in `open` that a node is known to reach; Infinity once its component is closed.
  const low = new Map<T, number>();
  const path: { node: T; index: number; successors: T[]; visited: number }[] = [];
  const enter = (node: T) => {
    low.set(node, open.length);
    path.push({ node, index: open.push(node) - 1, successors: next(node), visited: 0 });
  };
  for (const root of nodes) {
    if (!low.has(root)) enter(root);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      if (top.visited < top.successors.length) {
        const successor = top.successors[top.visited];
        const reached = low.get(successor);
        if (reached === undefined) {
          enter(successor);
        } else {
          low.set(top.node, Math.min(low.get(top.node)!, reached));
          top.visited++;
        }
        continue;
      }
      path.pop();
      if (low.get(top.node) !== top.index) continue;
      const component = open.splice(top.index);
      for (const node of component) low.set(node, Infinity);
      result.push(component);
    }
  }
  return result;
}
