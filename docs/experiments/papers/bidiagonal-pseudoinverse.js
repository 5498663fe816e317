import { table } from "../../../dist/runner/reports/table.js";
import published from "../../../examples/pseudoinverse-by-recurrences.js";
import { certified, computed, errorPlot, largest, range, relativeErrors } from "../experiment.js";
import { figure } from "../results.js";

async function errorsAt(k) {
  const beside = new Array(k - 1).fill(3.3);
  const params = { diagonal: [0, ...new Array(k).fill(1.1)], superdiagonal: [1, ...beside] };
  const record = { family: "bidiagonal", params, problem: "pseudoinverse" };
  const expect = await certified(record);
  const error = (result) => largest(relativeErrors(result, expect));
  return { k, ours: error(await computed(record)), theirs: error(published(record)) };
}

async function run() {
  const rows = await Promise.all(range(2, 30, 2).map(errorsAt));
  const shown = rows.filter(({ k }) => k % 10 === 0);
  const lost = rows.find(({ k }) => k === 20).theirs;
  if (lost < 0.1) throw new Error(`the paper's algorithm has an error of only ${lost} at order 20`);
  const columns = [
    { title: "order of the block", cell: ({ k }) => k, isNumeric: true },
    { title: "Algorithm Z,H/CaseA", cell: ({ theirs }) => figure(theirs), isNumeric: true },
  ];
  return {
    lines: shown.map(({ k, ours }) => ({ label: `block of order ${k}`, ours })),
    tables: [table(columns, shown)],
    plots: [
      errorPlot({
        title: "The pseudoinverse of the model block",
        x: "order of the block",
        xs: rows.map(({ k }) => k),
        series: {
          lastbit: rows.map(({ ours }) => ours),
          "Algorithm Z,H/CaseA": rows.map(({ theirs }) => theirs),
        },
      }),
    ],
  };
}

export default {
  title: "The pseudoinverse of a bidiagonal matrix",
  source: "Yu. R. Hakopian and S. S. Aleksanyan, *Moore–Penrose inverse of bidiagonal matrices. III*",
  setting: `The paper has no numerical results. This is its model problem with d = 1.1, b = 3.3 and Δ = 1, solved by
lastbit and by the paper's algorithm in doubles.`,
  run,
  errata: [
    {
      where: "Algorithm Z,H/CaseA, steps 7 and 8",
      text: `The formulas are right, but the sums μⱼdⱼ + μⱼ₊₁bⱼ and νⱼdⱼ + νⱼ₊₁bⱼ cancel. In doubles they lose digits from
order 3 on, and all of them by order 20.`,
      command: "verify bidiagonal --problem pseudoinverse --module examples/pseudoinverse-by-recurrences.js",
      prints: '"passed":false',
      status: 1,
    },
  ],
};
