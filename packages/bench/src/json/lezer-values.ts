import type { TreeCursor } from "@lezer/common";
import type { LRParser } from "@lezer/lr";
import type { Json } from "example-json/helpers";
import { put, unescape, unquote } from "./shared.ts";

/** Lezer builds a tree, which one cursor then turns into values. */
export function withValues(parser: LRParser): (text: string) => Json {
  const strict = parser.configure({ strict: true });
  return (text) => {
    const cursor = strict.parse(text).cursor();
    cursor.firstChild();
    return valueAt(cursor, text);
  };
}

function valueAt(cursor: TreeCursor, text: string): Json {
  const { name } = cursor;
  if (name === "String") return unquote(text.slice(cursor.from, cursor.to));
  if (name === "Escaped") return unescape(text.slice(cursor.from, cursor.to));
  if (name === "Number") return +text.slice(cursor.from, cursor.to);
  if (name !== "Object" && name !== "Array") return name === "Null" ? null : name === "True";
  const result: Json[] | Record<string, Json> = name === "Array" ? [] : {};
  if (!cursor.firstChild()) return result;
  do {
    if (Array.isArray(result)) {
      result.push(valueAt(cursor, text));
    } else {
      const key = valueAt(cursor, text) as string;
      cursor.nextSibling();
      put(result, key, valueAt(cursor, text));
    }
  } while (cursor.nextSibling());
  cursor.parent();
  return result;
}
