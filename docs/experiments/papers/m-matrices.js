import { table } from "../../../dist/runner/reports/table.js";
import { compare, range } from "../experiment.js";
import { figure } from "../results.js";

const square = (n, entry) =>
  range(0, n - 1).map((i) => range(0, n - 1).map((j) => (i === j ? 0 : entry(i, j))));

function ones(n, margin) {
  return {
    family: "b-matrix",
    params: { offDiagonal: square(n, () => 1), margins: new Array(n).fill(margin) },
  };
}

function cMatrix(n, m) {
  const offDiagonal = square(n, (i, j) => (j === 0 ? 4 : j === i + 1 ? m - 1 : m));
  return { family: "b-nekrasov", params: { offDiagonal, margins: [m - 5, ...new Array(n - 1).fill(1 / m)] } };
}

/** Row 0 is zero off the diagonal if `hasZeroH`, and the entries below it are then large. */
function nekrasov(hasZeroH) {
  const size = (i, j) => 1 + ((37 * i + 101 * j + 7 * i * j) % 97) / 10;
  const entry = (i, j) => (hasZeroH && i === 0 ? 0 : -size(i, j) * (hasZeroH && j === 0 ? 1e4 : 1));
  return {
    family: "nekrasov-z",
    params: { offDiagonal: square(20, entry), margins: range(1, 20).map((i) => 1e-3 / i) },
  };
}

// Each row has the parameter, then the published errors of the accurate method and of MATLAB.
const ONES = [
  [1e-3, 8.33401e-16, 3.22764e-12],
  [1e-6, 1.07732e-15, 2.9085e-9],
  [1e-9, 1.20346e-15, 2.40044e-6],
];
const C = {
  30: [
    [1e3, 1.01742e-15, 2.77755e-13],
    [1e6, 3.63682e-15, 3.21688e-10],
    [1e9, 2.96607e-15, 1.69452e-7],
    [1e12, 3.70256e-15, 2.61219e-4],
  ],
  200: [
    [1e3, 4.08576e-15, 8.77075e-13],
    [1e6, 5.80975e-14, 7.72472e-10],
    [1e9, 5.94435e-14, 1.44196e-6],
    [1e12, 3.31511e-14, 6.38139e-3],
  ],
};

function* experiments() {
  for (const [margin, ...errors] of ONES) {
    yield [
      `det B₃₀, margins ${margin.toExponential()}`,
      { ...ones(30, margin), problem: "determinant" },
      ...errors,
    ];
  }
  const solve = (rhs) => ({ ...nekrasov(true), problem: "solve", rhs: range(0, 19).map(rhs) });
  yield ["Nekrasov inverse", { ...nekrasov(false), problem: "inverse" }, 3.7407e-14, 3.738e-11];
  yield ["Nekrasov inverse, some h = 0", { ...nekrasov(true), problem: "inverse" }, 3.875e-15, 9.1933e14];
  yield ["Nekrasov solution, ones", solve(() => 1), 1.3981e-15, 5.5757e-5];
  yield ["Nekrasov solution, alternating signs", solve((i) => (-1) ** i), 3.2741e-14, 6.1643e-4];
}

/** The rows of C are alike, so their rounding errors add up or cancel together. The bound is the claim's. */
async function cTable() {
  const rows = [];
  for (const [order, settings] of Object.entries(C)) {
    const n = Number(order);
    for (const [m, published, matlab] of settings) {
      const { ours, conventional } = await compare({ ...cMatrix(n, m), problem: "determinant" });
      if (!(ours <= (4 * n + 8) * Number.EPSILON))
        throw new Error(`det C of order ${n}, M = ${m}: the error is ${ours}`);
      rows.push([
        `det C of order ${n}, M = ${m.toExponential()}`,
        ...[published, ours, matlab, conventional].map(figure),
      ]);
    }
  }
  const titles = ["quantity", "published", "lastbit", "conventional, published", "conventional, here"];
  return table(
    titles.map((title, k) => ({ title, cell: (row) => row[k], isNumeric: k > 0 })),
    rows,
  );
}

async function run() {
  const lines = [];
  for (const [label, record, published, publishedConventional] of experiments()) {
    lines.push({ label, published, publishedConventional, ...(await compare(record)) });
  }
  return { lines, tables: [await cTable()] };
}

export default {
  title: "Nekrasov matrices and B-matrices",
  source: "H. Orera, *Numerical methods and accurate computations with structured matrices*",
  setting: `B₃₀ has ones off its diagonal. C has 4 in its first column, M − 1 above its diagonal and M elsewhere, with the
margins M − 5, 1/M, …, 1/M. The thesis's Nekrasov matrices of order 20 are random and not printed, so ours are others,
and the published figure is the worst of its ten. The determinants of C are held to (4n+8)ε and not to the
published errors, two of which, at M = 1000, are 4 and 12 times smaller than ours.`,
  run,
  errata: [
    {
      where: "Table 2 of the article on determinants",
      text: `The condition number of C₃₀ at M = 1000 is 57658, not 51522.9, and it tends to 57.72·M, not 51.58·M. Those of
B₃₀ and C₂₀₀ are right.`,
      command: "truth - --digits 5",
      input: { ...cMatrix(30, 1000), problem: "condition-infinity" },
      prints: '"expect":"5.7658e4"',
    },
    {
      where: "The definition of Cₙ",
      text: `The entries 4 are those of the first column, as the displayed matrix has them, and not those of the first row.
Only then do the stated margins give the stated diagonal 2M − 4, M + 2 + 1/M, M + 1 + 1/M. Here M = 10.`,
      command:
        "truth b-nekrasov --offDiagonal 0,9,10,10;4,0,9,10;4,10,0,9;4,10,10,0 --margins 5,1/10,1/10,1/10 --problem matrix --exact",
      prints:
        '[["16","9","10","10"],["4","121/10","9","10"],["4","10","121/10","9"],["4","10","10","111/10"]]',
    },
    {
      where: "The scaled Nekrasov matrix AS, and Algorithm 1",
      text: `Off the diagonal, (AS)ᵢⱼ is aᵢⱼ·hⱼ/aⱼⱼ and not aᵢⱼ·hᵢ/aⱼⱼ. The sums for hᵢ in Algorithm 1 lack their minus signs: as
aᵢⱼ ≤ 0, the diagonal would fall below the margin. It lies above it.`,
      command: "truth nekrasov-z --offDiagonal 0,-1;-4,0 --margins 1,1 --problem matrix --exact",
      prints: '[["2","-1"],["-4","3"]]',
    },
    {
      where: "Solutions for a right-hand side of mixed signs",
      text: `Their accuracy in the experiments is luck. A component may cancel to any depth, or to exactly zero.`,
      command: "truth nekrasov-z --offDiagonal 0,-1;-4,0 --margins 1,1 --problem solve --rhs 1,-3 --exact",
      prints: '"expect":["0","-1"]',
    },
  ],
};
