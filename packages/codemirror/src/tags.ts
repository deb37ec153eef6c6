// Chooses highlighting tags from what tokens look like and what rules are called.
import { nameOf, tokenKinds, type Vocabulary } from "@gramloom/lezer/node-types";
import type { Token } from "@gramloom/library/parser-module";
import type { NodePropSource } from "@lezer/common";
import { styleTags, type Tag, tags } from "@lezer/highlight";
import type { SupportOptions } from "./options.ts";

type Chosen = NonNullable<SupportOptions["tags"]>;

/** `text` is any match of the token. */
export function guessTag({ type, kind }: Pick<Token, "type" | "kind">, text: string): Tag | null {
  if (kind === "keyword") return tags.keyword;
  if (kind === "word") return tags.variableName;
  if (kind === "skip") return tags.comment;
  if (kind === "unknown") return null;
  if (kind === "literal") {
    if (/^\p{L}/u.test(text)) return tags.keyword;
    return /^[()[\]{}]$/.test(text) ? tags.bracket : /^[,;:.]$/.test(text) ? tags.punctuation : tags.operator;
  }
  if (/^\.?\d/.test(text)) return tags.number;
  return /^\w{0,3}["'`]|["'`]$/.test(text) || /str|char/i.test(type) ? tags.string : null;
}

/** The tag of a word that stands directly in a node, by the words in that node's name. */
const wordTags: [words: RegExp, tag: Tag][] = [
  [/\b(call|invocation)\b/, tags.function(tags.variableName)],
  [/\b(param|parameter|params|parameters|arg|argument|arguments)\b/, tags.variableName],
  [/\b(member|attribute|property|field|selector|key|pair)\b/, tags.propertyName],
  [/\b(fn|fun|func|function|method|procedure)\b/, tags.function(tags.definition(tags.variableName))],
  [/\b(class|struct|interface|enum)\b/, tags.definition(tags.className)],
  [/\btype\b/, tags.typeName],
  [/\blabel(l?ed)?\b/, tags.labelName],
];

/** A name as a step of a `styleTags` path, in which spaces part the paths. */
function step(name: string): string {
  return JSON.stringify(name).replaceAll(" ", "\\u0020");
}

function isPath(key: string): boolean {
  return !/^([^\s/!"]+|"([^"\\]|\\.)*")$/.test(key);
}

/** The rules that the keys of `tags` name, which must then be in the tree. */
export function rulesNamedIn(chosen: Chosen): string[] {
  return Object.keys(chosen).flatMap((key) => key.split(/[\s/!]/));
}

export function highlightProp({ tokens, nodes }: Vocabulary, chosen: Chosen): NodePropSource {
  const given = (key: string) => (Object.hasOwn(chosen, key) ? (chosen[key] ?? []) : undefined);
  const paths = Object.fromEntries(Object.keys(chosen).flatMap((key) => (isPath(key) ? [[key, given(key)!]] : [])));
  const byParent = (word: string) =>
    nodes.flatMap(({ name }): [string, Tag][] => {
      const words = name.replace(/(?<=[a-z])(?=[A-Z])|_/g, " ").toLowerCase();
      const tag = wordTags.find(([pattern]) => pattern.test(words))?.[1];
      const path = `${name}/${word}`;
      return tag && !Object.hasOwn(paths, path) ? [[path, tag]] : [];
    });

  const ownTags = (id: number, name: string): [string, Tag | readonly Tag[]][] => {
    const token = tokens.at(id);
    if (!token) {
      // A rule's tag is for all of its match.
      const tag = tokens.some(({ label }) => label === name) ? undefined : given(name);
      return tag ? [[`${step(name)}!`, tag]] : [];
    }
    const kind = tokenKinds[token.kind];
    const tag = given(token.label) ?? guessTag({ type: token.label, kind }, token.sample) ?? [];
    return [[step(nameOf(token)), tag], ...(kind === "word" && !given(token.label) ? byParent(name) : [])];
  };
  // Two types may have one name, so each gets its own rules.
  return (type) =>
    type.name ? styleTags({ ...paths, ...Object.fromEntries(ownTags(type.id, type.name)) })(type) : null;
}
