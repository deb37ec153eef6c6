// Jison passes over any character that it does not know, and real files have such slips.

/** Where code in braces ends for Jison, which guesses at strings and regular expressions. */
const codePiece =
  /\/\*[^]*?\*\/|\/\/.*|\/[^ /]*?['"{}][^ ]*?\/|"(?:\\\\|\\"|[^"])*"|'(?:\\\\|\\'|[^'])*'|[/"'][^{}/"']+|[^{}/"']+|[^]/y;

/** The offset after the brace that closes the one at `start`, or -1. */
export function endOfBraces(text: string, start: number): number {
  codePiece.lastIndex = start;
  for (let depth = 0, match; (match = codePiece.exec(text));) {
    if (match[0] === "{") depth++;
    if (match[0] === "}" && !--depth) return codePiece.lastIndex;
  }
  return -1;
}

const known =
  /\s+|\/\/.*|\/\*[^]*?\*\/|\[[a-zA-Z][\w-]*\]|[a-zA-Z][\w-]*|"[^"]+"|'[^']+'|[:;|]|%%|%(?:ebnf|prec|start|left|right|nonassoc|parse-param|options)\b|%lex[^]*?\/lex\b|\{\{[^]*?\}\}|%\{[^]*?%\}|->.*/y;
const ignored = /%[a-zA-Z].*|<[a-zA-Z]*>|[^]/y;

/** A grammar file with spaces for what Jison ignores, and for the code in braces. All offsets stay. */
export function withoutIgnored(text: string): string {
  const blank = (piece: string) => piece.replace(/[^\n]/g, " ");
  let result = "";
  let isEbnf = false;
  let section = 0;
  while (result.length < text.length && section < 2) {
    const at = (known.lastIndex = ignored.lastIndex = result.length);
    const piece: string = known.exec(text)?.[0] ?? (isEbnf && section && "()*+?".includes(text[at]) ? text[at] : "");
    if (piece) {
      result += piece;
      if (piece === "%%") section++;
      isEbnf ||= piece === "%ebnf";
    } else if (text[at] === "{") {
      const end = endOfBraces(text, at);
      if (end < 0) break;
      result += `{${blank(text.slice(at + 1, end - 1))}}`;
    } else {
      result += blank(ignored.exec(text)![0]);
    }
  }
  return result + text.slice(result.length);
}
