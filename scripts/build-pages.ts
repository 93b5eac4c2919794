import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { build } from "esbuild";
import { renderDocument } from "../src/web/site/document.ts";
import { PAGES } from "../src/web/site/pages.ts";

const OUT = "dist/web";
const STATIC = "src/web/static";
const STYLES = "src/web/styles/index.css";

const { outputFiles, metafile } = await build({
  entryPoints: [STYLES, ...PAGES.flatMap((page) => page.script ?? [])],
  outdir: `${OUT}/assets`,
  entryNames: "[name]-[hash]",
  loader: { ".woff2": "file" },
  bundle: true,
  splitting: true,
  minify: true,
  format: "esm",
  target: "es2023",
  metafile: true,
  write: false,
});

function urlOf(source: string): string {
  const [output] = Object.entries(metafile.outputs).find(([, { entryPoint }]) => entryPoint === source)!;
  return output.slice(OUT.length);
}

/** The licences of the bundled libraries and fonts ask to be distributed with them. */
function licences(): string {
  const folders = Object.keys(metafile.inputs).flatMap(
    (input) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? [],
  );
  return [...new Set(folders)]
    .filter((folder) => existsSync(`${folder}/LICENSE`))
    .map((folder) => `${folder.replace(/.*node_modules\//, "")}\n\n${readFileSync(`${folder}/LICENSE`, "utf8")}`)
    .join(`\n${"-".repeat(80)}\n`);
}

const files = new Map<string, Uint8Array | string>([[join(OUT, "licences.txt"), licences()]]);
for (const { path, contents } of outputFiles) files.set(relative(".", path), contents);
for (const name of readdirSync(STATIC)) files.set(join(OUT, name), readFileSync(join(STATIC, name)));
for (const page of PAGES) {
  files.set(join(OUT, page.file), renderDocument(page, urlOf(STYLES), page.script && urlOf(page.script)));
}

// A running server may be reading this folder, so files that have not changed are left untouched.
for (const [path, contents] of files) {
  if (existsSync(path) && readFileSync(path).equals(Buffer.from(contents))) continue;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents);
}
for (const entry of readdirSync(OUT, { recursive: true, withFileTypes: true })) {
  const path = join(entry.parentPath, entry.name);
  if (entry.isFile() && !files.has(path)) rmSync(path, { force: true });
}
