// Grammars as textbooks write them.

/** Makes a literal of each small letter, with or without a number after it: `S = a1 S | b;`. */
export const quoted = (rules) => `skip Space = / +/;\n${rules.replace(/\b[a-z]\d*\b/g, '"$&"')}`;

/** Ukkonen's grammar Gₙ. The number of LR states doubles with each n. */
export function ukkonen(n) {
  const all = Array.from({ length: n }, (_, index) => index + 1);
  const rules = all.map((i) => {
    const alternatives = (next) => `${all.map((j) => `a${j} ${next(j)}${i}`).join(" | ")} | b${i}`;
    return `A${i} = ${alternatives((j) => (j === i ? "B" : "A"))};\nB${i} = ${alternatives(() => "B")};`;
  });
  return quoted(`S = ${all.map((i) => `A${i}`).join(" | ")};\n${rules.join("\n")}`);
}
