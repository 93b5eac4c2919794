import { useEffect, useState } from "preact/hooks";
import { request } from "../shared/api.ts";
import { Await, Empty, useLoad } from "../shared/loading.tsx";
import { Heading, mount, Prose } from "../shared/widgets.tsx";
import { type Content, type OpenApi, type Operation, operationsOf, typeText } from "./openapi.ts";
import { TryIt } from "./try-it.tsx";

const anchorOf = (text: string) => text.toLowerCase().match(/\w+/g)!.join("-");

function Shape({ api, content }: { api: OpenApi; content: Content }) {
  return <pre>{typeText(api, Object.values(content)[0]!.schema)}</pre>;
}

function Contract({ api, operation: { description, requestBody, responses } }: { api: OpenApi; operation: Operation }) {
  return (
    <div class="stack">
      {description && (
        <p>
          <Prose text={description} />
        </p>
      )}
      {requestBody && (
        <>
          <h4>
            Body <small>{Object.keys(requestBody.content).join(", ")}</small>
          </h4>
          <Shape api={api} content={requestBody.content} />
        </>
      )}
      <h4>Replies</h4>
      {Object.entries(responses).map(([status, reply]) => (
        <div key={status} class="stack">
          <p>
            <span class={`tag ${Number(status) < 400 ? "good" : "bad"}`}>{status}</span>{" "}
            <Prose text={reply.description} />
          </p>
          {Number(status) < 400 && reply.content && <Shape api={api} content={reply.content} />}
        </div>
      ))}
    </div>
  );
}

function Route({ api, operation }: { api: OpenApi; operation: Operation }) {
  const id = anchorOf(`${operation.method} ${operation.path}`);
  const [open, setOpen] = useState(location.hash === `#${id}`);
  const toggle = (opened: boolean) => {
    setOpen(opened);
    if (opened) history.replaceState(null, "", `#${id}`);
  };
  return (
    <details id={id} class="route" open={open} onToggle={(event) => toggle(event.currentTarget.open)}>
      <summary>
        <span class={`method ${operation.method}`}>{operation.method}</span>
        <code>{operation.path}</code>
        <small>{operation.summary}</small>
      </summary>
      {open && (
        <div class="route-body">
          <Contract api={api} operation={operation} />
          <TryIt api={api} operation={operation} />
        </div>
      )}
    </details>
  );
}

function Reference({ api }: { api: OpenApi }) {
  const [filter, setFilter] = useState("");
  const words = filter.toLowerCase().split(/\s+/);
  const matching = operationsOf(api).filter(({ method, path, summary, tags }) =>
    words.every((word) => `${method} ${path} ${summary} ${tags}`.toLowerCase().includes(word)),
  );
  const groups = [...Map.groupBy(matching, ({ tags }) => tags[0]!)];
  // The browser looked for the anchor before these routes were on the page.
  useEffect(() => {
    document.getElementById(location.hash.slice(1))?.scrollIntoView();
  }, []);
  return (
    <div class="reference">
      <nav aria-label="Groups of routes">
        <input
          type="search"
          placeholder="Filter the routes"
          aria-label="Filter the routes"
          onInput={(event) => setFilter(event.currentTarget.value)}
        />
        {groups.map(([tag, operations]) => (
          <a key={tag} href={`#${anchorOf(tag)}`}>
            {tag} <small>{operations.length}</small>
          </a>
        ))}
      </nav>
      <div class="stack">
        {groups.length === 0 && <Empty title="No route matches">Try a word from a path, such as “scout”.</Empty>}
        {groups.map(([tag, operations]) => (
          <section key={tag} id={anchorOf(tag)} class="stack">
            <h2>{tag}</h2>
            <div class="card divided">
              {operations.map((operation) => (
                <Route key={operation.method + operation.path} api={api} operation={operation} />
              ))}
            </div>
          </section>
        ))}
      </div>
    </div>
  );
}

function DocsPage() {
  const api = useLoad("", () => request<OpenApi>("/openapi.json"));
  return (
    <>
      <Heading
        title="API reference"
        lead="Every route, from the schemas that validate requests. Open one to call it on this server."
      />
      <Await of={api}>{(loaded) => <Reference api={loaded} />}</Await>
    </>
  );
}

mount(<DocsPage />);
