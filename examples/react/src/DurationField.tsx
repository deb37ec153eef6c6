import { useState } from "react";
import duration, { ParseError } from "./duration.grammar";

function describe(text: string): string {
  try {
    return `${duration.parse(text)} seconds`;
  } catch (error) {
    if (error instanceof ParseError) return error.message;
    throw error;
  }
}

// React's own refresh takes a changed grammar, so there is no hot-reload code here.
export function DurationField() {
  const [text, setText] = useState("1h 30m");
  return (
    <>
      <label>
        Duration
        <input value={text} onChange={(event) => setText(event.target.value)} />
      </label>
      <pre aria-live="polite">{describe(text)}</pre>
    </>
  );
}
