import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { ADMIN_TOKEN, SIGNING_KEY } from "./credentials.ts";
import { type CallOptions, readReply, requestInit } from "./request.ts";

export const CLI = join(import.meta.dirname, "../../src/cli/main.ts");

/** A folder that is removed when this process ends. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "quarry-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function quarry(args: string[], env = {}): Promise<{ code: number; stdout: string; stderr: string }> {
  const options = { env: { ...process.env, ...env }, maxBuffer: 2 ** 28 };
  return new Promise((resolve) => {
    execFile(process.execPath, [CLI, ...args], options, (error, stdout, stderr) =>
      resolve({ code: error ? Number(error.code) : 0, stdout, stderr }),
    );
  });
}

/** Runs `quarry serve` on a free port. Give the `persistTo` of an earlier server to restart it. */
export async function startServer({ args = [] as string[], persistTo = temporaryFolder() } = {}) {
  const child = spawn(process.execPath, [CLI, "serve", "--json", "--port", "0", "--persist-to", persistTo, ...args], {
    env: { ...process.env, ADMIN_TOKEN, SIGNING_KEY },
    // With a channel, the server stops when this process does, however it ends.
    stdio: ["ignore", "pipe", "pipe", "ipc"],
    // Its own process group, so that `kill` reaches workerd too.
    detached: true,
  });
  const closed = once(child, "close");
  let log = "";
  child.stderr!.on("data", (text) => {
    log += text;
  });

  let welcome = "";
  for await (const line of createInterface(child.stdout!)) {
    welcome += line;
    if (line === "}") break;
  }
  if (!welcome.includes('"url"')) throw new Error(`The server did not start.\n${await closed.then(() => log)}`);
  child.stdout!.resume();
  const { url, group_token: groupToken } = JSON.parse(welcome) as { url: string; group_token: string };

  const end = async (pid: number, signal: NodeJS.Signals) => {
    if (child.exitCode === null && child.signalCode === null) process.kill(pid, signal);
    await closed;
  };
  return {
    url,
    groupToken,
    persistTo,
    adminToken: ADMIN_TOKEN,
    pid: child.pid!,
    log: () => log,
    call: async (method: string, path: string, options?: CallOptions) =>
      readReply(await fetch(url + path, requestInit(method, options))),
    quarry: (...args: string[]) => quarry(args, { QUARRY_URL: url, ADMIN_TOKEN }),
    stop: (signal: NodeJS.Signals = "SIGTERM") => end(child.pid!, signal),
    /** As a power cut would. */
    kill: () => end(-child.pid!, "SIGKILL"),
  };
}
