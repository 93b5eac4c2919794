import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { home, isCheckout, packageRoot } from "../shared/home.ts";
import { CliError } from "../shared/output.ts";

export interface Outcome {
  ok: boolean;
  stdout: string;
  stderr: string;
}

/** Runs a script on this Node. With `show`, it has the terminal and nothing is captured. */
async function runNode(args: string[], cwd: string, show = false): Promise<Outcome> {
  const child = spawn(process.execPath, args, { cwd, stdio: show ? "inherit" : ["ignore", "pipe", "pipe"] });
  const stop = () => child.kill();
  process.once("exit", stop);
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream]?.setEncoding("utf8").on("data", (text) => {
      output[stream] += text;
    });
  }
  const [code] = await once(child, "close");
  process.off("exit", stop);
  return { ok: code === 0, ...output };
}

export function wrangler(args: string[], { show = false } = {}): Promise<Outcome> {
  const folder = dirname(createRequire(import.meta.url).resolve("wrangler/package.json"));
  return runNode([join(folder, "bin", "wrangler.js"), ...args, "--config", home.config], home.folder, show);
}

export function mustSucceed(what: string, { ok, stdout, stderr }: Outcome): void {
  if (!ok) throw new CliError(`${what} failed.\n${stderr || stdout}`.trim());
}

/** An installed package comes with its pages built. */
export async function buildPages(): Promise<void> {
  if (isCheckout) mustSucceed("Building the pages", await runNode(["scripts/build-pages.ts"], packageRoot));
}

/** For an installed package, copies wrangler.toml to the user's folder with its paths pointing back at the package. */
export function writeConfig(): void {
  if (isCheckout) return;
  const config = readFileSync(join(packageRoot, "wrangler.toml"), "utf8").replace(
    /^(main|directory|migrations_dir) = "(.*)"$/gm,
    (_line, key, path) => `${key} = ${JSON.stringify(join(packageRoot, path))}`,
  );
  mkdirSync(home.folder, { recursive: true });
  writeFileSync(join(home.folder, ".gitignore"), "*\n");
  writeFileSync(home.config, `# Written again by each \`quarry serve\` and \`quarry deploy\`.\n${config}`);
}
