import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { createParser } from "gramloom";
import { expect, test } from "vitest";
import * as mistakes from "./everyday-mistakes.js";

test.each(Object.entries(mistakes))("the messages for everyday mistakes in %s", async (language, texts) => {
  const filename = fileURLToPath(new URL(`../../examples/${language}/${language}.grammar`, import.meta.url));
  const { default: parser, ParseError } = await createParser(readFileSync(filename, "utf8"), { filename });
  const messageFor = (text) => {
    try {
      parser.parse(text);
    } catch (error) {
      if (error instanceof ParseError) return error.message;
      throw error;
    }
    throw new Error(`${JSON.stringify(text)} has no mistake`);
  };
  const report = texts.map((text) => `${JSON.stringify(text)}\n${messageFor(text)}\n`).join("\n");
  await expect(report).toMatchFileSnapshot(`messages/${language}.txt`);
});
