// A list whose elements can be empty is a conflict, and its diagram alone does not show why.
import type { Report } from "../diagnostics.ts";
import { allExprs, hasPath, isNullableLeaf } from "../grammar/exprs.ts";
import type { Grammar, Repeat } from "../grammar/model.ts";
import { type Place, textAt } from "../source.ts";

/** Adds a hint to each conflict that is reported at such a list. */
export function withListHints(grammar: Grammar, report: Report): Report {
  const lists = allExprs(grammar)
    .filter((expr) => expr.kind === "repeat")
    .filter(({ separator, min, trailing, body }) => separator && (!min || trailing) && hasPath(body, isNullableLeaf));
  const touches = (a: Place, b: Place) => a.file === b.file && a.start < b.end && b.start < a.end;
  return (code, place, message) => {
    const list = code === "conflict" && lists.find((own) => touches(own.place, place));
    report(code, place, list ? `${message}\n${hintFor(list)}` : message);
  };
}

function hintFor({ body, separator, trailing }: Repeat): string {
  const [element, between] = [textAt(body.place), textAt(separator!.place)];
  const doubt = trailing
    ? `a last ${between} may end the list or have an empty element after it`
    : "an empty list looks the same as a list of one empty element";
  const solid =
    body.kind === "optional"
      ? `\`trailingList<${textAt(body.body.place)}, ${between}>\``
      : "`trailingList` of an element that cannot be empty";
  return `${element} can be empty, so ${doubt}. Write \`list1<${element}, ${between}>\` to allow gaps, or ${solid} to allow only a last ${between}.`;
}
