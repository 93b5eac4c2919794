import { expect, test } from "vitest";
import { call } from "../support/worker.ts";

test("/health answers in any case", async () => {
  expect(await call("GET", "/Health/")).toMatchObject({ status: 200, body: { status: "ok" } });
});
