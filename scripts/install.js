// Runs before `npm start`, `npm test` and the like, on whatever Node the user has, so it is plain JavaScript.
// It is a step of its own because the script after it must start in a new shell to find the Node 24 installed here.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const readJson = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined);

const { packages } = readJson("package-lock.json");
const { dependencies, devDependencies } = packages[""];
// npm writes its own record last, so an interrupted install has none.
const installed =
  existsSync("node_modules/.package-lock.json") &&
  Object.keys({ ...dependencies, ...devDependencies })
    .map((name) => `node_modules/${name}`)
    .every((folder) => readJson(`${folder}/package.json`)?.version === packages[folder].version);

if (!installed) {
  console.error("Installing dependencies. This happens once.");
  const args = [process.env.npm_execpath, "install", "--no-save", "--include=dev", "--loglevel=error"];
  process.exit(spawnSync(process.execPath, args, { stdio: ["inherit", 2, 2] }).status ?? 1);
}
