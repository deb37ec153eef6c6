// The server in a real editor, which is set up with the lines of the manual.
/** @module-tag neovim */
/** @module-tag npm */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject, repository } from "../support/tooling/project.js";

const page = readFileSync(join(repository, "docs/language-server.md"), "utf8");
const [current, older] = [...page.matchAll(/^```lua\n(.*?)^```$/gms)].map(([, code]) => code);

const session = `
local function await(what, holds) assert(vim.wait(90000, holds, 20), "no " .. what) end
local function line(number) return vim.api.nvim_buf_get_lines(0, number - 1, number, true)[1] end
local function problem() return vim.diagnostic.get(0)[1] or {} end
local function ask(method, params)
  params.textDocument = { uri = vim.uri_from_bufnr(0) }
  return vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 90000)[1].result
end

vim.cmd("edit main.grammar")
await("undefined name", function() return problem().code == "undefined-name" end)
local place = { line = problem().lnum, character = problem().col }
local fix = ask("codeAction", { range = { start = place, ["end"] = place }, context = { diagnostics = {} } })[1]
vim.lsp.util.apply_workspace_edit(fix.edit, "utf-16")
await("conflict", function() return problem().code == "conflict" end)
vim.fn.writefile({ problem().message:match("[^\\n]*"), ask("hover", { position = place }).contents.value:match("Shortest.*") }, "seen.txt")

vim.fn.cursor(place.line + 1, line(2):find("Number"))
vim.lsp.buf.rename("Digits")
await("renaming", function() return line(2):find("Digits") end)
vim.lsp.util.apply_text_edits(ask("formatting", { options = { tabSize = 2, insertSpaces = true } }), 1, "utf-16")
vim.cmd("wall")`;

test("Neovim underlines, fixes, hovers, renames across files and formats", async () => {
  const project = createProject({
    "main.grammar": 'include "./tokens.grammar";\nSum=Sum "😀" Sum|Nubmer;\n',
    "tokens.grammar": "token Number = /\\d+/;\n",
    "init.lua": `if vim.fn.has("nvim-0.11") == 1 then\n${current}else\n${older}end`,
    "session.lua": `local ok, reason = pcall(function()${session}\nend)\nif ok then vim.cmd("qall") else print(reason) vim.cmd("cquit") end`,
  });
  project.link("node_modules/.bin/gramloom", join(repository, "dist/cli.js"));
  const env = Object.fromEntries(
    ["CONFIG", "DATA", "STATE", "CACHE"].map((kind) => [`XDG_${kind}_HOME`, project.path("home")]),
  );
  const args = ["--headless", "-n", "-i", "NONE", "-u", "init.lua", "-c", "luafile session.lua"];
  const { status, stderr } = await project.run("nvim", args, { env });
  expect(status, stderr).toBe(0);
  expect(project.read("seen.txt")).toMatch(/^The grammar is ambiguous: .*\nShortest example: `1`\n$/);
  expect(project.read("main.grammar")).toBe('include "./tokens.grammar";\nSum = Sum "😀" Sum | Digits;\n');
  expect(project.read("tokens.grammar")).toBe("token Digits = /\\d+/;\n");
});
