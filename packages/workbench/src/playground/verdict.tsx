// Whether the input is valid, with a button for each mistake.
import { count } from "../words.ts";
import type { Reading } from "./reading.ts";

const mostListed = 50;

export function Verdict({
  reading: { tree, mistakes, fault },
  goTo,
}: {
  reading: Reading;
  goTo(offset: number): void;
}) {
  const isValid = !!tree && !mistakes.length;
  return (
    <div class="verdict">
      <p role="status" class={isValid ? "good" : "bad"}>
        {isValid ? "✓ The text is valid" : tree ? count(mistakes.length, "error") : "The text cannot be read"}
      </p>
      {fault && <p class="fault">{tree ? `It has no value here. ${fault}` : fault}</p>}
      {mistakes.slice(0, mostListed).map(({ from, line, column, message }) => (
        <button onClick={() => goTo(from)}>
          <span class="faint">{`${line}:${column}`}</span> <span>{message}</span>
        </button>
      ))}
    </div>
  );
}
