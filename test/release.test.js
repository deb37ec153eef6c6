// test/release holds grammars and cases exactly as version 0.1.0 had them. They stand for users' files, so a change that
// would need them edited is a break.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { projectAt, repository } from "./support/tooling/project.js";

const { gramloom } = projectAt(repository);

test("the files are unchanged", () => {
  const hash = createHash("sha256");
  for (const path of globSync("test/release/**").sort()) hash.update(path).update(readFileSync(path));
  expect(hash.digest("hex")).toBe("f2583edb271f8e8291344240f968f6efa63cd4eb20b1769c19048d4802f046e3");
});

test("the cases pass", async () => {
  expect(await gramloom(["test", "test/release"])).toEqual({ status: 0, stdout: "144 passed, 0 failed\n", stderr: "" });
});

test("the grammars compile without a warning", async () => {
  const grammars = globSync("test/release/*.grammar");
  const { status, stdout } = await gramloom(["check", "--strict", ...grammars]);
  expect([status, stdout.match(/^✓/gm)?.length]).toEqual([0, 5]);
});
