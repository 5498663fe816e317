import { table } from "../../../dist/runner/reports/table.js";
import { certified, compare, computed, largest, relativeErrors } from "../experiment.js";

const root = (re, im, multiplicity = 1) => ({ re, im, multiplicity });
const mixed = (roots, length) => ({
  family: "mixed-space",
  params: { roots, interval: [0, length] },
  problem: "matrix",
});

const OMEGA = 1 / (3 * Math.PI);
const SPIRAL_ROWS = [
  [1, 0.9073, 0.2057, -0.3859, -0.656],
  [0, 0.8738, 1.052, 0.9871, 0.3787],
  [1, 1.0927, 0.4593, -0.4605, -1.1433],
  [0, 0.8738, 1.3386, 1.598, 0.6601],
];

const decimals = (values) => values.map((value) => value.toFixed(4).replace("-0.0000", "0.0000")).join(", ");
const textTable = (titles, rows) =>
  table(
    titles.map((title, k) => ({ title, cell: (row) => row[k] })),
    rows,
  );

async function spiralTable() {
  const [, ...rows] = await computed(mixed([root(0, 0), root(-OMEGA, 1), root(OMEGA, 1)], (5 * Math.PI) / 6));
  const lines = rows.map((row, i) => [i + 1, decimals(SPIRAL_ROWS[i]), decimals(row)]);
  const wrong = lines.find(([, published, ours]) => published !== ours);
  if (wrong) throw new Error(`row ${wrong[0]} of Example 3.5 is ${wrong[2]}, not ${wrong[1]}`);
  return textTable(["row of Example 3.5", "published", "lastbit"], lines);
}

/** The middle column of (52) as it is printed, with the cosine before the sine. */
function printedColumn(b) {
  const [cos, sin] = [Math.cos(b), Math.sin(b)];
  const divisor = 4 - 4 * cos - 2 * b * sin;
  const ofU = ((2 - 2 * cos - b * sin) * b) / divisor;
  const ofSquare = (b * b - 4 * cos - 4 * b * sin + b * b * cos + 4) / (2 - 2 * cos - b * sin);
  return [1, ofU, ofSquare, ((2 * sin - b - b * cos) * b) / divisor, ofU];
}

async function cycloidalLine(length) {
  const record = mixed([root(0, 0, 3), root(0, 1)], length);
  const { ours } = await compare(record);
  const middle = (await certified(record)).map((row) => row[2]);
  const conventional = largest(relativeErrors(printedColumn(length), middle));
  return { label: `Example 3.6, β = ${length}`, ours, conventional };
}

/** Curve (24) has the denominator 5/8 − sin(2u)/2. */
async function weightsAt(n) {
  const coefficients = Array.from({ length: n }, (_, i) => [{ 0: 5 / 8, 3: -1 / 2 }[i] ?? 0]);
  const params = { n, interval: [0, Math.PI / 2] };
  return (
    await computed({ family: "trigonometric-space", params, problem: "control-points", coefficients })
  ).flat();
}

async function run() {
  const weights = await Promise.all([5, 7, 9].map(weightsAt));
  if (!(weights[0][2] < 0 && Math.min(...weights[2]) > 0))
    throw new Error("the weights of curve (24) differ from Figure 1");
  return {
    lines: await Promise.all([1.3, 0.1, 0.01, 0.001].map(cycloidalLine)),
    tables: [
      await spiralTable(),
      textTable(
        ["order", "weights of curve (24)"],
        weights.map((row) => [(row.length - 1) / 2, decimals(row)]),
      ),
    ],
  };
}

export default {
  title: "Control points in extended Chebyshev spaces",
  source:
    "Á. Róth, *Control point based exact description of curves and surfaces in extended Chebyshev spaces*",
  setting: `The transformation matrix of the span of 1, u, u², cos u and sin u on [0, β]. Here the conventional method is
the middle column of the paper's closed form (52), in doubles. Then come the printed matrix of the logarithmic spiral,
and the weights behind Figure 1, which are all positive from order 4 on.`,
  run,
  errata: [
    {
      where: "Section 1, and after formula (41)",
      text: `A Chebyshev space that holds the constants need not have a normalized B-basis: its derivatives must form a
Chebyshev space too. The span of 1, cos u and sin u is Chebyshev up to length 2π, but has such a basis only below π.`,
      command: "truth formula-space --functions 1,cos(u),sin(u) --interval 0,4 --problem matrix",
      prints: "no normalized B-basis",
      status: 2,
    },
    {
      where: "Formula (47)",
      text: "The entry is C(j, i)/C(n, i), not C(j, i). At degree 3 the control values of u are 0, 1/3, 2/3 and 1.",
      command: "truth polynomial-space --n 4 --interval 0,1 --problem matrix --exact",
      prints: '["0","1/3","2/3","1"]',
    },
  ],
};
