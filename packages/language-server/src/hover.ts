// What is shown for a name: its declaration and the comment above that, and what the compiler can say of it.
import { type Description, type Question, textAt } from "@gramloom/core/internals";
import { has, isMark } from "./symbols/occurrences.ts";
import type { NamedThing } from "./symbols/search.ts";
import type { Found } from "./workspace.ts";

const maxTokens = 24;

/** A fence that the text cannot end, so that a grammar's text stays text. */
function fenceFor(text: string, least: number): string {
  return "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}

const block = (language: string, text: string) => `${fenceFor(text, 3)}${language}\n${text}\n${fenceFor(text, 3)}`;

function inline(text: string): string {
  const [fence, space] = [fenceFor(text, 1), /^[` ]|[` ]$/.test(text) ? " " : ""];
  return fence + space + text + space + fence;
}

/** With the comments right above it. Of a rule, only the head. */
function declarationText({ file, parent, owner, kinds: [kind] }: Found): string {
  const node = kind === "level" || kind === "label" || kind === "attribute" ? parent : owner;
  const equals = node.type === "RuleDeclaration" && node.children.find(({ type }) => type === '"="');
  const text = textAt({ file, start: node.start, end: equals ? equals.start : node.end }).trimEnd();
  const above = file.text.slice(0, node.start).split("\n").reverse();
  const count =
    kind === "label" || above.shift()!.trim() ? 0 : [...above, ""].findIndex((line) => !/^\s*\/\//.test(line));
  const comments = above
    .slice(0, count)
    .reverse()
    .map((line) => `${line.trim()}\n`);
  return (
    comments.join("") +
    (kind === "attribute" ? "attribute " : "") +
    (text.length > 400 ? `${text.slice(0, 400)}…` : text)
  );
}

/** Null where the declaration says it all. */
export function questionAbout({ declarations: [own] }: NamedThing): Question | null {
  const [kind] = own.kinds;
  if (kind === "label") return { label: own.name, file: own.file.name, offset: own.start };
  return isMark(kind) || kind === "parameter" || kind === "fragment" ? null : { name: own.name };
}

export function hoverText({ declarations }: NamedThing, { type, first, isNullable, example }: Description): string {
  const tokens =
    first?.slice(0, maxTokens).map(inline).join(" ") +
    (first && first.length > maxTokens ? ` and ${first.length - maxTokens} more` : "");
  return [
    block("gramloom", declarationText(declarations.find(({ owner }) => has(owner, "override")) ?? declarations[0])),
    type && block("typescript", type),
    first?.length && `Begins with: ${tokens}`,
    isNullable && "It can be empty.",
    example &&
      (example.includes("\n")
        ? `Shortest example:\n${block("text", example)}`
        : `Shortest example: ${inline(example)}`),
  ]
    .filter(Boolean)
    .join("\n\n");
}
