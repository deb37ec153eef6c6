/** `list.push(...more)`, for any number of elements. */
export function appendAll(list: unknown[], more: unknown[]): void {
  for (const element of more) list.push(element);
}
