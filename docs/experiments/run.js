// `npm run reproduce` reruns every paper in papers/ and writes docs/reproduced.md, docs/errata.md and
// docs/plots/. `npm run reproduce -- NAME…` prints those papers' parts and writes nothing.
// The shape of a paper's module is in README.md.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { plot } from "../../dist/runner/reports/plot.js";
import { ERRATA_PREFACE, errataSection, erratumFault } from "./errata.js";
import { lineFault, plotFile, RESULTS_PREFACE, resultsSection } from "./results.js";

const DOCS = new URL("../", import.meta.url);

const papers = readdirSync(new URL("papers", import.meta.url))
  .filter((file) => file.endsWith(".js"))
  .map((file) => file.slice(0, -3))
  .sort();

async function reproduce(name) {
  console.error(`reproducing ${name}`);
  const { default: paper } = await import(`./papers/${name}.js`);
  const outcome = { lines: [], plots: [], tables: [], ...(await paper.run?.()) };
  const faults = [...outcome.lines.map(lineFault), ...(paper.errata ?? []).map(erratumFault)];
  return {
    results: paper.run ? resultsSection(name, paper, outcome) : "",
    errata: paper.errata?.length ? errataSection(paper) : "",
    plots: outcome.plots.map((chart, index) => ({ file: plotFile(name, index), chart })),
    faults: faults.filter(Boolean).map((fault) => `${name}: ${fault}`),
  };
}

const page = (sections) => `${sections.filter(Boolean).join("\n\n")}\n`;

function write(parts, images) {
  rmSync(new URL("plots", DOCS), { recursive: true, force: true });
  mkdirSync(new URL("plots", DOCS), { recursive: true });
  for (const { file, svg } of images) writeFileSync(new URL(file, DOCS), `${svg}\n`);
  writeFileSync(
    new URL("reproduced.md", DOCS),
    page([RESULTS_PREFACE, ...parts.map((part) => part.results)]),
  );
  writeFileSync(new URL("errata.md", DOCS), page([ERRATA_PREFACE, ...parts.map((part) => part.errata)]));
  console.error(`wrote docs/reproduced.md, docs/errata.md and ${images.length} in docs/plots/`);
}

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !papers.includes(name));
if (unknown !== undefined) {
  console.error(`unknown paper "${unknown}"; the choices are ${papers.join(", ")}`);
  process.exit(2);
}

const parts = [];
const images = [];
for (const name of chosen.length > 0 ? chosen : papers) parts.push(await reproduce(name));
for (const { file, chart } of parts.flatMap((part) => part.plots))
  images.push({ file, svg: await plot(chart) });
const faults = parts.flatMap((part) => part.faults);

if (chosen.length > 0) process.stdout.write(page(parts.flatMap((part) => [part.results, part.errata])));
else if (faults.length === 0) write(parts, images);
for (const fault of faults) console.error(`FAILED ${fault}`);
process.exitCode = faults.length > 0 ? 1 : 0;
