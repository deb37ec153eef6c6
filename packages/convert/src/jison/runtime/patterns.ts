// What the lexer works out from its patterns, so as to try few of them at each place.

export interface Matcher {
  /** Sticky, so it matches at its `lastIndex` only. */
  regex: RegExp;
  /** Jison matches against the rest of the text. That matters to a pattern that begins with `^` or `\b`. */
  needsRest: boolean;
  /** The ASCII characters at which it may match. */
  firsts: Set<string>;
}

interface Beginning {
  /** The classes and characters that a match can begin with. */
  atoms: string[];
  canBeEmpty: boolean;
  looksBack: boolean;
}

const regexPiece =
  /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|c[a-zA-Z]|\d+|[^])|\[(?:\\[^]|[^\]\\])*\]|\((?:\?<?[:=!]|\?<\w+>)?|(?:[*+?]|\{\d+,?\d*\})\??|[^]/g;

/** Reads the alternatives up to the next closing bracket. `pieces` has the next piece last. */
function beginningOf(pieces: string[]): Beginning {
  const all: Beginning = { atoms: [], canBeEmpty: false, looksBack: false };
  let isAtStart = true;
  for (let piece = pieces.pop(); piece && piece !== ")"; piece = pieces.pop()) {
    if (piece === "|") {
      all.canBeEmpty ||= isAtStart;
      isAtStart = true;
      continue;
    }
    const own = piece[0] === "(" ? beginningOf(pieces) : { atoms: [piece], canBeEmpty: false, looksBack: false };
    if (/^(\^|\$|\\[bB]|\(\?<?[=!])$/.test(piece)) Object.assign(own, { atoms: [], canBeEmpty: true });
    // A back-reference may stand for anything.
    if (/^\\[1-9k]/.test(piece)) Object.assign(own, { atoms: ["[^]"], canBeEmpty: true });
    const quantifier = /^([*+?]|\{\d)/.test(pieces.at(-1) ?? "") ? pieces.pop()! : "";
    if (!isAtStart) continue;
    all.atoms.push(...own.atoms);
    all.looksBack ||= own.looksBack || /^(\^|\\[bB])$/.test(piece);
    isAtStart = own.canBeEmpty || /^([*?]|\{0)/.test(quantifier);
  }
  all.canBeEmpty ||= isAtStart;
  return all;
}

const ascii = String.fromCharCode(...Array(128).keys());

export function matcherOf({ source, flags }: RegExp): Matcher {
  const { atoms, canBeEmpty, looksBack } = beginningOf(source.match(regexPiece)!.reverse());
  // Most patterns begin with a plain character, and need no RegExp to tell.
  const plain = atoms.length === 1 && /^(\w|\\?[^\w.]|\\\.)$/.test(atoms[0]) && atoms[0].at(-1);
  const firsts = canBeEmpty
    ? ascii
    : plain
      ? plain.toLowerCase() + plain.toUpperCase()
      : ascii.match(new RegExp(atoms.join("|"), `${flags}g`));
  return {
    regex: new RegExp(source, `${flags}y`),
    needsRest: looksBack || /\(\?<[=!]/.test(source),
    firsts: new Set(firsts),
  };
}
