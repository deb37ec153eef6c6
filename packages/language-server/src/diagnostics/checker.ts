// Keeps the problems of each grammar that an open file belongs to. They come at three speeds: at once, from the compiler's
// thread, and from TypeScript after a save. Until a slower kind is found anew, its old problems move with the edits.
import { setTimeout } from "node:timers/promises";
import { sourceFile, unique } from "@gramloom/core/internals";
import type { TaskWorker } from "@gramloom/library/task-worker";
import { checkTypes } from "@gramloom/library/type-check";
import { areSame, hostFor, type Sources, type Task } from "../tasks.ts";
import type { Snapshot } from "../workspace.ts";
import { mistakesIn } from "./at-once.ts";
import { carriedOver, type Problem, problemOf } from "./problems.ts";

interface State {
  sources: Sources;
  /** The latest sources that had no mistake of the kind that is found at once. */
  readable?: Sources;
  atOnce: Problem[];
  compiled: Problem[];
  typed: Problem[];
  compiling: AbortController;
  typing?: AbortController;
}

/** Someone who is typing will have pressed the next key by then. */
const pauseMs = 60;

/** `onChange` is called whenever the problems may have changed, and `onFailure` when some could not be looked for. */
export function createChecker(
  thread: TaskWorker<Task, Problem[]>,
  onChange: () => void,
  onFailure: (error: unknown) => void,
) {
  const states = new Map<string, State>();

  function inBackground(work: (signal: AbortSignal) => Promise<void>): AbortController {
    const controller = new AbortController();
    work(controller.signal).then(onChange, (error: unknown) => controller.signal.aborted || onFailure(error));
    return controller;
  }

  function compile(state: State, pause: number): void {
    state.compiling = inBackground(async (signal) => {
      await setTimeout(pause, null, { signal });
      [state.compiled, state.atOnce] = [await thread.run(state.sources, signal), []];
    });
  }

  function update(snapshot: Snapshot): void {
    const roots = unique(snapshot.open.flatMap(snapshot.rootsOf));
    for (const [path, { compiling, typing }] of states) {
      if (roots.some(({ name }) => name === path)) continue;
      for (const work of [compiling, typing]) work?.abort();
      states.delete(path);
    }
    for (const root of roots) {
      const files = snapshot.closure(root);
      const sources = { root: root.name, texts: new Map(files.map(({ name, text }) => [name, text])) };
      const known = states.get(root.name);
      if (known && areSame(known.sources, sources)) continue;
      const state = known ?? { sources, atOnce: [], compiled: [], typed: [], compiling: new AbortController() };
      states.set(root.name, state);
      state.compiling.abort();
      state.atOnce = mistakesIn(files).map((own) => problemOf(own, sources));
      state.compiled = carriedOver(state.compiled, state.sources, sources).filter(
        ({ code }) => code !== "undefined-name",
      );
      state.typed = carriedOver(state.typed, state.sources, sources);
      state.sources = sources;
      if (!state.atOnce.length) state.readable = sources;
      // With a syntax error, the compiler would find no more than that.
      if (files.every((file) => !file.syntax().broken.length)) compile(state, known ? pauseMs : 0);
    }
    onChange();
  }

  /** For the grammars that hold this file. */
  function checkTypesOf(path: string): void {
    for (const state of states.values()) {
      const { sources } = state;
      if (!sources.texts.has(path)) continue;
      state.typing?.abort();
      state.typing = inBackground(async (signal) => {
        const errors = await checkTypes(
          [sourceFile(sources.root, sources.texts.get(sources.root)!)],
          hostFor(sources),
          signal,
        );
        signal.throwIfAborted();
        const problems = (errors.get(sources.root) ?? []).map((own) => problemOf(own, sources));
        state.typed = carriedOver(problems, sources, state.sources);
      });
    }
  }

  return {
    update,
    checkTypesOf,
    readableSources: (root: string) => states.get(root)?.readable,
    /** A file that several grammars include has each problem once. */
    problems(): Problem[] {
      const all = [...states.values()].flatMap(({ atOnce, compiled, typed }) => [...atOnce, ...compiled, ...typed]);
      return [...new Map(all.map((own) => [`${own.path} ${own.start} ${own.message}`, own])).values()];
    },
  };
}

export type Checker = ReturnType<typeof createChecker>;
