// One round of edits for any dev server, watched in Chromium.
import { expect, onTestFinished } from "vitest";
import { launchChromium } from "./chromium.ts";
import { eventually, pause } from "./project.js";

/** They give "one red" for the text "ab". */
export const hotGrammars = {
  "lang.grammar": 'include "./b.grammar";\nA = "a" b:B => ("one " + b);\n',
  "b.grammar": '// B\nB = "b" => ("red");\n',
};

/** Opens the address that a server prints. Its page must set `window.ready` once it runs. */
export async function visit(output) {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(await eventually(() => /Local: +(\S+)\n/.exec(output())[1]), { timeout: 0 });
  await page.waitForFunction("window.ready");
  return page;
}

/** The page's `output` shows what `hotGrammars` in the folder give, and `overlay` selects the text of an error. */
export async function expectHotReload(page, project, folder, overlay) {
  const shows = async (selector, expected) => {
    await eventually(async () => expect((await page.locator(selector).allTextContents()).join()).toMatch(expected));
    await pause();
  };
  await shows("output", "one red");
  await page.evaluate("window.kept = true");
  project.edit(`${folder}/lang.grammar`, "one", "two");
  await shows("output", "two red");
  project.edit(`${folder}/b.grammar`, "red", "green");
  await shows("output", "two green");

  project.edit(`${folder}/b.grammar`, '"b"', "Missing");
  await shows(overlay, /b\.grammar:2:\d/);
  project.edit(`${folder}/b.grammar`, 'Missing => ("green")', '"b" => ("pink")');
  await shows("output", "two pink");

  project.write({ [`${folder}/lang.grammar`]: 'include "./later.grammar";\nA = "a" @C;\n' });
  await shows(overlay, /lang\.grammar:1:\d/);
  project.write({ [`${folder}/later.grammar`]: 'C = "b" => ("late");' });
  await shows("output", "late");
  await shows(overlay, /^$/);
  expect(await page.evaluate("window.kept")).toBe(true);
}
