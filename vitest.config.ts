import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    projects: [{ test: { name: "node", include: ["test/{engine,unit}/**/*.test.ts"], testTimeout: 120_000 } }],
  },
});
