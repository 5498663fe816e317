import { readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const ROOT = dirname(fileURLToPath(import.meta.url));
const { include: SOURCE_FOLDERS } = JSON.parse(readFileSync(join(ROOT, "tsconfig.json"), "utf8"));

/**
 * A test that imports the source gets the build, loaded by Node itself. Vitest's own loader turns each use of
 * an import into a property lookup, which makes the numerical kernels several times slower.
 */
const useBuild = {
  name: "use-build",
  enforce: "pre",
  resolveId(source, importer) {
    if (!importer || !source.startsWith(".")) return;
    const path = relative(ROOT, resolve(dirname(importer), source));
    if (SOURCE_FOLDERS.includes(path.split(sep)[0])) return this.resolve(join(ROOT, "dist", path));
  },
};

/** Tests that `npm test` leaves to CI. */
const SLOW = "test/**/*.slow.test.ts";

export default defineConfig({
  plugins: [useBuild],
  test: {
    projects: [
      { extends: true, test: { name: "quick", include: ["test/**/*.test.ts"], exclude: [SLOW] } },
      { extends: true, test: { name: "slow", include: [SLOW], testTimeout: 600_000 } },
    ],
    server: { deps: { external: [/\/dist\//] } },
    // No test changes module state, and loading the catalogue once per worker saves most of the time.
    isolate: false,
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: "100%",
    testTimeout: 60_000,
  },
});
