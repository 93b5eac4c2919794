import { expect, test } from "vitest";
import { pathNormalizer } from "../../../src/app/paths.ts";

const normalize = pathNormalizer(["/api/universes/:id", "/api/universes/:id/userHistory", "/api/universes/mine"]);

test.each([
  ["/API/Universes/AbC", "/api/universes/AbC"],
  ["/api/universes/Universes/USERHISTORY", "/api/universes/Universes/userHistory"],
  ["//api/universes/Mine/", "/api/universes/mine"],
  ["/Other/API", "/Other/API"],
  ["/", "/"],
])("%s is routed as %s", (path, expected) => {
  expect(normalize(path)).toBe(expected);
});
