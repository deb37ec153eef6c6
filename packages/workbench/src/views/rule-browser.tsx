// A searchable list of rules, beside what a view shows of them.
import type { RuleView } from "@gramloom/core";
import type { ComponentChildren } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { linkTo } from "../route.ts";
import { matcher } from "../words.ts";

interface Props {
  view: string;
  rules: RuleView[];
  subject: string | null;
  children: (found: RuleView[]) => ComponentChildren;
}

export function RuleBrowser({ view, rules, subject, children }: Props) {
  const [query, setQuery] = useState("");
  const found = useMemo(() => {
    const matches = matcher(query);
    const named = rules.filter(({ name }) => matches(name));
    return [...named, ...rules.filter(({ name, source }) => !matches(name) && matches(source))];
  }, [rules, query]);
  // A link may lead to a rule that the search hides.
  useEffect(() => {
    if (!found.some(({ name }) => name === subject)) setQuery("");
  }, [subject]);

  return (
    <div class="browser">
      <aside>
        <input
          type="search"
          placeholder="Search rules"
          aria-label="Search rules"
          value={query}
          onInput={({ currentTarget }) => setQuery(currentTarget.value)}
          onKeyDown={({ key }) => key === "Enter" && found.length && location.assign(linkTo(view, found[0].name))}
        />
        <nav aria-label="Rules">
          {found.map(({ name }) => (
            <a key={name} href={linkTo(view, name)} aria-current={name === subject ? "true" : undefined}>
              {name}
            </a>
          ))}
        </nav>
      </aside>
      <div class="page wide">{found.length ? children(found) : <p class="empty">No rule has that text.</p>}</div>
    </div>
  );
}
