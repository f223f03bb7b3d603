import {availableParallelism} from "node:os";
import {fileURLToPath} from "node:url";
import {defineConfig} from "vitest/config";

export default defineConfig({
  // Components reach the library through a link that only a build of the site makes.
  resolve: {alias: [{find: /^(\.\.\/)+lib\//, replacement: fileURLToPath(new URL("lib/", import.meta.url))}]},
  test: {
    // The limit only turns a hang into a failure; speed belongs to the benchmark.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: Math.min(4, availableParallelism()),
    projects: [
      {extends: true, test: {name: "lib", include: ["test/**/*.test.ts"], exclude: ["test/browser/**"]}},
      {
        extends: true,
        test: {
          name: "browser",
          include: ["test/browser/**/*.test.ts"],
          globalSetup: "test/browser/build-site.ts",
          expect: {poll: {timeout: 15_000, interval: 25}}
        }
      }
    ]
  }
});
