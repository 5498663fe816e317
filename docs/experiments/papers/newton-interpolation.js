import { alternatingIntegers, compare, errorPlot, range } from "../experiment.js";

const ORDERS = [15, 25, 50, 100];

const equidistant = (n, from, to) => range(0, n - 1).map((i) => from + ((to - from) * i) / (n - 1));
const at = (nodes, fields) => ({ family: "newton", params: { nodes }, ...fields });

const coefficients = (nodes) => at(nodes, { problem: "solve", rhs: alternatingIntegers(nodes.length) });
const runge = (nodes) => at(nodes, { problem: "solve", rhs: nodes.map((t) => 1 / (1 + 25 * t * t)) });
const leastSingularValue = (nodes) => at(nodes, { problem: "singular-values", indices: [nodes.length - 1] });
const inverse = (nodes) => at(nodes, { problem: "inverse" });

/** The label, the case, the ends of the nodes, and the published errors at each order: accurate, then conventional. */
const COLUMNS = [
  [
    "coefficients, increasing",
    coefficients,
    [0, 1],
    [1.6e-16, 8.7e-16, 1.1e-15, 4.7e-15],
    [1.3e-13, 6.2e-11, 1.0e-3, 2.6e12],
  ],
  [
    "coefficients, decreasing",
    coefficients,
    [1, 0],
    [8.7e-17, 6.2e-16, 2.9e-15, 5.2e-15],
    [3.0e-17, 2.2e-10, 2.8e-4, 5.8e12],
  ],
  [
    "Runge's function",
    runge,
    [-2, 2],
    [1.5e-16, 7.0e-16, 8.1e-14, 3.2e-8],
    [9.2e-16, 5.6e-14, 2.4e-9, 7.5e1],
  ],
  [
    "least singular value, increasing",
    leastSingularValue,
    [0, 1],
    [6.6e-16, 5.2e-16, 5.1e-16, 1.4e-15],
    [7.3e-12, 1.0e-7, 1.7e1, 1.4e12],
  ],
  [
    "least singular value, decreasing",
    leastSingularValue,
    [1, 0],
    [5.7e-16, 4.3e-15, 8.3e-15, 2.6e-16],
    [5.9e-12, 1.7e-7, 1.9e1, 5.1e13],
  ],
  [
    "inverse, increasing",
    inverse,
    [0, 1],
    [1.3e-15, 4.8e-15, 8.7e-15, 6.8e-15],
    [2.5e-13, 8.8e-11, 2.7e-3, 1.7e12],
  ],
  [
    "inverse, decreasing",
    inverse,
    [1, 0],
    [5.7e-16, 8.8e-16, 2.5e-15, 5.1e-16],
    [1.5e-13, 1.4e-10, 2.9e-3, 2.8e12],
  ],
];

async function run() {
  const lines = [];
  for (const [label, record, ends, accurate, conventional] of COLUMNS) {
    for (const [k, n] of ORDERS.entries()) {
      const errors = await compare(record(equidistant(n, ...ends)));
      lines.push({
        label: `${label}, n = ${n}`,
        published: accurate[k],
        publishedConventional: conventional[k],
        ...errors,
      });
    }
  }
  const record = runge(equidistant(50, -2, 2));
  const [{ errors }, plain] = [await compare(record), await compare({ ...record, method: "running-bound" })];
  const plot = errorPlot({
    title: "Newton coefficients of Runge's function at 50 nodes",
    x: "coefficient",
    series: {
      lastbit: errors.ours,
      "recurrence in doubles": plain.errors.ours,
      conventional: errors.conventional,
    },
  });
  return { lines, plots: [plot] };
}

const exact = { command: "truth - --exact" };

export default {
  title: "The Newton form of the interpolant",
  source:
    "Y. Khiar, E. Mainar, E. Royo-Amondarain and B. Rubio, *On the accurate computation of the Newton form of the Lagrange interpolant*",
  setting: `Tables 1 to 4: n equidistant nodes, on [0, 1] where the paper says "a unit-length interval", and on [−2, 2] for
Runge's function 1/(1 + 25t²). The published errors of coefficients are those of divided differences. The paper does not
define the error of a vector or a matrix, and its Table 2 fits only a normwise one; ours is over every entry. We take the
rounded nodes and values as exact. The paper's alternating values are random and not printed, so ours are others.`,
  run,
  errata: [
    {
      ...exact,
      where: "Equation 21",
      text: `The indices of the recurrence are wrong. A difference on t_i, …, t_{i+k} is that of two neighbours in the row
before, over t_{i+k} − t_i. For t² at 0, 1 and 3 the rows are these.`,
      input: at([0, 1, 3], { problem: "divided-differences", rhs: [0, 1, 9] }),
      prints: '[["0","1","9"],["1","4"],["1"]]',
    },
    {
      ...exact,
      where: "Equation 41",
      text: `At order 2 the perturbation bound is 0, but the pivot t₁ − t₀ does move. There the factor 2n − 4 has to be 1: at
the nodes 2 and 3, a relative change grows 5 times.`,
      input: at([2, 3], { problem: "structured-condition" }),
      prints: '{"bd":"5"}',
    },
  ],
};
