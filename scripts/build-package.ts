import { rmSync } from "node:fs";
import { build } from "esbuild";

const outdir = "dist/node";
rmSync(outdir, { recursive: true, force: true });

// Node will not strip types under node_modules, so an installed package runs these bundles in place of the source.
await build({
  entryPoints: ["src/cli/main.ts", "src/rescue/client/index.ts", "src/rescue/solver/index.ts"],
  outdir,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  packages: "external",
  logLevel: "warning",
});
