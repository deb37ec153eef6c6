// The .cases format: sections of a heading, a text, a `---` line and the expected output.
import { CommandError } from "../command.ts";
import { lineEnd } from "../files.ts";

export interface Section {
  /** `###` starts a grammar, and `===` an input for the grammar before it. */
  kind: "grammar" | "input";
  title: string;
  /** The heading's line, from 1. */
  line: number;
  text: string;
  expected: string;
  start?: string;
  spans: boolean;
  /** The lines, counted from 0, that hold the `---` and the expected output. */
  from: number;
  to: number;
}

const heading = /^(###|===)(?: +(.*?))?(?: +\[((?:start=|spans|quoted)[^\]]*)\])?\s*$/;
const divider = /^---\s*$/;
/** A line of a text that looks like a heading or `---` is escaped with one more backslash. */
const escaped = /^\\(?=\\*(###|===|---))/;

export function readSections(content: string, name: string): Section[] {
  const lines = content.split(lineEnd);
  const starts = lines.flatMap((line, index) => (heading.test(line) ? [index] : []));
  if (!starts.length)
    throw new CommandError(`${name}:1:1: This file has no cases. Start one with a line like "=== a sum".`);

  return starts.map((start, index) => {
    const fault = (line: number, message: string) => new CommandError(`${name}:${line + 1}:1: ${message}`);
    const [, marker, title = "", listed] = heading.exec(lines[start])!;
    let to = starts[index + 1] ?? lines.length;
    while (!lines[to - 1].trim()) to--;
    const dividers = lines.slice(start, to).flatMap((line, offset) => (divider.test(line) ? [start + offset] : []));
    if (dividers.length > 1)
      throw fault(dividers[1], 'This case has a second "---". In an input, write it as "\\---".');
    const from = dividers[0] ?? to;

    const settings = listed?.split(/[\s,]+/).filter(Boolean) ?? [];
    const unknown = settings.find((setting) => !/^(start=.+|spans|quoted)$/.test(setting));
    if (unknown) throw fault(start, `There is no setting "${unknown}". Choose from start=Rule, spans and quoted.`);
    const written = lines
      .slice(start + 1, from)
      .map((line) => line.replace(escaped, ""))
      .join("\n");
    const text = settings.includes("quoted") ? unquote(written) : written;
    if (text === null) throw fault(start + 1, 'A quoted input is one JSON string, such as "a\\tb".');

    return {
      kind: marker === "###" ? "grammar" : "input",
      title,
      line: start + 1,
      text,
      expected: lines
        .slice(from + 1, to)
        .map((line) => line.trimEnd())
        .join("\n")
        .trim(),
      start: settings.find((setting) => setting.startsWith("start="))?.slice("start=".length),
      spans: settings.includes("spans"),
      from,
      to,
    };
  });
}

function unquote(written: string): string | null {
  try {
    const value: unknown = JSON.parse(written);
    return typeof value === "string" ? value : null;
  } catch {
    return null;
  }
}

/** The file with these expected outputs, in its own encoding and line ends. `updates` are in the file's order. */
export function withExpected(saved: Uint8Array, content: string, updates: [Section, string][]): Uint8Array {
  let lines = content.split(lineEnd);
  for (const [{ from, to }, output] of updates.toReversed()) {
    lines = lines.slice(0, from).concat(output ? ["---", ...output.split("\n")] : [], lines.slice(to));
  }
  const text = lines.join(content.match(lineEnd)?.[0] ?? "\n");
  if (saved[0] === 0xff) return Buffer.from(`\uFEFF${text}`, "utf16le");
  if (saved[0] === 0xfe) return Buffer.from(`\uFEFF${text}`, "utf16le").swap16();
  return Buffer.from(saved[0] === 0xef && saved[1] === 0xbb && saved[2] === 0xbf ? `\uFEFF${text}` : text);
}
