// The header, and the view that the address names.
import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import type { Freedom, Snapshot } from "./protocol.ts";
import { linkTo, useRoute } from "./route.ts";
import { Engine } from "./views/engine.tsx";
import { Machines } from "./views/machines.tsx";
import { Problems } from "./views/problems.tsx";
import { Rules } from "./views/rules.tsx";
import { States } from "./views/states.tsx";
import { count } from "./words.ts";

interface Props {
  snapshot: Snapshot;
  /** Missing while it is being worked out. */
  freedom?: Freedom;
  fault?: string;
  activity?: string;
  playground?: ComponentChildren;
}

/** On the key `/`, unless it is being typed into something. */
function focusSearch(event: KeyboardEvent): void {
  const box = document.querySelector<HTMLInputElement>("input[type=search]");
  if (event.key !== "/" || !box || event.target === box) return;
  event.preventDefault();
  box.focus();
  box.select();
}

export function Shell({ snapshot, freedom, fault, activity, playground }: Props) {
  const { name, ok, engine, states, diagnostics, notes } = snapshot;
  const route = useRoute();
  const views = [...(playground ? ["playground"] : []), "rules", "problems", "engine", "states", "machines"];
  const view = views.includes(route.view) ? route.view : ok || playground ? views[0] : "problems";
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  useEffect(() => void (document.title = `${name} · Gramloom`), [name]);
  useEffect(() => {
    addEventListener("keydown", focusSearch);
    return () => removeEventListener("keydown", focusSearch);
  }, []);

  return (
    <div class="shell">
      <header>
        <svg class="logo" viewBox="0 0 24 24" role="img" aria-label="Gramloom">
          <path d="M8 2v3m0 6v11M16 2v11m0 6v3M2 8h11m6 0h3M2 16h3m6 0h11" />
        </svg>
        <h1>{name}</h1>
        <nav aria-label="Views">
          {views.map((own) => (
            <a key={own} href={linkTo(own)} aria-current={own === view ? "page" : undefined}>
              {own[0].toUpperCase() + own.slice(1)}
              {own === "problems" && diagnostics.length > 0 && (
                <span class={`badge ${errors ? "bad" : "warn"}`}>{diagnostics.length}</span>
              )}
              {own === "problems" && notes.length > 0 && <span class="badge faint">{count(notes.length, "note")}</span>}
            </a>
          ))}
        </nav>
        <p role="status" class={`status ${activity ? "warn" : ok && !fault ? "good" : "bad"}`}>
          {activity ?? (fault ? "Out of date" : ok ? `${engine} · ${count(states, "state")}` : count(errors, "error"))}
        </p>
      </header>
      {fault && <pre class="notice bad">{fault}</pre>}
      {/* It stays in the page, to keep its text and its undo history. */}
      {playground && <main hidden={view !== "playground"}>{playground}</main>}
      {view !== "playground" && (
        <main key={view}>
          {view === "problems" ? (
            <Problems snapshot={snapshot} />
          ) : !snapshot.rules.length ? (
            <p class="empty">
              There is nothing to show until the grammar's <a href={linkTo("problems")}>errors</a> are mended.
            </p>
          ) : view === "rules" ? (
            <Rules rules={snapshot.rules} freedom={freedom} subject={route.subject} />
          ) : view === "engine" ? (
            <Engine snapshot={snapshot} />
          ) : view === "states" ? (
            <States snapshot={snapshot} subject={route.subject} />
          ) : (
            <Machines rules={snapshot.rules} subject={route.subject} />
          )}
        </main>
      )}
    </div>
  );
}
