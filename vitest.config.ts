import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Packing, installing and copying real trees take a while on a slow disk, and so do long property runs.
    testTimeout: process.env.PROPERTY_RUNS ? 0 : 180_000,
    hookTimeout: 180_000,
  },
});
