import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { folderWith } from "../cli/run.js";
import { openedInChromium } from "./chromium.js";

const NODES = Array.from({ length: 12 }, (_, i) => i + 1);
const DOUBLES = `import { eigenvalues, vandermonde } from "lastbit";
  document.title = eigenvalues(vandermonde([${NODES}]))[0];`;
const ORACLE = `import { eigenvalues } from "lastbit/oracle";
  const nodes = [${NODES}];
  document.title = eigenvalues(nodes.map((x) => nodes.map((_, j) => x ** j)))[0].toString(20);`;

function bundled(contents: string): Uint8Array {
  const stdin = { contents, resolveDir: fileURLToPath(new URL("../..", import.meta.url)) };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, charset: "utf8", write: false });
  return outputFiles[0].contents;
}

/** The number that a script makes the title of its page. */
function resultInChromium(script: string): number {
  const folder = folderWith({
    "bundle.js": bundled(script),
    "page.html": '<meta charset="utf-8"><script src="bundle.js"></script>',
  });
  return Number(openedInChromium(join(folder, "page.html")).title);
}

test("a page that uses the double layer is under 21 KB", async ({ annotate }) => {
  const { length } = bundled(DOUBLES);
  await annotate(`the double layer: ${length} bytes; the oracle: ${bundled(ORACLE).length} bytes`);
  expect(length).toBeLessThan(21_000);
});

test("the double layer and the oracle run in Chromium, and agree", () => {
  const [ours, truth] = [DOUBLES, ORACLE].map(resultInChromium);
  expect(Math.abs(ours / truth - 1), `${ours} against ${truth}`).toBeLessThan(1e-14);
});
