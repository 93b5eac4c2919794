import { expect, test } from "vitest";
import { signToken, verifyToken } from "../../../src/platform/tokens.ts";

const keys = { SIGNING_KEY: "one" };
const token = signToken(keys, "access", { user: "zoë" });

test("a signed token gives back its claims", () => {
  expect(verifyToken(keys, "access", token)).toEqual({ user: "zoë" });
});

test("a token is refused for another purpose, under another key or with other claims", () => {
  const forged = `${Buffer.from('{"user":"eve"}').toString("base64url")}.${token.split(".")[1]}`;
  expect(verifyToken(keys, "submit", token)).toBeUndefined();
  expect(verifyToken({ SIGNING_KEY: "two" }, "access", token)).toBeUndefined();
  for (const bad of [forged, "", ".", `${token}.x`]) expect(verifyToken(keys, "access", bad)).toBeUndefined();
});

test("the previous key still verifies during a rotation", () => {
  expect(verifyToken({ SIGNING_KEY: "two", PREVIOUS_SIGNING_KEY: "one" }, "access", token)).toEqual({ user: "zoë" });
});
