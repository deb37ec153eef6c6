// Whatever the actions built, as the items of an outline.
import { type Appearance, type Opened, pack, type Packed } from "../items.ts";

type Entry = [field: string | undefined, value: unknown];

const longestLabel = 200;
const mostItems = 300_000;

function scalarText(value: unknown): string {
  if (typeof value === "function") return `function ${value.name}`;
  const text =
    typeof value === "string" ? JSON.stringify(value) : String(value) + (typeof value === "bigint" ? "n" : "");
  return text.length > longestLabel ? `${text.slice(0, longestLabel)}…` : text;
}

function isScalar(value: unknown): boolean {
  return typeof value !== "object" || value === null || value instanceof RegExp || value instanceof Date;
}

function isNode(value: object, typeKey: string): value is { start: number; end: number } {
  const { [typeKey]: type, start, end } = value as Record<string, unknown>;
  return typeof type === "string" && Number.isInteger(start) && Number.isInteger(end);
}

function entriesOf(value: object, typeKey: string): Entry[] {
  if (value instanceof Map)
    return [...value].map(([key, own], index) => (isScalar(key) ? [scalarText(key), own] : [`${index}`, [key, own]]));
  const entries = Object.entries(value instanceof Set ? [...value] : value);
  return isNode(value, typeKey) ? entries.filter(([field]) => ![typeKey, "start", "end"].includes(field)) : entries;
}

export function packValue(root: unknown, typeKey: string): Packed {
  const appearances = new Map<string, Appearance>();
  const seen = new Set<object>();
  let room = mostItems;

  return pack<Entry>([undefined, root], ([field, value]) => {
    const item = (label: string, tone: Appearance["tone"], rest?: Partial<Opened<Entry>>) => {
      const key = `${tone} ${field?.length} ${field} ${label}`;
      if (!appearances.has(key)) appearances.set(key, { label, tone, field });
      return { appearance: appearances.get(key)!, start: -1, end: -1, ...rest };
    };
    if (isScalar(value)) return item(scalarText(value), typeof value === "string" ? "string" : "scalar");

    const object = value as object;
    if (ArrayBuffer.isView(object) && object.byteLength > room)
      return item(`${object.constructor.name}, too large to show`, "collection");
    const entries = entriesOf(object, typeKey);
    const isCounted = Array.isArray(object) || object instanceof Map || object instanceof Set;
    const name = isNode(object, typeKey)
      ? String(Reflect.get(object, typeKey))
      : (object.constructor?.name ?? "Object");
    const label = isCounted ? `${name}(${entries.length})` : name;
    if (entries.length && seen.has(object)) return item(`${label}, as above`, "collection");
    if (entries.length > room) return item(`${label}, too large to show`, "collection");
    seen.add(object);
    room -= entries.length;
    return isNode(object, typeKey)
      ? item(label, "node", { start: object.start, end: object.end, children: entries })
      : item(label, "collection", { children: entries });
  });
}
