import { useState } from "preact/hooks";
import { Failure, useAction } from "../shared/loading.tsx";
import { onSubmit, Prose } from "../shared/widgets.tsx";
import { type OpenApi, type Operation, sampleOf, typeText } from "./openapi.ts";

const LONGEST_REPLY_SHOWN = 20_000;

/** By security scheme, for as long as the page is open. They are never stored. */
const tokens = new Map<string, string>();

/** A Rescue call may take its token in the body, and so lists no scheme; the bearer form works for those too. */
function schemeOf({ security, tags }: Operation): string | undefined {
  const solverCall = tags.includes("Rescue") || tags.includes("Rescue practice");
  return Object.keys(security?.[0] ?? {})[0] ?? (solverCall ? "groupToken" : undefined);
}

async function send(operation: Operation, fields: Record<string, string>): Promise<{ status: number; text: string }> {
  const [query, headers] = [new URLSearchParams(), new Headers()];
  let { path } = operation;
  for (const { name, in: place } of operation.parameters ?? []) {
    const value = fields[`${place}:${name}`];
    if (!value) continue;
    if (place === "path") path = path.replace(`{${name}}`, encodeURIComponent(value));
    else (place === "query" ? query : headers).set(name, value);
  }
  if (fields.token) {
    headers.set("Authorization", `Bearer ${fields.token}`);
    tokens.set(schemeOf(operation)!, fields.token);
  }
  const response = await fetch(`${path}?${query}`, { method: operation.method, headers, body: fields.body });
  const text = await response.text();
  if (!text || !response.headers.get("Content-Type")?.includes("/json")) return { status: response.status, text };
  const reply = JSON.parse(text);
  if (reply.access_token) tokens.set("huntToken", reply.access_token);
  if (reply.group_token) tokens.set("groupToken", reply.group_token);
  return { status: response.status, text: JSON.stringify(reply, null, 2) };
}

export function TryIt({ api, operation }: { api: OpenApi; operation: Operation }) {
  const action = useAction();
  const [reply, setReply] = useState<{ status: number; text: string }>();
  const scheme = schemeOf(operation);
  const body = Object.values(operation.requestBody?.content ?? {})[0];
  const sample = body && sampleOf(api, body.schema);
  return (
    <form
      class="try-it stack"
      onSubmit={onSubmit((fields) => action.run(() => send(operation, fields).then(setReply)))}
    >
      <h4>Try it</h4>
      {scheme && (
        <label>
          Bearer token <small>{api.components.securitySchemes[scheme]?.description}</small>
          <input name="token" type="password" autocomplete="off" defaultValue={tokens.get(scheme)} />
        </label>
      )}
      {operation.parameters?.map(({ name, in: place, required, description, schema }) => (
        <label key={name}>
          <code>{name}</code>
          <small>
            <Prose text={[`In the ${place}`, description].filter(Boolean).join(". ")} />
          </small>
          <input name={`${place}:${name}`} required={required} placeholder={typeText(api, schema)} />
        </label>
      ))}
      {body && (
        <label>
          Body
          <textarea
            name="body"
            rows={6}
            spellcheck={false}
            defaultValue={typeof sample === "string" ? sample : JSON.stringify(sample, null, 2)}
          />
        </label>
      )}
      <button type="submit" class="primary" disabled={action.busy}>
        Send
      </button>
      <Failure error={action.error} />
      {reply && (
        <output class="stack">
          <span class={`tag ${reply.status < 400 ? "good" : "bad"}`}>{reply.status}</span>
          {reply.text && (
            <pre>
              {reply.text.length > LONGEST_REPLY_SHOWN ? `${reply.text.slice(0, LONGEST_REPLY_SHOWN)}…` : reply.text}
            </pre>
          )}
        </output>
      )}
    </form>
  );
}
