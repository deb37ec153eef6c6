// Remembers work that depends only on files. What the work asked of the host is kept with its result,
// and the result holds for as long as the host gives the same answers.
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import type { Host } from "@gramloom/core";
import { dirname, join } from "pathe";
import { isInstalled } from "./declarations.ts";
import { nodeHost } from "./node-host.ts";
import { readText, writeAtomically } from "./write-file.ts";

/** A hash of the compiler's version and sources, set by the build. */
declare const COMPILER_ID: string;

type Question = ["read" | "realPath", string] | ["resolvePackage", string, string];

interface Entry {
  answers: [Question, string][];
  result: unknown;
}

const memory = new Map<string, Entry>();

/**
 * `work` must reach files only through its host, and return plain data. `variant` holds its other inputs.
 * With `defersDisk`, which is for a long-lived process, the disk cache is not read, and is written later.
 */
export function cached<Result>(
  path: string,
  variant: unknown,
  work: (host: Host) => Result,
  defersDisk = false,
): Result {
  // An edit replaces a grammar's entry, so the cache does not grow with use.
  const key = hash(JSON.stringify([path, variant]));
  const remembered = memory.get(key);
  if (remembered && holds(remembered)) return remembered.result as Result;

  const folder = cacheFolder(dirname(path));
  const file = folder && join(folder, key);
  let entry = file && !defersDisk ? readEntry(file) : null;
  if (!entry || !holds(entry)) {
    entry = record(work);
    if (file && defersDisk) setTimeout(writeEntry, 100, file, entry).unref();
    else if (file) writeEntry(file, entry);
  }
  memory.set(key, entry);
  return entry.result as Result;
}

function record(work: (host: Host) => unknown): Entry {
  const answers = new Map<string, [Question, string]>();
  const noted = <Answer extends Uint8Array | string | null>(question: Question, answer: Answer) => {
    const entry: [Question, string] = [question, hash(answer)];
    answers.set(JSON.stringify(entry), entry);
    return answer;
  };
  const result = work({
    read: (path) => noted(["read", path], nodeHost.read(path)),
    realPath: (path) => noted(["realPath", path], nodeHost.realPath(path)),
    resolvePackage: (name, from) => noted(["resolvePackage", name, from], nodeHost.resolvePackage(name, from)),
  });
  return { answers: [...answers.values()], result };
}

function holds({ answers }: Entry): boolean {
  return answers.every(([[method, subject, from = ""], answer]) => hash(nodeHost[method](subject, from)) === answer);
}

export function hash(content: Uint8Array | string | null): string {
  return content === null ? "" : createHash("sha256").update(content).digest("hex").slice(0, 32);
}

/** In the project's node_modules. Outside a project there is no disk cache. */
function cacheFolder(folder: string): string | null {
  if (!isInstalled(folder) && existsSync(join(folder, "node_modules"))) {
    return join(folder, "node_modules/.cache/gramloom");
  }
  return dirname(folder) === folder ? null : cacheFolder(dirname(folder));
}

/** The first line is a checksum, which fails for a damaged entry and for one from another compiler. */
function readEntry(file: string): Entry | null {
  const [checksum, body = ""] = readText(file)?.split("\n") ?? [];
  return checksum === hash(COMPILER_ID + body) ? (JSON.parse(body) as Entry) : null;
}

function writeEntry(file: string, entry: Entry): void {
  const body = JSON.stringify(entry);
  try {
    writeAtomically(file, `${hash(COMPILER_ID + body)}\n${body}`);
  } catch {
    // A cache that cannot be written only costs time.
  }
}
