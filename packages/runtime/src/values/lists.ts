/** `list.push(...more)`, for any number of elements. */
export function appendAll(list: unknown[], more: unknown[]): void {
  for (const element of more) list.push(element);
}

/** The list with one more element. `push` would make room for 16 more, and most lists stay short. */
export function append(list: unknown[], element: unknown): unknown[] {
  if (list.length === 0) return [element];
  if (list.length === 1) return [list[0], element];
  if (list.length === 2) return [list[0], list[1], element];
  list.push(element);
  return list;
}
