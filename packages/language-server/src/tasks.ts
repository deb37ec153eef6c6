// What the server asks of its threads. Tasks and answers are plain data.
import type { Host } from "@gramloom/core";
import type { Question } from "@gramloom/core/internals";
import { nodeHost } from "@gramloom/library/node-host";

/** A whole grammar at one moment: the path of its root, and the texts of its files by their paths. */
export interface Sources {
  root: string;
  texts: Map<string, string>;
}

/** Without a question, the grammar is checked. */
export interface Task extends Sources {
  question?: Question;
}

export function hostFor({ texts }: Sources): Host {
  return {
    ...nodeHost,
    read: (path) => (texts.has(path) ? Buffer.from(texts.get(path)!) : nodeHost.read(path)),
    realPath: (path) => (texts.has(path) ? path : nodeHost.realPath(path)),
  };
}

export function areSame(a: Sources, b: Sources): boolean {
  return (
    a.root === b.root &&
    a.texts.size === b.texts.size &&
    [...a.texts].every(([path, text]) => b.texts.get(path) === text)
  );
}
