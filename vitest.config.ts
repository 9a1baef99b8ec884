import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // These limits only end a test that hangs. A busy machine must not reach them, and a long property run has none.
    testTimeout: process.env.PROPERTY_RUNS ? 0 : 600_000,
    hookTimeout: 600_000,
  },
});
