import { fork } from "node:child_process";
import { EXIT_FAILURE } from "../shared/output.ts";

const PARENT_CHECK_MS = 200;
/** "disconnect" comes when a parent that gave us a channel has gone. */
const STOP_EVENTS = ["SIGINT", "SIGTERM", "SIGHUP", "disconnect"];

/**
 * Runs this same command again in a child, which does the serving. A process that is killed outright cannot stop
 * its workerd, which would keep the port; the child can, because it sees this process go.
 */
export function supervise(): void {
  const child = fork(process.argv[1]!, process.argv.slice(2), { env: { ...process.env, QUARRY_SUPERVISED: "1" } });
  let stopping = false;
  const stop = () => {
    stopping = true;
    child.kill();
  };
  for (const event of STOP_EVENTS) process.on(event, stop);
  child.on("exit", (code) => process.exit(stopping ? 0 : (code ?? EXIT_FAILURE)));

  // npm passes a signal to the shell that it started, which dies without passing it on.
  if (["start", "quarry", "npx"].includes(process.env.npm_lifecycle_event ?? "")) {
    const parent = process.ppid;
    setInterval(() => process.ppid !== parent && stop(), PARENT_CHECK_MS);
  }
}

/** In the child. Exiting is enough: Wrangler's exit hook ends workerd, and SQLite needs no closing. */
export function exitWithSupervisor(): void {
  for (const event of STOP_EVENTS) process.on(event, () => process.exit());
}
