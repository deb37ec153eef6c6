// What may be typed at a place. The notation's own parser lists the keywords. For names, the declaration is finished with
// a placeholder at that place, and what the placeholder then is says which kinds fit.
import { engines } from "@gramloom/core";
import { actionScope, lists, optionNames, textAt, unique } from "@gramloom/core/internals";
import { declarationStarts, expectedAfter } from "@gramloom/core/syntax";
import { type CompletionItem, CompletionItemKind } from "vscode-languageserver";
import { nodesIn } from "./outline.ts";
import { labelsIn } from "./symbols/labels.ts";
import { covers, descendants, importedNames, type Kind } from "./symbols/occurrences.ts";
import { declarationsIn, filesAround, wordAt } from "./symbols/search.ts";
import { type GrammarFile, grammarFile, rangeOf, type Snapshot } from "./workspace.ts";

const itemKinds: Record<Kind, CompletionItemKind> = {
  rule: CompletionItemKind.Function,
  token: CompletionItemKind.Constant,
  skip: CompletionItemKind.Constant,
  fragment: CompletionItemKind.Constant,
  level: CompletionItemKind.Operator,
  attribute: CompletionItemKind.Property,
  flag: CompletionItemKind.EnumMember,
  parameter: CompletionItemKind.TypeParameter,
  label: CompletionItemKind.Variable,
};

const optionValues = new Map<string, readonly string[]>([
  ["engine", engines],
  ["conflicts", ["error", "yacc"]],
]);

/** What is tried first comes first: each token, as `expected` names it, with a text for it. */
const closers = [
  ...[";", ")", "]", ">", "}", "="].map((sign) => [`"${sign}"`, sign]),
  ["Backtick", "`"],
  ["Word", "x"],
  ["Quoted", '"x"'],
];

function finished(prefix: string): string {
  let text = prefix;
  for (let count = 0; count < 30; count++) {
    const expected = expectedAfter(text);
    const closer = closers.find(([token]) => expected.includes(token));
    if (!closer || expected.includes("end of input")) break;
    text += ` ${closer[1]}`;
  }
  return text;
}

const items = (labels: Iterable<string>, kind: CompletionItemKind, detail?: string): CompletionItem[] =>
  unique(labels).map((label) => ({ label, kind, detail }));

export function completions(snapshot: Snapshot, file: GrammarFile, offset: number): CompletionItem[] {
  const { start } = wordAt(file, offset);
  const range = rangeOf(file, { start, end: offset });
  // Editors differ in whether a `$` belongs to a word.
  return choicesAt(filesAround(snapshot, file), file, start).map((item) => ({
    ...item,
    textEdit: { range, newText: item.label },
  }));
}

function choicesAt(files: GrammarFile[], file: GrammarFile, start: number): CompletionItem[] {
  const declared = (kinds: Kind[], among = files) =>
    kinds.flatMap((kind) =>
      items(
        declarationsIn(among).flatMap((own) => (own.kinds[0] === kind ? own.name : [])),
        itemKinds[kind],
        kind,
      ),
    );
  const { declarations, comments, broken } = file.syntax();
  const leaf = declarations
    .flatMap(descendants)
    .find((node) => !node.children.length && node.start < start && start < node.end);
  if (leaf?.type === "Pattern") return file.text[start - 1] === "{" ? declared(["fragment", "token"]) : [];
  const isInComment = comments.some(
    (own) => own.start < start && start < own.end + +file.text.startsWith("//", own.start),
  );
  if (isInComment || leaf?.type === "String" || leaf?.type === "Literal") return [];

  const starts = broken.length ? declarationStarts(file.text) : [0, ...declarations.map((node) => node.start)];
  const prefix = file.text.slice(
    starts.findLast((own) => own <= start),
    start,
  );
  const expected = expectedAfter(prefix);
  // Before an alternative's first item, `has` could only be a label.
  const words = expected.filter((token) => token !== '"has"' || expected.includes('"->"') || expected.includes('"="'));
  const keywords = items(
    words.flatMap((token) => /^"(\$?[a-z]+)"$/.exec(token)?.[1] ?? []),
    CompletionItemKind.Keyword,
  );
  const probe = grammarFile(file.name, file.uri, finished(`${prefix}x`));
  const at = prefix.length;
  const owner = probe.syntax().declarations.findLast((node) => covers(node, at));
  if (!owner) return keywords;
  const imported = items(
    importedNames(file.syntax()).map((name) => textAt({ ...name, file })),
    CompletionItemKind.Module,
    "import",
  );
  const labels = (names: Iterable<string>) => items(names, itemKinds.label, "label");

  const { occurrences, actions } = labelsIn(probe.text, owner, new Set());
  const action = actions.find((own) => covers(own, at));
  if (action && /\$span\s*\.\s*$/.test(prefix)) return labels(action.labels.keys());
  if (action && /(?<!\.)\.\s*$/.test(prefix)) return [];
  if (action) return [...labels(action.labels.keys()), ...items(actionScope, CompletionItemKind.Variable), ...imported];
  const condition = occurrences.find((own) => own.start === at);
  if (condition)
    return labels(
      occurrences.flatMap((own) => (own.role === "declaration" && own.scope === condition.scope ? own.name : [])),
    );
  if (nodesIn(owner).some(({ name }) => name.start === at)) {
    const nodes = files.flatMap((own) =>
      own
        .syntax()
        .declarations.flatMap(nodesIn)
        .filter(({ name }) => own !== file || name.start !== start)
        .map(({ name }) => textAt({ ...name, file: own })),
    );
    return items(nodes, CompletionItemKind.Struct, "node");
  }
  if (owner.type === "OptionDeclaration") {
    const name = /(\w+)\s*=\s*$/.exec(prefix)?.[1];
    return items(name ? (optionValues.get(name) ?? []) : optionNames, CompletionItemKind.Value);
  }
  if (descendants(owner).some((node) => node.type === "Scanner" && covers(node, at))) return imported;

  const own = probe.occurrences().find((occurrence) => occurrence.start === at);
  const isChange = /\b(extend|override|start)\s+$/.test(prefix);
  if (!own || (own.role === "declaration" && !isChange)) return keywords;
  const local = own.kinds.includes("parameter") ? declared(["parameter"], [probe]) : [];
  const more =
    own.role === "type"
      ? imported
      : own.kinds.includes("parameter")
        ? items(lists.keys(), CompletionItemKind.Function, "list")
        : [];
  return [...local, ...declared(own.kinds.filter((kind) => kind !== "parameter")), ...more, ...keywords];
}
