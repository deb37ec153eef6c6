// Families of large grammars. Each takes a size and gives a grammar and a text of its language.
const times = (count, make, separator = "\n") => Array.from({ length: count }, (_, i) => make(i)).join(separator);
const words = "skip Space = /\\s+/; word Name = /[a-z]\\w*/;\n";
const chainOf = (n, body) => `${words}${times(n, (i) => `R${i} = ${body(`R${i + 1}`, i)};`)}\nR${n} = "x";`;

export const shapes = {
  chain: (n) => [chainOf(n, (next) => next), "x"],
  rightChain: (n) => [chainOf(n, (next) => `"a" ${next} | "x"`), "a a x"],
  leftChain: (n) => [chainOf(n, (next) => `${next} "a"`), `x${" a".repeat(n)}`],
  ring: (n) => [chainOf(n, (next, i) => (i ? next : `${next} | "(" R0 ")"`)), "( x )"],
  doubling: (n) => [chainOf(n, (next, i) => `${next} ${next}${i ? "" : ' | "y"'}`), "y"],
  doublingConflict: (n) => [`S = A | B; A = R0; B = R0;${chainOf(n, (next) => `${next} ${next}`)}`, ""],
  doublingEmpty: (n) => [`S = R0 "y";${chainOf(n, (next) => `${next} ${next}`).replace('"x"', "()")}`, "y"],
  chainConflict: (n) => [`S = A | B; A = R0; B = R0;${chainOf(n, (next) => next)}`, ""],
  deepConflict: (n) => [`${chainOf(n, (next) => next).replace('"x"', "A | B")} A = "x"; B = "x";`, ""],
  emptyRun: (n) => [`S = (A ${"E ".repeat(n)}"x" "y" | B ${"E ".repeat(n)}"x" "z"); A = "a"; B = "a"; E = ();`, "axz"],
  generalChain: (n) => [`S = "[" G "]"; general G = R0;${chainOf(n, (next) => next)}`, "[x]"],
  forks: (n) => [
    `option forks = 2; S = A R0 "y" | B R0 "z"; A = "a"; B = "a";${chainOf(n, (next) => `"b" ${next}`)}`,
    `a ${"b ".repeat(n)}x z`,
  ],
  lookahead: (n) => [`option lookahead = ${n}; S = A ("b" | "c")* "y" | B ("b" | "c")* "z"; A = "a"; B = "a";`, "abz"],
  rules: (n) => [
    `${words}S = (${times(n, (i) => `R${i}`, "|")})*;${times(n, (i) => `R${i} = "k${i}" name:Name;`)}`,
    "k0 a k1 b",
  ],
  keywords: (n) => [`${words}S = ${times(n, (i) => `"k${i}"`, "|")} | Name;`, `k${n - 1}`],
  literals: (n) => [`S = ${times(n, (i) => `"${i};"`, "|")};`, `${n - 1};`],
  tokens: (n) => [`${times(n, (i) => `token T${i} = /a${i}b+/;`)}S = ${times(n, (i) => `T${i}`, "|")};`, "a1bb"],
  sequence: (n) => [`S = ${'"a" '.repeat(n)};`, "a".repeat(n)],
  labels: (n) => [`S = ${times(n, (i) => `l${i}:"a"`)} => (l0);`, "a".repeat(n)],
  options: (n) => [`${words}S = ${times(n, (i) => `"k${i}"?`)};`, `k1 k${n - 1}`],
  sameOptions: (n) => [`S = ${'"a"? '.repeat(n)};`, ""],
  sameAlternatives: (n) => [`S = ${times(n, () => '"a"', "|")} | "b";`, "b"],
  nesting: (n) => [`S = ${'("a" '.repeat(n)}${' "b")*'.repeat(n)};`, "aabb"],
  nestedLists: (n) => [`S = ${times(n, () => "trailingList1<", "")}"a"${times(n, (i) => `, "${i};">`, "")};`, "a"],
  nestedAction: (n) => [`S = "a" => (${"[".repeat(n)}${"]".repeat(n)});`, "a"],
  longAction: (n) => [`S = "a" => (${"!".repeat(n)}1);`, "a"],
  templates: (n) => [`S = T0<"a"> | "y";${times(n, (i) => `T${i}<X> = T${i + 1}<(X X)>;`)}T${n}<X> = X;`, "y"],
  templateChain: (n) => [`S = T0<"a">;${times(n, (i) => `T${i}<X> = T${i + 1}<X>;`)}T${n}<X> = X;`, "a"],
  dfa: (n) => [`token T = /[ab]*a[ab]{${n}}/; S = T;`, "a".repeat(n + 1)],
  longPattern: (n) => [`token T = /${"ab".repeat(n)}/; S = T;`, "ab".repeat(n)],
  widePattern: (n) => [
    `token T = /${times(n, (i) => `${String.fromCodePoint(0x100 + 2 * i)}x{${1 + (i % 9)}}`, "|")}/; S = T;`,
    "\u0100x",
  ],
  nativePattern: (n) => [`token T = /${"(a)".repeat(n)}\\b/; S = T;`, "a".repeat(n)],
  nestedPattern: (n) => [`token T = /${"(?:".repeat(n)}a${")+".repeat(n)}/; S = T;`, "a"],
  fragments: (n) => [
    `token T = /{F0}/; S = T; ${times(n, (i) => `fragment F${i} = /{F${i + 1}}{F${i + 1}}?/;`)} fragment F${n} = /a/;`,
    "a",
  ],
  wideClass: (n) => [
    `token T = /[${times(n, (i) => String.fromCodePoint(0x10000 + 2 * i), "")}]+/; S = T;`,
    "\u{10000}",
  ],
  optionalPattern: (n) => [`token T = /${"a?".repeat(n)}b/; S = T;`, "ab"],
  overlapping: (n) => [
    `${times(n, (i) => `token T${i} = /[a-z]+${i};?/;`)}S = ${times(n, (i) => `T${i}`, "|")};`,
    "a1",
  ],
  suffixes: (n) => [`S = "a"${"?".repeat(n)};`, "a"],
  longType: (n) => [`S: ${"A<".repeat(n)}B${">".repeat(n)} = "a" => (1);`, "a"],
  groupLabels: (n) => [`${words}S = (${times(n, (i) => `"k${i}" l${i}:Name`, "|")})* => (l0);`, "k0 a"],
  restrictions: (n) => [
    `${words}S = (A | ${times(n, (i) => `"k${i}"`, "|")})*; A = ${times(n, (i) => `"a${i}" !"k${i}"`, "|")};`,
    "a0 k1",
  ],
  longLiteral: (n) => [`S = "${"a".repeat(n)}" | "ab";`, "a".repeat(n)],
  prefixes: (n) => [`S = ${times(n, (i) => `"${"+".repeat(i + 1)}"`, "|")};`, "++"],
  subsets: (n) => [`S = ("a" | "b")* "a" ${'("a" | "b") '.repeat(n)};`, "a".repeat(n + 1)],
  levels: (n) => [
    `precedence { ${times(n, (i) => `left l${i};`)} } E = ${times(n, (i) => `E "${i};" E %l${i} |`)} "x";`,
    "x0;x1;x",
  ],
  attributes: (n) => [
    `${times(n, (i) => `attribute a${i};`)} S = ${times(n, (i) => `"${i}:" E[a${i}]`, "|")};
    E = "x" | ${times(n, (i) => `"${i};" e:E has a${i} ${times(n, (j) => (j === i ? "" : `has a${j} if e`), " ")}`, "|")};`,
    "0:0;x",
  ],
  entries: (n) => [times(n, (i) => `start R${i} = "a" "${i}";`), "a0"],
  mistakes: (n) => [times(n, (i) => `R${i} = Missing${i};`), ""],
  unused: (n) => [times(n, (i) => `R${i} = "a";`), "a"],
  midActions: (n) => [`S = ${'"a" do { } '.repeat(n)} "b";`, `${"a".repeat(n)}b`],
};
