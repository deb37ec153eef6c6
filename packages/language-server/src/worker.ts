// The entry of the server's threads, which do all that takes the compiler. They emit no parser, and run no grammar's code.
import { check, describer, notesOn, sourceFile } from "@gramloom/core/internals";
import { answerTasks } from "@gramloom/library/answer-tasks";
import { problemOf } from "./diagnostics/problems.ts";
import { areSame, hostFor, type Sources, type Task } from "./tasks.ts";

let last: { sources: Sources; describe: ReturnType<typeof describer> } | undefined;

answerTasks((task: Task) => {
  const { root, texts, question } = task;
  if (question) {
    if (!last || !areSame(last.sources, task))
      last = { sources: task, describe: describer(sourceFile(root, texts.get(root)!), hostFor(task)) };
    return last.describe(question);
  }
  const { grammar, plan, diagnostics } = check(texts.get(root)!, { filename: root }, hostFor(task));
  const notes = grammar && plan ? notesOn(grammar.written ?? grammar) : [];
  return [...diagnostics, ...notes].map((own) => problemOf(own, task));
});
