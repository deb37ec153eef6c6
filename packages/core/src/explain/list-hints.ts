// A list whose elements can be empty is a conflict, and its diagram alone does not show why.
import type { Report } from "../diagnostics.ts";
import { allExprs, hasPath, isNullableLeaf } from "../grammar/exprs.ts";
import type { Expr, Grammar, Repeat } from "../grammar/model.ts";
import { type Place, textAt } from "../source.ts";

/** Adds a hint to each conflict that is reported at such a list. */
export function withListHints(grammar: Grammar, report: Report): Report {
  const lists = allExprs(grammar)
    .filter((expr) => expr.kind === "repeat")
    .filter(({ separator, min, trailing, body }) => separator && (!min || trailing) && hasPath(body, isNullableLeaf));
  const touches = (a: Place, b: Place) => a.file === b.file && a.start < b.end && b.start < a.end;
  return (code, place, message) => {
    const list = code === "conflict" && lists.find((own) => touches(own.place, place));
    if (!list) return report(code, place, message);
    const fixes = replacementsFor(list).map((text) => ({
      advice: `write ${text}`,
      edits: [{ place: list.place, text }],
    }));
    report(code, { ...place, fixes: [...(place.fixes ?? []), ...fixes] }, `${message}\n${hintFor(list)}`);
  };
}

/** The list that allows gaps, and if it can be written, the one that allows only a last separator. */
function replacementsFor({ body, separator }: Repeat): string[] {
  const list = (name: string, element: Expr) => `${name}<${textAt(element.place)}, ${textAt(separator!.place)}>`;
  return [list("list1", body), ...(body.kind === "optional" ? [list("trailingList", body.body)] : [])];
}

function hintFor(list: Repeat): string {
  const { body, separator, trailing } = list;
  const [gapped, whole] = replacementsFor(list);
  const [element, between] = [textAt(body.place), textAt(separator!.place)];
  const doubt = trailing
    ? `a last ${between} may end the list or have an empty element after it`
    : "an empty list looks the same as a list of one empty element";
  const solid = whole ? `\`${whole}\`` : "`trailingList` of an element that cannot be empty";
  return `${element} can be empty, so ${doubt}. Write \`${gapped}\` to allow gaps, or ${solid} to allow only a last ${between}.`;
}
