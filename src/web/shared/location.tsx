import type { ComponentProps } from "preact";
import { useEffect, useState } from "preact/hooks";

/** Changes to the page's query. Undefined removes a parameter. */
type Changes = Record<string, string | undefined>;

function hrefWith(changes: Changes): string {
  const target = new URL(location.href);
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) target.searchParams.delete(name);
    else target.searchParams.set(name, value);
  }
  return target.pathname + target.search;
}

export function navigate(changes: Changes, how: "pushState" | "replaceState" = "pushState"): void {
  history[how](null, "", hrefWith(changes));
  dispatchEvent(new PopStateEvent("popstate"));
}

export function readQuery(): Changes {
  return Object.fromEntries(new URLSearchParams(location.search));
}

/** The page's query, which is all of a page's state that a link should carry. */
export function useQuery(): Changes {
  const [query, setQuery] = useState(readQuery);
  useEffect(() => {
    const update = () => setQuery(readQuery());
    addEventListener("popstate", update);
    return () => removeEventListener("popstate", update);
  }, []);
  return query;
}

/** A link to another state of this page. */
export function Link({
  to,
  ...attributes
}: { to: Changes } & Pick<ComponentProps<"a">, "class" | "children" | "aria-current" | "aria-label">) {
  const follow = (event: MouseEvent) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    navigate(to);
  };
  return <a href={hrefWith(to)} onClick={follow} {...attributes} />;
}

/** An address that a user supplied, if it is safe to link to. */
export function webAddress(text: string): string | undefined {
  return /^https?:\/\//i.test(text) && URL.canParse(text) ? text : undefined;
}
