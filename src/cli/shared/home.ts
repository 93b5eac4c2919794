import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { parseEnv } from "node:util";

function findPackageRoot(folder: string): string {
  return existsSync(join(folder, "wrangler.toml")) ? folder : findPackageRoot(dirname(folder));
}

export const packageRoot = findPackageRoot(import.meta.dirname);

/** False when Quarry was installed as a package, whose folder an upgrade replaces. */
export const isCheckout = !packageRoot.split(sep).includes("node_modules");

/** A checkout uses Wrangler's own places, so that plain `npx wrangler dev` finds the same data and secrets. */
export const home = isCheckout
  ? { secrets: join(packageRoot, ".dev.vars"), state: join(packageRoot, ".wrangler", "state") }
  : { secrets: resolve(".quarry", ".dev.vars"), state: resolve(".quarry", "state") };

export function readSecrets(file: string): NodeJS.Dict<string> {
  return existsSync(file) ? parseEnv(readFileSync(file, "utf8")) : {};
}
