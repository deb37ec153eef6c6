// What is wrong with the grammar, and what reads the input meanwhile.
import type { Snapshot } from "../protocol.ts";
import { linkTo } from "../route.ts";

export function Notice({ snapshot, parser }: { snapshot: Snapshot; parser: "none" | "stale" | "general" }) {
  const error = snapshot.diagnostics.find(({ severity }) => severity === "error");
  if (!error) return null;
  const meanwhile = {
    none: "",
    stale: "The last good parser reads the text meanwhile.",
    general: "The general engine reads the text meanwhile.",
  };
  return (
    <p class="notice warn">
      <a href={linkTo("problems")}>{`${error.file}:${error.line}:${error.column}`}</a> {error.message.split("\n")[0]}{" "}
      {meanwhile[parser]}
    </p>
  );
}
