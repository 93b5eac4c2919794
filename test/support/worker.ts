import { createExecutionContext, waitOnExecutionContext } from "cloudflare:test";
import { env } from "cloudflare:workers";
import worker from "../../src/index.ts";
import { readReply, requestInit } from "./request.ts";

export { ADMIN_TOKEN } from "./credentials.ts";
export { env };

/** Calls the Worker. `options.env` replaces bindings, to inject a fault or to act as a deployment. */
export async function send(method, path, options = {}) {
  const context = createExecutionContext();
  const request = new Request(`http://quarry.test${path}`, requestInit(method, options));
  const response = await worker.fetch(request, { ...env, ...options.env }, context);
  await waitOnExecutionContext(context);
  return response;
}

/** As `send`, with the reply read. */
export async function call(method, path, options) {
  return readReply(await send(method, path, options));
}
