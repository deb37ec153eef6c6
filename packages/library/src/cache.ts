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

/** Questions, each with the hash of its answer. */
export type Answers = [Question, string][];

export interface Entry<Result> {
  answers: Answers;
  result: Result;
}

/** Where one piece of work is kept. An edit replaces its entry, so the cache does not grow with use. */
export interface Slot {
  key: string;
  /** Null outside a project, where there is no disk cache. */
  file: string | null;
  /** Whether this process has done the work before. It is then long-lived, and does not wait for the disk. */
  isRepeat: boolean;
}

const memory = new Map<string, Entry<unknown>>();

/** `variant` holds the work's inputs other than files. */
export function slotFor(path: string, variant: unknown): Slot {
  const key = hash(JSON.stringify([path, variant]));
  const folder = cacheFolder(dirname(path));
  return { key, file: folder && join(folder, key), isRepeat: memory.has(key) };
}

/** The slot's entry, if it still holds. */
export function recall<Result>({ key, file }: Slot): Entry<Result> | null {
  const entry = memory.get(key) ?? (file && readEntry(file));
  if (!entry || !stillHold(entry.answers)) return null;
  memory.set(key, entry);
  return entry as Entry<Result>;
}

export function remember({ key }: Slot, entry: Entry<unknown>): void {
  memory.set(key, entry);
}

export function save({ file, isRepeat }: Slot, entry: Entry<unknown>): void {
  if (file && isRepeat) setTimeout(writeEntry, 100, file, entry).unref();
  else if (file) writeEntry(file, entry);
}

/** `work` must reach files only through its host, and return plain data. `answers` fills as it goes. */
export function record<Result>(work: (host: Host) => Result, answers: Answers = []): Entry<Result> {
  const seen = new Set<string>();
  const noted = <Answer extends Uint8Array | string | null>(question: Question, answer: Answer) => {
    const own: Answers[number] = [question, hash(answer)];
    if (seen.size < seen.add(JSON.stringify(own)).size) answers.push(own);
    return answer;
  };
  const result = work({
    read: (path) => noted(["read", path], nodeHost.read(path)),
    realPath: (path) => noted(["realPath", path], nodeHost.realPath(path)),
    resolvePackage: (name, from) => noted(["resolvePackage", name, from], nodeHost.resolvePackage(name, from)),
  });
  return { answers, result };
}

export function stillHold(answers: Answers): boolean {
  return answers.every(([[method, subject, from = ""], answer]) => hash(nodeHost[method](subject, from)) === answer);
}

export function hash(content: Uint8Array | string | null): string {
  return content === null ? "" : createHash("sha256").update(content).digest("hex").slice(0, 32);
}

/** A hash that is another for each build of Gramloom. */
export function hashWithCompiler(text: string): string {
  return hash(COMPILER_ID + text);
}

/** In the project's node_modules. */
export function cacheFolder(folder: string): string | null {
  if (!isInstalled(folder) && existsSync(join(folder, "node_modules"))) {
    return join(folder, "node_modules/.cache/gramloom");
  }
  return dirname(folder) === folder ? null : cacheFolder(dirname(folder));
}

/** The first line is a checksum, which fails for a damaged entry and for one from another compiler. */
function readEntry(file: string): Entry<unknown> | null {
  const [checksum, body = ""] = readText(file)?.split("\n") ?? [];
  return checksum === hashWithCompiler(body) ? (JSON.parse(body) as Entry<unknown>) : null;
}

function writeEntry(file: string, entry: Entry<unknown>): void {
  const body = JSON.stringify(entry);
  try {
    writeAtomically(file, `${hashWithCompiler(body)}\n${body}`);
  } catch {
    // A cache that cannot be written only costs time.
  }
}
