import { enableCompileCache } from "node:module";
import { Command } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { registerHuntCommands } from "./hunt/index.ts";
import { registerRescueCommands } from "./rescue/index.ts";
import { registerServiceCommands } from "./service/index.ts";
import { EXIT_FAILURE, reportFailure } from "./shared/output.ts";

// Commands load lazily, and most of their start-up is compiling the engine or Wrangler.
enableCompileCache();

const program = new Command("quarry")
  .description("Serve and run Rescue contests and Hunt duels.")
  .version(manifest.version)
  .showHelpAfterError("(add --help for usage)")
  // Status 1 is left to commands whose answer is "no", such as a lost duel.
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : EXIT_FAILURE));

registerServiceCommands(program);
registerRescueCommands(program);
registerHuntCommands(program);

// npm runs scripts in the package's folder, but paths on the command line are meant from the user's.
const { npm_lifecycle_event: script, INIT_CWD: userFolder } = process.env;
if (userFolder && (script === "start" || script === "quarry")) process.chdir(userFolder);

// A reader such as `head` may close the pipe before we have finished writing.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

await program.parseAsync().catch(reportFailure);
