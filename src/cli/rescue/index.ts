import type { Command } from "commander";

export function registerRescueCommands(_program: Command): void {}
