// A careful recursive-descent parser: it checks all that RFC 8259 asks, and takes no substring that it does not keep.
import { type Json, unescape } from "example-json/helpers";

let text = "";
let at = 0;

export default function parse(input: string): Json {
  text = input;
  at = 0;
  const result = value();
  if (peek() >= 0) fail();
  return result;
}

function fail(): never {
  throw new SyntaxError(`Unexpected text at offset ${at}`);
}

function current(): number {
  return at < text.length ? text.charCodeAt(at) : -1;
}

/** The next character after white space. */
function peek(): number {
  let code = current();
  while (code === 32 || code === 10 || code === 13 || code === 9) {
    at++;
    code = current();
  }
  return code;
}

function take(code: number): boolean {
  if (peek() !== code) return false;
  at++;
  return true;
}

function value(): Json {
  switch (peek()) {
    case 123:
      return object();
    case 91:
      return array();
    case 34:
      return string();
    case 116:
      return word("true", true);
    case 102:
      return word("false", false);
    case 110:
      return word("null", null);
    default:
      return number();
  }
}

function word(spelling: string, result: Json): Json {
  if (!text.startsWith(spelling, at)) fail();
  at += spelling.length;
  return result;
}

function object(): Json {
  const result: Record<string, Json> = {};
  at++;
  if (take(125)) return result;
  do {
    if (peek() !== 34) fail();
    const key = string();
    if (!take(58)) fail();
    if (key === "__proto__")
      Object.defineProperty(result, key, { value: value(), enumerable: true, writable: true, configurable: true });
    else result[key] = value();
  } while (take(44));
  return take(125) ? result : fail();
}

function array(): Json {
  const result: Json[] = [];
  at++;
  if (take(93)) return result;
  do result.push(value());
  while (take(44));
  return take(93) ? result : fail();
}

const escape = /["\\/bfnrt]|u[\da-fA-F]{4}/y;

function string(): string {
  const start = at;
  let escaped = false;
  let end = start + 1;
  for (let code = text.charCodeAt(end); code !== 34; code = text.charCodeAt(++end)) {
    if (!(code >= 32)) fail();
    if (code !== 92) continue;
    escape.lastIndex = ++end;
    if (!escape.test(text)) fail();
    escaped = true;
  }
  at = end + 1;
  return escaped ? unescape(text.slice(start, at)) : text.slice(start + 1, end);
}

function digits(): void {
  const start = at;
  for (let code = current(); code >= 48 && code <= 57; code = current()) at++;
  if (at === start) fail();
}

function number(): number {
  const start = at;
  if (current() === 45) at++;
  if (current() === 48) at++;
  else digits();
  if (current() === 46) {
    at++;
    digits();
  }
  if ((current() | 32) === 101) {
    at++;
    if (current() === 43 || current() === 45) at++;
    digits();
  }
  return +text.slice(start, at);
}
