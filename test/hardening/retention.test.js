import { compile } from "gramloom";
import { expect, test } from "vitest";
import { createProject } from "../support/tooling/project.js";

const engines = ["auto", "descent", "lr", "compact", "elr", "graph", "earley"];
// A native pattern, an action with a RegExp and an error message each make the input the subject of the last match.
const grammar = String.raw`skip Space = /\s+/; word Name = /[a-z]+/; token Num = /\d+\b/;
  S = items:Item*;
  Item = Name | Num | "(" @S ")" | "<" Name ">" => (/</.test($text)) | "!" => ($fail("no"));`;

const script = `
  const size = 2e6;
  const used = () => (gc(), process.memoryUsage().heapUsed + process.memoryUsage().external);
  function call(run, ending) {
    try {
      run(Buffer.alloc(size, " ").toString() + ending, { context: new Array(size / 8).fill(0.5) });
    } catch (error) {
      if (error.name !== "ParseError") throw error;
    }
  }
  const kept = [];
  let calls = 0;
  for (const engine of ${JSON.stringify(engines)}) {
    const { default: { parse }, parseTree, recover, complete, tokenize, parseWithComments } = await import("./" + engine + ".js");
    const before = used();
    const good = "(averyveryverylongname 12) <anotherverylongname>";
    const jobs = [parseTree, recover, complete, tokenize].map((run) => [run, good + ")"]);
    for (const [run, ending] of [[parse, good], [parse, good + ")"], [parse, good + "!"], [parseWithComments, good], ...jobs]) {
      call(run, ending);
      if (used() - before > size / 2 && used() - before > size / 2) kept.push([engine, run.name, ending].join(" "));
      calls++;
    }
  }
  console.log(JSON.stringify({ kept, calls }));`;

test("a module keeps neither the text nor the context, whether it returns or throws", async () => {
  const modules = engines.map((engine) => [`${engine}.js`, compile(grammar, { engine }).code]);
  const project = createProject({ ...Object.fromEntries(modules), "main.js": script });
  // A job of the optimizing compiler holds on to what it has seen until it ends.
  const { stdout, stderr } = await project.node(["--expose-gc", "--no-concurrent-recompilation", "main.js"]);
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual({ kept: [], calls: 56 });
});
