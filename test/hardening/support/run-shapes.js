// node run-shapes.js shape:size:engine… prints how each grammar fares. The caller caps memory, stack and time.
// With no engine named, it is analyzed too.
import { analyze, createParser, freePositions, GrammarError } from "gramloom";
import { shapes } from "./shapes.js";

async function outcomeOf(shape, size, engine) {
  const [source, text] = shapes[shape](Number(size));
  try {
    const module = await createParser(source, { engine });
    module.default.parse(text);
    module.parseTree(text);
    module.complete("");
    if (!module.recover(`${text}~`).errors.length) return "misses a mistake";
    if (!engine && !(analyze(source).ok && freePositions(source).length)) return "is not analyzed";
    return "parses";
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    const { code, message } = error.diagnostics.find((own) => own.code === "limit") ?? error.diagnostics[0];
    return `${code}: ${message.split("\n")[0]}`;
  }
}

for (const job of process.argv.slice(2)) {
  const [shape, size, engine] = job.split(":");
  console.log(`${job} ${await outcomeOf(shape, size, engine)}`);
}
