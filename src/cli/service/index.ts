import type { Command } from "commander";
import { DEFAULT_PORT, integer, withJson } from "../shared/options.ts";

export function registerServiceCommands(program: Command): void {
  withJson(
    program
      .command("serve")
      .description("run both games and their pages on this machine")
      .option("--port <number>", "the port; 0 picks a free one", integer(0, 65535), DEFAULT_PORT)
      .option("--ip <address>", "the address to listen on", "127.0.0.1")
      .option("--persist-to <folder>", "where the data is kept")
      .option("--cities <folder>", "city files for practice rescues, such as the course's test_graphs")
      .option("--instance <name>", "the one instance that practice rescues use"),
  )
    .addHelpText("after", "\nADMIN_TOKEN and SIGNING_KEY, if set in the environment, replace the stored ones.")
    .action(async (options) => {
      if (process.env.QUARRY_SUPERVISED) await (await import("./serve.ts")).serve(options);
      else (await import("./supervisor.ts")).supervise();
    });

  program
    .command("deploy")
    .description("create or upgrade the service on your Cloudflare account")
    .option("--dry-run", "build and check the Worker and list the steps, with no account")
    .action(async (options) => (await import("./deploy.ts")).deploy(options));
}
