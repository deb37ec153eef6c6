// The address holds the view and its subject, so that links, reloading and the Back button work.
import { useEffect, useState } from "preact/hooks";

export function linkTo(view: string, subject?: string | number): string {
  return subject === undefined ? `#${view}` : `#${view}?${new URLSearchParams({ at: String(subject) })}`;
}

export function useRoute(): { view: string; subject: string | null } {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const follow = () => setHash(location.hash);
    addEventListener("hashchange", follow);
    follow();
    return () => removeEventListener("hashchange", follow);
  }, []);
  const [view, query] = hash.slice(1).split("?");
  return { view, subject: new URLSearchParams(query).get("at") };
}
