// Bison's verdict on a grammar, and a parser that runs on the tables in its report.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** `parse` takes token names, and gives nested arrays `[rule, ...children]` or throws. */
export function runBison(source, folder) {
  const [input, report] = [join(folder, "input.y"), join(folder, "input.output")];
  writeFileSync(input, source);
  const header = source.includes("api.header.include") ? ["--header"] : [];
  const args = [...header, "--report=state", `--report-file=${report}`, input];
  const { status, error } = spawnSync("bison", args, { cwd: folder, env: { ...process.env, LC_ALL: "C" } });
  if (error) throw new Error(`These tests need Bison: ${error.message}`);
  if (status !== 0) return { ok: false };

  const [head, ...states] = readFileSync(report, "utf8").split(/^State \d+$/m);
  const total = (kind) =>
    [...head.matchAll(new RegExp(`(\\d+) ${kind}`, "g"))].reduce((sum, [, n]) => sum + Number(n), 0);
  const lines = /^Grammar$([^]*?)^Terminals/m.exec(head)[1].matchAll(/^ +\d+ +(?:\S+:|\|) (.*)$/gm);
  const lengths = [...lines].map(([, body]) => (/^(%empty|ε)$/.test(body) ? 0 : body.split(" ").length));
  const rows = states.map(
    (text) =>
      new Map(
        [...text.matchAll(/^ {4}(\S+) +((?:shift|go to|reduce|accept|error).*)$/gm)].map(([, symbol, action]) => [
          symbol,
          action,
        ]),
      ),
  );
  return {
    ok: true,
    counts: [total("shift/reduce"), total("reduce/reduce")],
    // Bison has one more state, after the end of input.
    states: states.length - 1,
    parse: (tokens) => parseWith(rows, lengths, [...tokens, "$end"]),
  };
}

function parseWith(rows, lengths, tokens) {
  const stack = [{ state: 0 }];
  const targetOf = (action) => Number(/\d+/.exec(action));
  for (let next = 0; stack.length < 1000;) {
    const row = rows[stack.at(-1).state];
    const action = row.get(tokens[next]) ?? row.get("$default") ?? "error";
    if (action === "accept") return stack[1].value;
    if (action.startsWith("error")) break;
    if (action.startsWith("shift")) {
      stack.push({ state: targetOf(action), value: tokens[next++] });
      continue;
    }
    const rule = /\((.*)\)/.exec(action)[1];
    const children = stack.splice(stack.length - lengths[targetOf(action)]).map(({ value }) => value);
    stack.push({ state: targetOf(rows[stack.at(-1).state].get(rule)), value: [rule, ...children] });
  }
  throw new SyntaxError("Bison's parser refuses this.");
}

/** The counts that the warning gives, or else those that the grammar expects. */
export function conflictCounts({ grammar, diagnostics }) {
  const warning = diagnostics.find(({ code }) => code === "unexpected-conflicts");
  if (warning) return /(\d+) shift\/reduce and (\d+) reduce\/reduce/.exec(warning.message).slice(1).map(Number);
  return ["expect", "expectReduceReduce"].map((name) =>
    Number(new RegExp(`^option ${name} = (\\d+)`, "m").exec(grammar)?.[1] ?? 0),
  );
}
