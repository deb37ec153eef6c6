// A rule's declared type, read only as far as is needed to find its names and the members of its union.

const word = String.raw`[\p{ID_Continue}$]+`;
const literal = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\/\*[^]*?\*\/|\/\/.*`;

/** The members of the outermost union. A function or a conditional type is one member, whatever is in it. */
export function unionMembers(type: string): string[] {
  const cuts = [-1];
  let depth = 0;
  for (const { 0: piece, index } of type.matchAll(new RegExp(`${literal}|${word}|=>|[^]`, "gu"))) {
    if (!depth && /^(=>|extends|`|\/\/.*)$/.test(piece)) return [type];
    if (/^[([{<]$/.test(piece)) depth++;
    else if (/^[)\]}>]$/.test(piece)) depth--;
    else if (!depth && piece === "|") cuts.push(index);
  }
  return cuts.map((cut, index) => type.slice(cut + 1, cuts[index + 1]).trim()).filter(Boolean);
}

/** Replaces each name of a type. `isGeneric` says that arguments follow it. */
export function replaceNames(
  type: string,
  replace: (name: string, isGeneric: boolean, offset: number) => string,
): string {
  const pieces = new RegExp(String.raw`${literal}|(?<!\.)\.\s*${word}|(${word})`, "gu");
  return type.replace(pieces, (piece, name: string | undefined, offset: number) => {
    const after = type.slice(offset + piece.length);
    const isProperty = /^\s*\??:/.test(after) && !/\?\s*$/.test(type.slice(0, offset));
    return !name || isProperty ? piece : replace(name, /^\s*</.test(after), offset);
  });
}

/** In parentheses, unless it is safe as a member of a union and before `[]`. */
export function enclosed(type: string): string {
  return /=>|\bextends\b|^(keyof|readonly|typeof)\b|[|&]/.test(type) ? `(${type})` : type;
}
