/** Gives the line and column of any offset in the text, in logarithmic time. */
export function locator(text: string): (offset: number) => { line: number; column: number } {
  const starts = [text[0] === "\uFEFF" ? 1 : 0];
  for (const { 0: lineEnd, index } of text.matchAll(/\r\n?|\n/g)) starts.push(index + lineEnd.length);
  return (offset) => {
    let low = 0;
    for (let high = starts.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (starts[middle] > offset) high = middle;
      else low = middle;
    }
    // An offset inside "\r\n" has a line end before it.
    if (text[offset - 1] === "\r" && text[offset] === "\n") return { line: low + 2, column: 1 };
    return { line: low + 1, column: Math.max(offset - starts[low], 0) + 1 };
  };
}
