// Bundles the double layer and the oracle for a browser, and runs each in Chromium.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { openedInChromium } from "./chromium.js";

const folder = mkdtempSync(join(tmpdir(), "lastbit-bundle-"));

/** The size of the bundle, and the title that it gives a page. */
function run(contents) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL("..", import.meta.url)) };
  const [bundle] = buildSync({
    stdin,
    bundle: true,
    minify: true,
    charset: "utf8",
    write: false,
  }).outputFiles;
  writeFileSync(join(folder, "bundle.js"), bundle.contents);
  writeFileSync(join(folder, "page.html"), '<meta charset="utf-8"><script src="bundle.js"></script>');
  return { bytes: bundle.contents.length, title: openedInChromium(join(folder, "page.html")).title };
}

try {
  const nodes = Array.from({ length: 12 }, (_, i) => i + 1);
  const doubles = run(`import { eigenvalues, vandermonde } from "lastbit";
    document.title = eigenvalues(vandermonde([${nodes}]))[0];`);
  const oracle = run(`import { eigenvalues } from "lastbit/oracle";
    const nodes = [${nodes}];
    document.title = eigenvalues(nodes.map((x) => nodes.map((_, j) => x ** j)))[0].toString(20);`);
  console.log(`the double layer: ${doubles.bytes} bytes; the oracle: ${oracle.bytes} bytes`);
  assert.ok(doubles.bytes < 21_000);
  assert.ok(Math.abs(doubles.title / oracle.title - 1) < 1e-14, `${doubles.title} is not ${oracle.title}`);
  console.log("2 passed, 0 failed");
} finally {
  rmSync(folder, { recursive: true, force: true });
}
