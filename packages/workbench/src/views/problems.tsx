import type { Diagnostic } from "@gramloom/core";
import type { Snapshot } from "../protocol.ts";
import { count } from "../words.ts";
import { Conflict } from "./conflict.tsx";

const tones = { error: "bad", warning: "warn", note: "faint" };

function Problem({ diagnostic: { severity, code, message, file, line, column, frame } }: { diagnostic: Diagnostic }) {
  const [headline, ...explanation] = message.split("\n");
  return (
    <section class="card problem">
      <div class="bar">
        <span class={`badge ${tones[severity]}`}>{code}</span>
        <h3>{headline}</h3>
        <span class="faint">{`${file}:${line}:${column}`}</span>
      </div>
      <pre class="scroll">{[frame, ...explanation].join("\n")}</pre>
    </section>
  );
}

export function Problems({ snapshot: { diagnostics, notes, conflicts, conflictCount } }: { snapshot: Snapshot }) {
  if (!diagnostics.length && !notes.length)
    return <p class="empty">The grammar has no conflicts, errors or warnings.</p>;
  const more = conflictCount - conflicts.length;
  return (
    <div class="page">
      {conflicts.length > 0 && <h2>{count(conflictCount, "pair")} of alternatives in conflict</h2>}
      {conflicts.map((conflict) => (
        <Conflict conflict={conflict} />
      ))}
      {more > 0 && <p class="faint">And {more} more, which the reports below cover.</p>}
      {diagnostics.length > 0 && (
        <h2>{conflicts.length ? "Reports and fixes" : count(diagnostics.length, "problem")}</h2>
      )}
      {diagnostics.map((diagnostic) => (
        <Problem diagnostic={diagnostic} />
      ))}
      {notes.length > 0 && <h2>{count(notes.length, "note")}</h2>}
      {notes.map((note) => (
        <Problem diagnostic={note} />
      ))}
    </div>
  );
}
