import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

const DRIVERS = join(import.meta.dirname, "drivers");

/** How to compile one source file, and how to start the driver. */
export const TOOLCHAINS = {
  CSharp: {
    folder: "csharp",
    extension: ".cs",
    compile: [
      "mcs",
      "-langversion:latest",
      "-warn:0",
      "-r:System.Numerics",
      "-out:probes.exe",
      join(DRIVERS, "Driver.cs"),
    ],
    start: ["mono", "probes.exe"],
  },
  Java: {
    folder: "java",
    extension: ".java",
    compile: [
      "javac",
      "-J-XX:TieredStopAtLevel=1",
      "-nowarn",
      "-encoding",
      "UTF-8",
      "-d",
      ".",
      join(DRIVERS, "Driver.java"),
    ],
    start: ["java", "-XX:TieredStopAtLevel=1", "-ea", "-Duser.language=en", "-Duser.country=US", "-cp", ".", "Driver"],
  },
};

async function execute([command, ...operands], cwd, source) {
  const options = { cwd, maxBuffer: 2 ** 28, env: { ...process.env, LC_ALL: "C.UTF-8" } };
  try {
    return (await promisify(execFile)(command, operands, options)).stdout;
  } catch (error) {
    if (error.code === "ENOENT") throw new Error(`The oracle tests need ${command} on the PATH.`);
    const lines = source.split("\n");
    const report = `${error.stderr}${error.stdout.slice(-2000)}`;
    throw new Error(report.replace(/^Probes\.cs\((\d+).*/gm, (message, line) => `${message}\n    ${lines[line - 1]}`));
  }
}

/** The result of every probe of the classes, by `Class.Probe`: one compiler process and one run. */
export async function runOnRealToolchain(language, source, classNames) {
  const { extension, compile, start } = TOOLCHAINS[language];
  const folder = mkdtempSync(join(tmpdir(), "quarry-oracle-"));
  try {
    writeFileSync(join(folder, `Probes${extension}`), source);
    await execute([...compile, `Probes${extension}`], folder, source);
    const output = await execute([...start, ...classNames], folder, source);
    return new Map(
      output
        .trimEnd()
        .split("\n")
        .map((line) => JSON.parse(line)),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
