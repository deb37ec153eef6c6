export interface SourceFile {
  name: string;
  /** With every line end as `\n` and no byte-order mark, so that how a file was saved changes nothing. */
  text: string;
}

export interface Span {
  start: number;
  end: number;
}

export interface Place extends Span {
  file: SourceFile;
}

export function sourceFile(name: string, text: string): SourceFile {
  return { name, text: text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n") };
}

export function placeOf(file: SourceFile, { start, end }: Span): Place {
  return { file, start, end };
}

export function textAt({ file, start, end }: Place): string {
  return file.text.slice(start, end);
}

/** The text that was asked about last, and where its lines start. Most callers ask many times about one. */
let indexed = { text: "", starts: [0] };

/** Both count from 1. */
export function lineAndColumn(text: string, offset: number): { line: number; column: number } {
  if (text !== indexed.text) {
    indexed = { text, starts: [0] };
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) indexed.starts.push(at + 1);
  }
  // An equal text may be another string, which would be compared in full each time.
  indexed.text = text;
  const { starts } = indexed;
  let line = 1;
  for (let last = starts.length; line < last;) {
    const middle = (line + last) >> 1;
    if (starts[middle] <= offset) line = middle + 1;
    else last = middle;
  }
  return { line, column: offset - starts[line - 1] + 1 };
}
