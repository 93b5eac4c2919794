import { mkdirSync } from "node:fs";

mkdirSync("dist/web", { recursive: true });
