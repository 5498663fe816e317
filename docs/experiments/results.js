// A paper's part of docs/reproduced.md, and the rule that each of its lines must meet.

import { EPSILON } from "../../dist/properties/catalogue/declarations/claim.js";
import { table } from "../../dist/runner/reports/table.js";

export const RESULTS_PREFACE = `# The papers, reproduced

\`npm run reproduce\` writes this page, and \`npm run reproduce -- NAME\` prints one part of it. Each part reruns the
experiment of a paper. The [errata](errata.md) have a page of their own.

Unless a line says otherwise, a figure is the largest relative error over the entries of an answer, measured against the
oracle. The conventional method is that of ml-matrix, on the correctly rounded entries of the matrix. The run fails if
an error of lastbit is neither under 10ε = 2.2e-15 nor within 4 times the published one. A dash stands where there is
no figure, as when a paper only plots it. Plots draw an error under 1e-17 at 1e-17.`;

export function figure(value) {
  if (value === undefined) return "–";
  if (!Number.isFinite(value)) return "fails";
  return value === 0 ? "0" : value.toExponential(1).replace("+", "");
}

/** Why a line fails, if it does. */
export function lineFault({ label, ours, published }) {
  if (ours < 10 * EPSILON || ours <= 4 * published) return undefined;
  return `${label}: the error is ${ours}, neither under 10ε nor within 4 times the published ${figure(published)}`;
}

export function plotFile(name, index) {
  return `plots/${name}${index > 0 ? `-${index + 1}` : ""}.svg`;
}

function errorTable(lines) {
  const figures = Object.entries({
    published: "published",
    ours: "lastbit",
    publishedConventional: "conventional, published",
    conventional: "conventional, here",
  })
    .filter(([key]) => lines.some((line) => line[key] !== undefined))
    .map(([key, title]) => ({ title, cell: (line) => figure(line[key]), isNumeric: true }));
  return table([{ title: "quantity", cell: (line) => line.label }, ...figures], lines);
}

export function resultsSection(name, { title, source, setting }, { lines, tables, plots }) {
  return [
    `## ${title}`,
    `${source}. \`npm run reproduce -- ${name}\``,
    setting,
    ...(lines.length > 0 ? [errorTable(lines)] : []),
    ...tables,
    ...plots.map((chart, index) => `![${chart.title}](${plotFile(name, index)})`),
  ].join("\n\n");
}
