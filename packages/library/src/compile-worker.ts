// The thread of `compileInBackground`. It watches the files that it has read itself, since most bundlers hear of a save
// only when the build before it has ended.
import { Interrupted, interruptible } from "@gramloom/core/interrupt";
import { answerTasks } from "./answer-tasks.ts";
import { type Answers, stillHold } from "./cache.ts";
import { runJob } from "./compile-file.ts";
import type { CompileJob } from "./compile-job.ts";

const pollMs = 50;

// The answer is null if a newer save has made the work pointless.
answerTasks((job: CompileJob) => {
  const answers: Answers = [];
  let nextPoll = Date.now() + pollMs;
  let checkpoints = 0;
  const isOutdated = () => {
    // Some constructions pass millions of checkpoints, which is too often to read the clock.
    if (++checkpoints % 16 || Date.now() < nextPoll) return false;
    const hasChanged = !stillHold(answers);
    nextPoll = Date.now() + pollMs;
    return hasChanged;
  };
  try {
    return interruptible(isOutdated, () => runJob(job, answers));
  } catch (error) {
    if (error instanceof Interrupted) return null;
    throw error;
  }
});
