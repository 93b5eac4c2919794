export class RequestError extends Error {
  /** 0 when the server could not be reached. */
  readonly status: number;
  readonly retryAfterSeconds: number | undefined;

  constructor(message: string, response?: Response) {
    super(message);
    this.status = response?.status ?? 0;
    this.retryAfterSeconds = Number(response?.headers.get("Retry-After")) || undefined;
  }
}

export interface RequestOptions {
  /** Its presence makes the request a POST. */
  body?: object;
  token?: string;
  headers?: Record<string, string>;
}

export async function request<Reply>(path: string, { body, token, headers }: RequestOptions = {}): Promise<Reply> {
  const response = await fetch(path, {
    method: body ? "POST" : "GET",
    body: body && JSON.stringify(body),
    headers: { ...(token && { Authorization: `Bearer ${token}` }), ...headers },
  }).catch(() => {
    throw new RequestError("The server cannot be reached. Check your connection.");
  });
  const reply = await response.json().catch(() => undefined);
  if (response.ok) return reply;
  const message = [reply?.error, reply?.detail].filter(Boolean).join(": ");
  throw new RequestError(message || `The server answered ${response.status}.`, response);
}

/** A template tag that escapes each value, so that an id from a link cannot point a request elsewhere. */
export function url(parts: TemplateStringsArray, ...values: (string | number)[]): string {
  return String.raw(parts, ...values.map(encodeURIComponent));
}
