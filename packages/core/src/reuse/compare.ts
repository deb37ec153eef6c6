// Compares two resolved grammars, object by object, in all that a plan can depend on. That is every field but the few
// named here, so a field that is added to the grammar counts without a change to this file. What may differ is the code
// of actions, declared types, imports, and where things stand in their files, as long as their order is the same.
import { looksBack } from "../grammar/mid-actions.ts";
import type { Action, Capture, Expr, Grammar } from "../grammar/model.ts";
import { type Place, type SourceFile, textAt } from "../source.ts";

/** The objects that may differ, each as a pair: that of the earlier grammar, and the one in its place in the later. */
export interface Correspondence {
  files: Map<SourceFile, SourceFile>;
  actions: Map<Action, Action>;
  /** These do not differ, but actions refer to them. */
  captures: Map<Capture, Capture>;
  /** There are many, so these are two lists. */
  places: { earlier: Place[]; later: Place[] };
}

type Fields = Record<string, unknown>;

/** Null if the grammars may need different plans. */
export function correspondence(earlier: Grammar, later: Grammar): Correspondence | null {
  const places: Correspondence["places"] = { earlier: [], later: [] };
  const found: Correspondence = { files: new Map(), actions: new Map(), captures: new Map(), places };
  const partners = new Map<object, object>();
  // A flat list of pairs. Rules can lead too far for recursion.
  const pending: object[] = [];

  /** An object that `isPart` of just one other is compared on the spot, as it cannot be met twice. */
  function mayMatch(a: unknown, b: unknown, isPart: boolean): boolean {
    // One object can be in both only if it never changes, as a remembered pattern does not.
    if (typeof a !== "object" || a === b) return Object.is(a, b);
    if (typeof b !== "object" || !a || !b) return false;
    if (Array.isArray(a)) return Array.isArray(b) && listsMatch(a, b, isPart);
    if (isPart) return fieldsMatch(a as Fields, b as Fields);
    const known = partners.get(a);
    if (known) return known === b;
    partners.set(a, b);
    pending.push(a, b);
    return true;
  }

  function listsMatch(a: unknown[], b: unknown[], areParts: boolean): boolean {
    if (a.length !== b.length) return false;
    for (let index = 0; index < a.length; index++) if (!mayMatch(a[index], b[index], areParts)) return false;
    return true;
  }

  function placesMatch(a: Place, b: Place): boolean {
    places.earlier.push(a);
    places.later.push(b);
    return found.files.get(a.file) === b.file || mayMatch(a.file, b.file, false);
  }

  function fieldsMatch(a: Fields, b: Fields): boolean {
    let unmatched = 0;
    for (const key in a) {
      const value = a[key];
      if (value === undefined || isUnread(key)) continue;
      unmatched++;
      const other = b[key];
      // A token has the same pattern as before only if that was made from the same source.
      if (key === "regex" && a.pattern === b.pattern) continue;
      if (
        key === "place" && other ? !placesMatch(value as Place, other as Place) : !mayMatch(value, other, isPartAt(key))
      )
        return false;
    }
    for (const key in b) if (b[key] !== undefined && !isUnread(key)) unmatched--;
    return unmatched === 0;
  }

  function matches(a: object, b: object): boolean {
    if ("kind" in a) return fieldsMatch(a as Fields, b as Fields) && readAlike(a as Expr, b as Expr);
    if (a instanceof Map || a instanceof Set)
      return a.constructor === b.constructor && listsMatch([...a], [...(b as typeof a)], false);
    if (isPlace(a)) return isPlace(b) && placesMatch(a, b);
    if (isFile(a)) return isFile(b) && !!found.files.set(a, b) && a.name === b.name;
    if (isAction(a)) return isAction(b) && !!found.actions.set(a, b) && fieldsMatch(apartFromCode(a), apartFromCode(b));
    if ("exprs" in a && (a as Capture).label !== null) found.captures.set(a as Capture, b as Capture);
    return fieldsMatch(a as Fields, b as Fields);
  }

  mayMatch(earlier, later, false);
  for (let index = 0; index < pending.length; index += 2) if (!matches(pending[index], pending[index + 1])) return null;
  return keepsOrder(found) ? found : null;
}

/** Only the types and the module's imports read these. */
function isUnread(key: string): boolean {
  return key === "annotation" || key === "contextTypes" || key === "imports";
}

function isPartAt(key: string): boolean {
  return key === "elements" || key === "role" || key === "shape" || key === "literal";
}

function isPlace(value: object): value is Place {
  return "start" in value && "end" in value && "file" in value;
}

function isFile(value: object): value is SourceFile {
  return "text" in value && "name" in value;
}

function isAction(value: object): value is Action {
  return "javascript" in value;
}

/** Productions hold a value for every label, mentioned or not, but only the places that `$span` asks for. */
function apartFromCode(action: Action): Fields {
  return { ...action, javascript: null, mentions: null, captures: action.captures.find(({ spansOf }) => spansOf) };
}

/** The two cases in which a construction, or a view of one, depends on what is written. */
function readAlike(a: Expr, b: Expr): boolean {
  if (a.kind === "do" && b.kind === "do") return looksBack(a.action) === looksBack(b.action);
  return a.kind !== "restriction" || textAt(a.place) === textAt(b.place);
}

/** Constructions sort by place, and tell things apart by it. An empty place stands for none. */
function keepsOrder({ files, places: { earlier, later } }: Correspondence): boolean {
  // For each offset, where it has moved to as a start, and where as an end.
  const unmoved = ({ text }: SourceFile) => new Int32Array(text.length + 1).fill(-1);
  const moves = new Map([...files.keys()].map((file) => [file, [unmoved(file), unmoved(file)]]));
  const isConsistent = earlier.every(({ file, start, end }, index) => {
    const offsets = moves.get(file)!;
    return start === end || (moved(offsets[0], start, later[index].start) && moved(offsets[1], end, later[index].end));
  });
  return isConsistent && [...moves.values()].flat().every(ascends);
}

/** Notes the move. False if the offset has moved elsewhere too. */
function moved(offsets: Int32Array, from: number, to: number): boolean {
  if (offsets[from] < 0) offsets[from] = to;
  return offsets[from] === to;
}

function ascends(offsets: Int32Array): boolean {
  for (let index = 0, last = -1; index < offsets.length; index++) {
    if (offsets[index] < 0) continue;
    if (offsets[index] <= last) return false;
    last = offsets[index];
  }
  return true;
}
