/** `json` is sent as JSON and `body` as it is; `token` is the bearer token. */
export interface CallOptions {
  json?: unknown;
  body?: RequestInit["body"];
  token?: string;
  headers?: Record<string, string>;
}

export function requestInit(method: string, { json, body, token, headers }: CallOptions = {}): RequestInit {
  return {
    method,
    body: json === undefined ? body : JSON.stringify(json),
    headers: { ...(token && { Authorization: `Bearer ${token}` }), ...headers },
  };
}

/** The reply as `{status, headers, body}`, its body parsed if it is JSON. */
export async function readReply(response: Response) {
  const text = await response.text();
  const isJson = text !== "" && response.headers.get("content-type")?.includes("json");
  return { status: response.status, headers: response.headers, body: isJson ? JSON.parse(text) : text };
}
