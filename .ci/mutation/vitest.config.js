import { defineConfig } from "vitest/config";

// The tests of the engine and the classical families, which import the source and not the build.
export default defineConfig({
  test: {
    include: [
      "test/src/totally-positive/{builder,condition,families,linear-systems,new-from-old,range,refusals,spectrum}.test.ts",
      "test/src/bidiagonal/bidiagonal.test.ts",
    ],
    // Instrumented, the tests at orders of 100 and more take half a minute for each mutant.
    testNamePattern: /^(?!.*(Pascal 400|if the order is large|1…100))/,
    setupFiles: ["test/setup.ts"],
    isolate: false,
    testTimeout: 60_000,
  },
});
