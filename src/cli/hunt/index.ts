import type { Command } from "commander";

export function registerHuntCommands(_program: Command): void {}
