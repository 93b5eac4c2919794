import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parseEnv } from "node:util";

function findPackageRoot(folder: string): string {
  return existsSync(join(folder, "wrangler.toml")) ? folder : findPackageRoot(dirname(folder));
}

export const packageRoot = findPackageRoot(import.meta.dirname);

/** The build scripts are not packed. */
export const isCheckout = existsSync(join(packageRoot, "scripts"));

const folder = isCheckout ? packageRoot : resolve(".quarry");

/**
 * Where the configuration, secrets and data live: Wrangler's usual places, so that plain `npx wrangler dev` finds
 * them too. An upgrade replaces an installed package's folder, so there they are kept in the user's.
 */
export const home = {
  folder,
  config: join(folder, "wrangler.toml"),
  secrets: join(folder, ".dev.vars"),
  state: join(folder, ".wrangler", "state"),
};

export function readSecrets(file: string): NodeJS.Dict<string> {
  return existsSync(file) ? parseEnv(readFileSync(file, "utf8")) : {};
}
