import { mkdirSync } from "node:fs";
import { cloudflareTest, readD1Migrations } from "@cloudflare/vitest-plugin";
import { defineConfig } from "vitest/config";
import { ADMIN_TOKEN, SIGNING_KEY } from "./test/support/credentials.ts";

const timeouts = { testTimeout: 120_000, hookTimeout: 120_000 };

const workerd = cloudflareTest(async () => {
  // Wrangler refuses a configuration whose assets folder is missing, and these tests need no pages.
  mkdirSync("dist/web", { recursive: true });
  const bindings = {
    ADMIN_TOKEN,
    SIGNING_KEY,
    LOCAL_MODE: "true",
    MIGRATIONS: await readD1Migrations("migrations"),
  };
  return { wrangler: { configPath: "wrangler.toml" }, miniflare: { bindings } };
});

export default defineConfig({
  test: {
    silent: "passed-only",
    globalSetup: "test/support/temporary-root.ts",
    projects: [
      { test: { name: "node", include: ["test/{engine,unit}/**/*.test.ts"], ...timeouts } },
      {
        plugins: [workerd],
        test: {
          name: "worker",
          include: ["test/worker/**/*.test.ts"],
          setupFiles: "test/support/migrate.ts",
          ...timeouts,
        },
      },
      { test: { name: "e2e", include: ["test/e2e/**/*.test.ts"], ...timeouts } },
      { test: { name: "oracle", include: ["test/oracle/**/*.test.ts"], ...timeouts } },
      { test: { name: "browser", include: ["test/browser/**/*.test.ts"], ...timeouts } },
    ],
  },
});
