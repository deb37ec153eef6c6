import { createParser } from "gramloom";
import { expect, test } from "vitest";

test.each(["descent", "lr", "recur", "compact", "elr", "graph", "earley"])(
  "on %s, a skip can be for one entry",
  async (engine) => {
    const {
      default: parser,
      tokenize,
      parseWithComments,
    } = await createParser(
      `skip Space = / +/; skip Note for Script = /#[a-z]*/; token Word = /[a-z]+/;
    start Module = Items; start Script = Items; Items = (Word | "#")*;`,
      { engine },
    );
    const text = "a #b c";
    const readAs = (startRule) => ({
      value: parser.parse(text, { startRule }),
      tokens: tokenize(text, { startRule })
        .map(({ type }) => type)
        .filter((type) => type !== "Space"),
      comments: parseWithComments(text, { startRule }).comments.length,
    });
    expect(readAs("Script")).toEqual({ value: ["a", "c"], tokens: ["Word", "Note", "Word"], comments: 1 });
    expect(readAs("Module")).toEqual({
      value: ["a", "#", "b", "c"],
      tokens: ["Word", '"#"', "Word", "Word"],
      comments: 0,
    });
  },
);
