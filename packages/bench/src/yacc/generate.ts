// A yacc grammar with the size and the habits of PostgreSQL's: hundreds of statements with optional clauses, one
// ambiguous expression rule, and keywords of which most may also be names.
import { randomFrom } from "@gramloom/test/random";

const keywordCount = 500;
const reservedCount = 90;
const statementCount = 125;
const clauseCount = 330;

export function generateYacc(): { source: string; productions: number; keywords: number } {
  const random = randomFrom(1);
  const pick = (options: string[]) => options[random(options.length)];
  const times = <T>(count: number, make: (index: number) => T) =>
    Array.from({ length: count }, (_, index) => make(index));

  const keywords = times(keywordCount, (index) => `K${index.toString(26).padStart(2, "0").toUpperCase()}_WORD`);
  const [reserved, unreserved] = [keywords.slice(0, reservedCount), keywords.slice(reservedCount)];
  const [operatorWords, functionWords, clauseWords] = [
    reserved.slice(0, 12),
    reserved.slice(12, 42),
    reserved.slice(42),
  ];
  const operators = [...operatorWords, ..."<>=+-*/%^".split("").map((sign) => `'${sign}'`)];
  const operand = () =>
    pick(["name", "path", "path", "names", "expr", "'(' exprs ')'", "type", "NUMBER", "STRING", "STRING"]);

  const rules = new Map<string, string[]>();
  const statements = times(statementCount, (index) => `statement${index}`);
  rules.set("script", ["statement", "script ';' statement"]);
  rules.set("statement", statements);
  // Each clause begins with words of its own, as in SQL, where one token tells which comes next.
  const clauses = times(clauseCount, (index) => {
    const opener = clauseWords[index % clauseWords.length];
    const forms = times(
      1 + random(4),
      (form) => `${opener} ${unreserved[(7 * index + form) % unreserved.length]} ${random(3) ? operand() : ""}`,
    );
    rules.set(`clause${index}`, ["%empty", ...forms]);
    return `clause${index}`;
  });
  statements.forEach((statement, index) => {
    const head = `${unreserved[index % 40]} ${unreserved[40 + index]}`;
    const forms = times(4 + random(12), (form) => {
      const first = random(clauseCount - 3);
      const subject = `${unreserved[200 + form + random(10) * 20]} ${pick(["name", "path", "path", "STRING"])}`;
      const middle = random(3) ? "" : `${pick(clauseWords)} ${operand()}`;
      return `${head} ${subject} ${middle} ${clauses.slice(first, first + random(3)).join(" ")}`;
    });
    rules.set(statement, forms);
  });
  rules.set("expr", [
    ...operators.map((operator) => `expr ${operator} expr`),
    "'-' expr %prec SIGN",
    "'(' expr ')'",
    `'(' ${statements[0]} ')'`,
    "path",
    "path '(' exprs ')'",
    "NUMBER",
    "STRING",
    ...functionWords.flatMap((word) => [
      `${word} '(' exprs ')'`,
      `${word} '(' expr ${pick(clauseWords)} ${operand()} ')'`,
    ]),
  ]);
  rules.set("exprs", ["expr", "exprs ',' expr"]);
  rules.set("type", ["path", "path '(' NUMBER ')'", "type '[' ']'"]);
  rules.set("names", ["name", "names ',' name"]);
  rules.set("path", ["name", "path '.' label"]);
  rules.set("name", ["NAME", "unreserved"]);
  rules.set("label", ["NAME", "unreserved", "reserved"]);
  rules.set("unreserved", unreserved);
  rules.set("reserved", reserved);

  const source = [
    `%token NAME NUMBER STRING ${keywords.join(" ")}`,
    ...times(operators.length / 3, (level) => `%left ${operators.slice(3 * level, 3 * level + 3).join(" ")}`),
    "%right SIGN",
    "%%",
    ...[...rules].map(([name, bodies]) => `${name}\n  : ${bodies.join("\n  | ")}\n  ;`),
  ].join("\n");
  return { source, productions: [...rules.values()].flat().length, keywords: keywordCount };
}
