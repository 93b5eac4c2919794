import { ApiError } from "./errors.ts";
import { decodeText } from "./text.ts";

const DEFAULT_MAX_BODY_BYTES = 64 * 1024;

function tooLarge(maxBytes: number): ApiError {
  return new ApiError(413, `The request body is over this route's limit of ${maxBytes} bytes.`);
}

/** Refuses an oversized body from its Content-Length, or else as soon as the stream passes the limit. */
async function readBytes(request: Request, maxBytes = DEFAULT_MAX_BODY_BYTES): Promise<Uint8Array> {
  const declared = request.headers.get("content-length");
  if (declared !== null) {
    if (Number(declared) > maxBytes) throw tooLarge(maxBytes);
    return new Uint8Array(await request.arrayBuffer());
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of request.body ?? []) {
    size += chunk.byteLength;
    if (size > maxBytes) throw tooLarge(maxBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The body as text. A legacy encoding is named by `?encoding=` or by the Content-Type's charset. */
export async function readText(request: Request, maxBytes?: number): Promise<string> {
  const named = request.url.includes("encoding=") ? new URL(request.url).searchParams.get("encoding") : null;
  const charset = /charset="?([\w-]+)/i.exec(request.headers.get("content-type") ?? "")?.[1];
  return decodeText(await readBytes(request, maxBytes), named ?? charset);
}

/** An empty body counts as `{}`. */
export function parseJson(text: string): unknown {
  if (text.trim() === "") return {};
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new ApiError(400, `The body is not valid JSON: ${(error as SyntaxError).message}`);
  }
}

/** Real clients send JSON with no Content-Type or a wrong one, so the text decides. A form is URLSearchParams. */
export function parseJsonOrForm(text: string): unknown {
  return /^\s*([{["]|$)/.test(text) ? parseJson(text) : new URLSearchParams(text);
}
