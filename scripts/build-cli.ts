import { build } from "esbuild";

// Node will not strip types under node_modules, so an installed package runs this bundle in place of src/cli.
await build({
  entryPoints: ["src/cli/main.ts"],
  outdir: "dist/cli",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  packages: "external",
  logLevel: "warning",
});
