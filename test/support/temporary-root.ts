import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Vitest kills its workers before they can tidy up, so their temporary files go under one folder that it removes. */
export default function setup() {
  const root = mkdtempSync(join(tmpdir(), "quarry-"));
  process.env.TMPDIR = root;
  return () => rmSync(root, { recursive: true, force: true, maxRetries: 3 });
}
