export type Json = null | boolean | number | string | Json[] | JsonObject;
export type JsonObject = { [key: string]: Json };

export function put(object: JsonObject, key: string, value: Json): JsonObject {
  // Assigning to `__proto__` would set the prototype.
  if (key === "__proto__")
    Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
  else object[key] = value;
  return object;
}

const escapes: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

export function unescape(quoted: string): string {
  return quoted
    .slice(1, -1)
    .replace(/\\(u....|.)/g, (_, code: string) =>
      code[1] ? String.fromCharCode(parseInt(code.slice(1), 16)) : (escapes[code] ?? code),
    );
}
