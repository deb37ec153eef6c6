// One language server for all the tests of a file. Each test has a folder of its own in that server's workspace.
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { startEditor } from "../support/tooling/lsp-client.ts";
import { eventually, projectAt, removeFolder, temporaryFolder } from "../support/tooling/project.js";

/** Returns a function that saves some files, and opens the first. A `‸` in a text is the cursor. */
export function sharedEditor() {
  const root = temporaryFolder();
  let editor;
  let count = 0;
  beforeAll(async () => {
    editor = await startEditor(root);
  });
  afterAll(async () => {
    expect(await editor.stop()).toBe(0);
    expect(editor.messages).toEqual([]);
    removeFolder(root);
  });

  return async (files) => {
    const folder = `${count++}/`;
    const project = projectAt(`${root}/${folder}`);
    const opened = new Set();
    const local = (name) => name.slice(folder.length);
    let cursor;
    project.write(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replace("‸", "")])));
    onTestFinished(() => Promise.all([...opened].map((name) => editor.close(folder + name))));

    const session = {
      project,
      notify: editor.notify,
      documentOf: (name) => editor.documentOf(folder + name),
      save: (name) => editor.save(folder + name),
      close: (name) => opened.delete(name) && editor.close(folder + name),
      async edit(name, text) {
        opened.add(name);
        await editor.edit(folder + name, text?.replace("‸", ""));
        cursor = [name, Math.max(text?.indexOf("‸") ?? 0, 0)];
      },
      moveTo: (name, offset) => (cursor = [name, offset]),
      /** At the cursor. */
      ask(method, params) {
        const position = session.documentOf(cursor[0]).positionAt(cursor[1]);
        return editor.ask(method, folder + cursor[0], { position, ...params });
      },
      applied: (edit) =>
        Object.fromEntries(Object.entries(editor.applied(edit)).map(([name, text]) => [local(name), text])),
      placeOf: ({ uri, range: { start } }) => `${local(editor.nameOf(uri))}:${start.line + 1}:${start.character + 1}`,
      diagnosticsOf: (name) => editor.diagnosticsOf(folder + name),
      /** Each is expected as its code and the text that it underlines. */
      expectProblems: (name, expected) =>
        eventually(() => {
          const shown = session
            .diagnosticsOf(name)
            ?.map(({ code, range }) => `${code} ${session.documentOf(name).getText(range)}`);
          expect(shown).toEqual(expected);
        }),
    };
    await session.edit(...Object.entries(files)[0]);
    return session;
  };
}
