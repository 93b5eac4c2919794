#!/usr/bin/env node
// Wrangler needs a newer Node than many machines have, so on an old one this hands over to the packaged Node.
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const REQUIRED_NODE = 24;
const main = new URL("../dist/node/cli/main.js", import.meta.url);

function packagedNode() {
  const require = createRequire(import.meta.url);
  const manifest = require.resolve("node/package.json");
  return join(dirname(manifest), require(manifest).bin.node);
}

if (Number.parseInt(process.versions.node, 10) >= REQUIRED_NODE) {
  await import(main.href);
} else if (existsSync(packagedNode())) {
  const child = spawn(packagedNode(), [fileURLToPath(main), ...process.argv.slice(2)], { stdio: [0, 1, 2, "ipc"] });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => child.kill(signal));
  child.on("exit", (code) => process.exit(code ?? 2));
} else {
  console.error(`quarry: Node ${REQUIRED_NODE} is needed. Install it, or run \`npm rebuild node\` to fetch a copy.`);
  process.exit(2);
}
