import { EPSILON } from "../../../dist/properties/catalogue/declarations/claim.js";
import { table } from "../../../dist/runner/reports/table.js";
import { compare, errorPlot, largest, range } from "../experiment.js";
import { figure } from "../results.js";

const ORDERS = [...range(5, 30, 5), ...range(40, 100, 20)];

async function least(problem, label) {
  const runs = [];
  for (const n of ORDERS) {
    const indices = [problem === "eigenvalues" ? 0 : n - 1];
    runs.push(
      await compare({
        family: "tridiagonal-toeplitz",
        params: { n, a: 4, b: -0.25, c: -15 },
        problem,
        indices,
      }),
    );
  }
  const [ours, conventional] = ["ours", "conventional"].map((key) => runs.map((errors) => errors[key]));
  return {
    line: { label, ours: largest(ours), conventional: largest(conventional) },
    plot: errorPlot({
      title: `The ${label} of T(4, −1/4, −15)`,
      x: "order",
      xs: ORDERS,
      series: { lastbit: ours, conventional },
    }),
  };
}

async function run() {
  const eigenvalue = await least("eigenvalues", "least eigenvalue");
  const singular = await least("singular-values", "least singular value");
  if (singular.line.ours > 100 * EPSILON)
    throw new Error(`the least singular value errs by ${singular.line.ours}`);
  const columns = [
    { title: "quantity, held to 100ε", cell: ({ label }) => label },
    { title: "lastbit", cell: ({ ours }) => figure(ours), isNumeric: true },
    { title: "conventional, here", cell: ({ conventional }) => figure(conventional), isNumeric: true },
  ];
  return {
    lines: [eigenvalue.line],
    tables: [table(columns, [singular.line])],
    plots: [eigenvalue.plot, singular.plot],
  };
}

export default {
  title: "Tridiagonal Toeplitz matrices",
  source:
    "J. Delgado, H. Orera and J. M. Peña, *Characterizations and accurate computations for tridiagonal Toeplitz matrices*",
  setting: `4 on the diagonal, −1/4 below it and −15 above it, at ten of the paper's orders from 5 to 100. The paper only
plots its errors. The least singular value does not meet 10ε, and stands apart: it is near a product of n entries of the
BD, and gathers their roundings. Even the correctly rounded BD of order 30 gives 14ε.`,
  run,
  errata: [
    {
      where: "Algorithm 1",
      text: `It is offered for a² ≥ 4bc·cos²(π/(n + 1)), but takes the root of a² − 4bc, which may then be negative. At n = 2,
a = 1.5 and b = c = −1 the pivots are still 3/2 and 5/6.`,
      command: "truth tridiagonal-toeplitz --n 2 --a 1.5 --b=-1 --c=-1 --problem lu --exact",
      prints: '"u":["3/2","5/6"]',
    },
    {
      where: "Propositions 3.1 and 3.2",
      text: "Their conditions on the signs of b and c do not apply at order 1, where neither is an entry.",
      command: "truth tridiagonal-toeplitz --n 1 --a 2 --b=-1 --c 5 --problem is-totally-positive",
      prints: '"expect":true',
    },
  ],
};
