// The page that `gramloom dev` serves.
import { render } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Playground } from "./playground/playground.tsx";
import type { Freedom, Snapshot, TestParser, Update } from "./protocol.ts";
import { Shell } from "./shell.tsx";

interface Known {
  snapshot?: Snapshot;
  freedom?: Freedom;
  /** The last parser that compiled, so that a mistake in the grammar does not empty the playground. */
  testParser?: TestParser;
  isStale?: boolean;
  fault?: string;
  activity?: string;
}

function updated(known: Known, update: Update): Known {
  switch (update.kind) {
    case "working":
      return { ...known, activity: "Compiling…" };
    case "snapshot":
      return {
        snapshot: update.snapshot,
        testParser: update.testParser ?? known.testParser,
        isStale: !update.testParser,
      };
    case "freedom":
      return { ...known, freedom: update.freedom };
    case "fault":
      return { ...known, fault: update.message, activity: undefined };
  }
}

function Workbench() {
  const [known, setKnown] = useState<Known>({});
  useEffect(() => {
    const events = new EventSource("/events");
    events.onmessage = ({ data }: MessageEvent<string>) => setKnown((old) => updated(old, JSON.parse(data) as Update));
    events.onerror = () => setKnown((old) => ({ ...old, activity: "Waiting for gramloom dev…" }));
    return () => events.close();
  }, []);

  const { snapshot, testParser, isStale = false, fault, activity } = known;
  if (!snapshot) return <pre class="empty">{fault ?? activity ?? "Compiling…"}</pre>;
  const playground = <Playground key={snapshot.name} snapshot={snapshot} testParser={testParser} isStale={isStale} />;
  return (
    <Shell snapshot={snapshot} freedom={known.freedom} fault={fault} activity={activity} playground={playground} />
  );
}

render(<Workbench />, document.body.appendChild(document.createElement("div")));
