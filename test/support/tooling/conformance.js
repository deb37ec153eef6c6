// The samples that the bundlers' tests build one by one, joined into two programs for toolchains that are slow to start.
import { expect } from "vitest";
import * as samples from "./samples.js";

export const within = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));

/** sound.js prints `soundOutput` and has a warning. all.js then throws from an action. faulty/main.js does not compile. */
export const sampleFiles = {
  ...within("layered", samples.layered),
  ...within("encoded", samples.encoded),
  ...within("warned", samples.warned),
  ...within("throwing", samples.throwing),
  ...within("faulty", samples.faulty),
  "sound.js": 'import "./layered/main.js";\nimport "./encoded/main.js";\nimport "./warned/main.js";',
  "all.js": 'import "./sound.js";\nimport "./throwing/main.js";',
};

export const soundOutput = `[2,"TWO",6]\n${samples.encodedOutput}a\n`;
export const warning = /lang\.grammar:3:3: warning: .*Spare/;
export const errors = /b\.grammar:2:9: error: Missing.*b\.grammar:3:9: error: Absent/s;
export const mappedFrame = /^ +at .*throwing\/parts\/b\.grammar:3:/m;

/** `run` takes a script's path, and gives its status and output. */
export async function expectSamples(run, { hasMaps = true } = {}) {
  const { stdout, stderr } = await run("all.js");
  expect(stdout, stderr).toBe(soundOutput);
  for (const pattern of [warning, /thrown by b/, ...(hasMaps ? [mappedFrame] : [])]) expect(stderr).toMatch(pattern);
  expect(await run("faulty/main.js")).toMatchObject({ status: 1, stderr: expect.stringMatching(errors) });
}

/** A bundler's `run` for `expectSamples`. */
export const thenRunning = (build, run) => async (script) => {
  const built = await build(script);
  if (built.status !== 0) return built;
  const ran = await run();
  return { ...ran, stderr: built.stderr + ran.stderr };
};
