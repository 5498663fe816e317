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

// `npm test` runs the project `quick`. It leaves to CI the slow tests, and these folders, which are a project each.
const SLOW = "test/**/*.slow.test.ts";
const CHECKS = ["browser", "docs", "explain", "pari", "planted-faults"];

const testsIn = (folder) => `test/${folder}/**/*.test.ts`;
const project = (name, include, exclude = []) => ({
  extends: true,
  test: { name, include: [include], exclude, testTimeout: name === "quick" ? 60_000 : 600_000 },
});

export default defineConfig({
  plugins: [useBuild],
  test: {
    projects: [
      project("quick", "test/**/*.test.ts", [SLOW, ...CHECKS.map(testsIn)]),
      project("slow", SLOW, CHECKS.map(testsIn)),
      ...CHECKS.map((name) => project(name, testsIn(name))),
    ],
    setupFiles: ["test/setup.ts"],
    server: { deps: { external: [/\/dist\//] } },
    // No test changes module state, and loading the catalogue once per worker saves most of the time.
    isolate: false,
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: "100%",
  },
});
