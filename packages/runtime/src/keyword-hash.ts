export function keywordHash(length: number, first: number, last: number): number {
  return first * 131 + last * 29 + length * 7;
}
