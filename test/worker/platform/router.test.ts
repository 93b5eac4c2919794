import { describe, expect, test } from "vitest";
import { handleError } from "../../../src/app/envelope.ts";
import { callObject } from "../../../src/platform/durable.ts";
import { addRoute, createRouter, z } from "../../../src/platform/router.ts";
import { readReply } from "../../support/request.ts";

describe("a route's body", () => {
  const router = createRouter().onError(handleError);
  const body = z.object({ name: z.string() });
  const form = (fields) => Object.fromEntries(fields);
  addRoute(router, { method: "post", path: "/", body, form, maxBodyBytes: 100, responses: {} }, (c, input) =>
    c.json(input.body),
  );
  const post = async (body, headers) => readReply(await router.request("/", { method: "POST", body, headers }));

  test.each([
    ['{"name":"Zoë"}', "text/plain"],
    ['\uFEFF {"name":"Zoë"}', "application/x-www-form-urlencoded"],
    ["name=Zo%C3%AB", "application/json"],
  ])("%j is read though it is labelled %s", async (text, type) => {
    expect((await post(text, { "Content-Type": type })).body).toEqual({ name: "Zoë" });
  });

  test.each([
    ['{"name":', "not valid JSON"],
    ['{"name":1}', "name: Invalid input: expected string"],
    ["", "name: Invalid input"],
  ])("%j is refused with its fault", async (text, message) => {
    expect(await post(text)).toMatchObject({ status: 400, body: { error: expect.stringContaining(message) } });
  });

  test("is refused at the limit, even if it never ends", async () => {
    const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(64)) });
    expect((await post(endless)).status).toBe(413);
    expect((await post("{}", { "Content-Length": "101" })).status).toBe(413);
  });
});

describe("a call to a Durable Object that fails once", () => {
  function failingOnce(flags, idempotent) {
    let stubs = 0;
    const namespace = { getByName: () => ++stubs };
    const call = async (stub) => (stub === 1 ? Promise.reject(Object.assign(new Error("reset"), flags)) : stub);
    return callObject(namespace, "group", call, { idempotent });
  }

  test("is repeated on a new stub if that is safe", async () => {
    expect(await failingOnce({ retryable: true }, true)).toBe(2);
  });

  test("is not repeated otherwise", async () => {
    await expect(failingOnce({ retryable: true }, false)).rejects.toThrow("reset");
    await expect(failingOnce({}, true)).rejects.toThrow("reset");
    await expect(failingOnce({ retryable: true, overloaded: true }, true)).rejects.toMatchObject({ status: 503 });
  });
});
