// What a name or a literal among the items refers to.
import type { Report } from "../diagnostics.ts";
import { type Place, placeOf } from "../source.ts";
import type { Name } from "../syntax/notation.generated.js";
import type { TokenTable } from "./lexicon.ts";
import { type Expr, type Role, type Rule, type RuleLeaf, unknownToken } from "./model.ts";
import { type Definition, type Names, reportUndefined } from "./names.ts";
import { lists, type Scope } from "./templates.ts";
import type { YaccLevels } from "./yacc-levels.ts";

export interface Context {
  names: Names;
  table: TokenTable;
  yaccLevels: YaccLevels | null;
  typeKey: string;
  report: Report;
}

export function ruleLeaf(rule: Rule, place: Place): RuleLeaf {
  const role: Role = {
    minLeft: 0,
    minRight: 0,
    requires: 0,
    showsLeft: false,
    showsRight: false,
    passesAttributes: false,
    conditions: [],
  };
  return { kind: "rule", rule, role, place };
}

/** Takes the place of what could not be resolved, so that the checks which follow see nothing more to report. */
export function placeholder(place: Place): Expr {
  return { kind: "token", tokens: [unknownToken], place };
}

export function lookUp(name: Name, scope: Scope, { names, report }: Context): Definition | null {
  const found = names.definitions.get(name.text);
  const place = placeOf(scope.file, name);
  if (!found) {
    reportUndefined(name.text, place, [...names.definitions.keys(), ...scope.args.keys(), ...lists.keys()], report);
    return null;
  }
  const kind = found.node.type === "TokenDeclaration" ? found.node.kind : null;
  if (kind !== "skip" && kind !== "fragment") return found;
  const reason = kind === "skip" ? "a skip, which rules never see" : "a fragment, which only patterns can use";
  report("bad-reference", place, `${name.text} is ${reason}. Declare a \`token\` to use here.`);
  return null;
}

/** The tokens that may stand for a declared one: for the word token, the soft keywords as well. */
export function tokensOf({ node }: Definition, { table }: Context): number[] {
  const token = node.type === "TokenDeclaration" ? table.tokenOf.get(node) : null;
  if (!token) return [unknownToken];
  if (token !== table.lexicon.word) return [token.id];
  return [token, ...table.lexicon.tokens.filter(({ soft }) => soft)].map(({ id }) => id);
}

/** The tokens of `$word`. */
export function anyWord(place: Place, { table, report }: Context): number[] {
  const { word, tokens } = table.lexicon;
  if (word) return [word, ...tokens.filter(({ keyword }) => keyword)].map(({ id }) => id);
  report(
    "bad-reference",
    place,
    "$word stands for the `word` token and its keywords, and this grammar declares no `word`.",
  );
  return [unknownToken];
}

/** Applies the `[level, attribute]` after a reference. */
export function applyBounds(expr: Expr, bounds: Name[], scope: Scope, { names, yaccLevels, report }: Context): Expr {
  for (const bound of bounds) {
    const mark = names.marks.get(bound.text);
    const place = placeOf(scope.file, bound);
    if (!mark) {
      reportUndefined(bound.text, place, names.marks.keys(), report);
    } else if ("flag" in mark) {
      report("bad-reference", place, `${bound.text} is a flag. Write [+${bound.text}] or [-${bound.text}] to set it.`);
    } else if (expr.kind !== "rule") {
      const isPlaceholder = expr.kind === "token" && expr.tokens[0] === unknownToken;
      if (!isPlaceholder) report("bad-reference", place, `Only a reference to a rule can take [${bound.text}].`);
    } else if ("attribute" in mark) {
      expr.role.requires |= mark.attribute;
    } else if (yaccLevels) {
      report(
        "bad-reference",
        place,
        "Under `option conflicts = yacc` a level only resolves conflicts, so it cannot bound a reference.",
      );
    } else {
      expr.role.minLeft = Math.max(expr.role.minLeft, mark.level.rank);
      expr.role.minRight = Math.max(expr.role.minRight, mark.level.rank);
    }
  }
  return expr;
}
