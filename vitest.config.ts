import { defineConfig } from "vitest/config";

const exclude = ["**/node_modules/**", "e2e", ".next", "dist"];

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    maxWorkers: 2,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    setupFiles: ["testing/seed-properties.ts"],
    projects: [
      {
        extends: true,
        test: { name: "unit", include: ["**/*.test.ts"], exclude: [...exclude, "**/*.db.test.ts"] },
      },
      {
        extends: true,
        test: {
          name: "database",
          include: ["**/*.db.test.ts"],
          exclude,
          // Loading the modules anew for each file took as long as a third of the tests.
          isolate: false,
          globalSetup: "testing/postgres.ts",
          setupFiles: ["testing/fresh-database.ts"],
        },
      },
    ],
  },
});
