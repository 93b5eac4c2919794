import { fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { startServer, temporaryFolder } from "../../test/support/server.ts";
import { measureGrowth } from "./growth.ts";
import { measureMemory } from "./memory.ts";
import { measureRows } from "./rows.ts";
import { measureBatch, measureCrowd, measureMove } from "./speed.ts";

// Usage: node bench/rescue/main.ts [--flask URL] [--groups N] [--moves N] [--rescue-parts move,batch,crowd,growth,memory,rows]

const { values } = parseArgs({
  strict: false,
  options: {
    flask: { type: "string" },
    groups: { type: "string", default: "300" },
    moves: { type: "string", default: "120" },
    "rescue-parts": { type: "string", default: "move,batch,crowd,growth,memory,rows" },
  },
});
const wanted = (part: string) => String(values["rescue-parts"]).split(",").includes(part);

const bareProcess = fork(join(import.meta.dirname, "workers/serve-bare.ts"), [temporaryFolder()]);
const [ours, [bare]] = await Promise.all([startServer(), once(bareProcess, "message")]);
try {
  if (wanted("move")) await measureMove(ours.url, bare);
  if (wanted("batch") && values.flask) await measureBatch(ours.url, String(values.flask));
  else if (wanted("batch")) console.log("The batch is not compared: give the course's local_server.py as --flask URL.");
  if (wanted("crowd")) await measureCrowd(ours.url, bare, Number(values.groups), Number(values.moves));
  if (wanted("growth")) await measureGrowth(ours.url);
} finally {
  bareProcess.disconnect();
  await ours.stop();
}
if (wanted("memory")) measureMemory();
if (wanted("rows")) await measureRows();
