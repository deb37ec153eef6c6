import type { RuleView } from "@gramloom/core";
import { useEffect, useMemo, useRef } from "preact/hooks";
import type { Freedom } from "../protocol.ts";
import { linkTo } from "../route.ts";
import { Railroad } from "./railroad.tsx";
import { RuleBrowser } from "./rule-browser.tsx";

function RuleCard({ rule, freedom, isSubject }: { rule: RuleView; freedom?: Freedom; isSubject: boolean }) {
  const card = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!isSubject) return;
    card.current!.scrollIntoView();
    card.current!.focus({ preventScroll: true });
  }, [isSubject]);
  const diagram = useMemo(() => {
    const own = freedom?.positions.filter((position) => position.rule === rule.declaredName) ?? [];
    return <Railroad rule={rule} free={own.map(({ free }) => free)} />;
  }, [rule, freedom]);

  return (
    <section ref={card} class={isSubject ? "card rule subject" : "card rule"} tabIndex={-1} aria-label={rule.name}>
      <div class="bar">
        <h2 class="code">{rule.name}</h2>
        {rule.displayName !== undefined && (
          <span title="What messages call it">{rule.displayName ? `“${rule.displayName}”` : "hidden in messages"}</span>
        )}
        <span class="faint">{`${rule.file}:${rule.line}`}</span>
        {rule.sets ? <a href={linkTo("machines", rule.name)}>Machine</a> : <span class="badge warn">unused</span>}
      </div>
      {diagram}
      <details>
        <summary>Source</summary>
        <pre class="scroll">{rule.source}</pre>
      </details>
    </section>
  );
}

function Legend({ freedom }: { freedom?: Freedom }) {
  if (!freedom) return <p class="faint">Finding the free positions…</p>;
  if (freedom.fault) return <p class="faint">The free positions are not known. {freedom.fault}</p>;
  return (
    <p class="faint">
      <b class="good">●</b> A free position: a mid-rule <code>do</code> action may stand here. <b class="bad">×</b> One
      here would cause a conflict.
    </p>
  );
}

export function Rules({ rules, freedom, subject }: { rules: RuleView[]; freedom?: Freedom; subject: string | null }) {
  return (
    <RuleBrowser view="rules" rules={rules} subject={subject}>
      {(found) => (
        <>
          <Legend freedom={freedom} />
          {found.map((rule) => (
            <RuleCard key={rule.name} rule={rule} freedom={freedom} isSubject={rule.name === subject} />
          ))}
        </>
      )}
    </RuleBrowser>
  );
}
