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

/** Both count from 1. */
export function lineAndColumn(text: string, offset: number): { line: number; column: number } {
  let line = 1;
  let lineStart = 0;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return { line, column: offset - lineStart + 1 };
}
