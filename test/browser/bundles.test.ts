import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import * as lastbit from "../../src/index.js";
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

function titleInChromium(script: string, head = ""): string {
  const folder = folderWith({
    "bundle.js": bundled(script),
    "page.html": `<meta charset="utf-8">${head}<script src="bundle.js"></script>`,
  });
  return openedInChromium(join(folder, "page.html")).title;
}

test("a page that uses the double layer is under 28 KB", async ({ annotate }) => {
  const { length } = bundled(DOUBLES);
  await annotate(`the double layer: ${length} bytes; the oracle: ${bundled(ORACLE).length} bytes`);
  expect(length).toBeLessThan(28_000);
});

test("the double layer and the oracle run in Chromium, and agree", () => {
  const [ours, truth] = [DOUBLES, ORACLE].map((script) => Number(titleInChromium(script)));
  expect(Math.abs(ours / truth - 1), `${ours} against ${truth}`).toBeLessThan(1e-14);
});

test.each([
  ["allows", "", true],
  ["forbids", `<meta http-equiv="Content-Security-Policy" content="script-src file:">`, false],
])("a page that %s WebAssembly gives Node's bits at an order that has kernels", (_, head, isAllowed) => {
  const answers = ({ bd, eigenvalues, singularValues, inverse }) => {
    const row = (i) => Array.from({ length: 70 }, (_, j) => 0.5 + ((i * i + 3 * j) % 17) / 34);
    const a = bd(Array.from({ length: 70 }, (_, i) => row(i)));
    return [eigenvalues(a), singularValues(a), inverse(a)[35]].flat();
  };
  const script = `import * as lastbit from "lastbit";
    let isAllowed = true;
    try { new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0)); } catch { isAllowed = false; }
    document.title = JSON.stringify([isAllowed, (${answers})(lastbit)]);`;
  expect(JSON.parse(titleInChromium(script, head))).toEqual([isAllowed, answers(lastbit)]);
});
