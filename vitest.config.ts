import {defineConfig} from "vitest/config";

export default defineConfig({
  test: {
    // The limit only turns a hang into a failure; speed belongs to the benchmark.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    projects: [{extends: true, test: {name: "lib", include: ["test/**/*.test.ts"], exclude: ["test/browser/**"]}}]
  }
});
