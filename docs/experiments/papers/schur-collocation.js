import { alternatingIntegers, compare, errorPlot, range } from "../experiment.js";

const ORDERS = [5, 10, 15];

const nodes = (n, shift, sign = 1) => range(1, n).map((i) => sign * (shift + i / n));

/** Each table of the paper moves the nodes and the coefficients by its own shift. */
const BASES = {
  "recursive, b > 0": (n, shift) => ({
    family: "recursive-collocation",
    params: { nodes: nodes(n, shift), b: range(1, n).map((i) => i + shift) },
  }),
  "recursive, b alternating": (n, shift) => ({
    family: "recursive-collocation",
    params: { nodes: nodes(n, shift, -1), b: range(1, n).map((i) => (-i - shift) ** (i - 1)) },
  }),
  Hermite: (n, shift) => ({ family: "hermite", params: { nodes: nodes(n, [8, 5, 4][shift]) } }),
};

/** For each basis in turn, the published errors at each order: [accurate, conventional]. */
const TABLES = [
  {
    quantity: "least eigenvalue",
    shift: 0,
    fields: () => ({ problem: "eigenvalues", indices: [0] }),
    published: [
      [
        [1.3e-16, 2.4e-14],
        [1.0e-15, 1.4e-9],
        [7.4e-16, 2.0e-5],
      ],
      [
        [5.4e-16, 5.2e-14],
        [2.4e-16, 1.5e-5],
        [6.6e-16, 1.9e5],
      ],
      [
        [1.7e-15, 1.2e-8],
        [3.1e-15, 1.5e-6],
        [4.2e-14, 4.3e13],
      ],
    ],
  },
  {
    quantity: "least singular value",
    shift: 0,
    fields: (n) => ({ problem: "singular-values", indices: [n - 1] }),
    published: [
      [
        [4.2e-16, 7.4e-14],
        [2.8e-16, 1.6e-10],
        [1.4e-16, 3.0e-5],
      ],
      [
        [8.1e-17, 5.3e-13],
        [6.7e-16, 1.4e-4],
        [3.8e-16, 1.2e3],
      ],
      [
        [1.5e-15, 5.8e-8],
        [6.7e-16, 6.7e5],
        [4.9e-14, 2.5e11],
      ],
    ],
  },
  {
    quantity: "inverse",
    shift: 1,
    fields: () => ({ problem: "inverse" }),
    published: [
      [
        [2.7e-16, 5.0e-14],
        [1.6e-15, 1.4e-6],
        [1.4e-16, 2.1e-1],
      ],
      [
        [2.2e-15, 2.2e-12],
        [1.6e-15, 4.4e-6],
        [1.7e-16, 1.0],
      ],
      [
        [8.7e-16, 2.6e-11],
        [4.1e-16, 2.2e-3],
        [2.0e-14, 1.0],
      ],
    ],
  },
  {
    quantity: "solution",
    shift: 2,
    fields: (n) => ({ problem: "solve", rhs: alternatingIntegers(n) }),
    published: [
      [
        [2.1e-15, 1.6e-11],
        [3.7e-16, 4.5e-3],
        [2.8e-16, 1.0],
      ],
      [
        [2.3e-15, 1.2e-11],
        [6.6e-16, 1.5e-3],
        [4.2e-17, 1.0],
      ],
      [
        [8.5e-16, 2.6e-11],
        [3.9e-16, 2.9e-3],
      ],
    ],
  },
];

async function run() {
  const lines = [];
  for (const { quantity, shift, fields, published: table } of TABLES) {
    for (const [column, [name, basis]] of Object.entries(BASES).entries()) {
      for (const [row, [published, publishedConventional]] of table[column].entries()) {
        const n = ORDERS[row];
        const errors = await compare({ ...basis(n, shift), ...fields(n) });
        lines.push({ label: `${quantity}, ${name}, n = ${n}`, published, publishedConventional, ...errors });
      }
    }
  }
  const { errors } = await compare({ ...BASES.Hermite(15, 0), problem: "singular-values" });
  const plot = errorPlot({
    title: "Singular values of the Hermite matrix of order 15",
    x: "index, from the largest singular value",
    series: { lastbit: errors.ours, conventional: errors.conventional },
  });
  return { lines, plots: [plot] };
}

export default {
  title: "Collocation matrices of polynomial bases",
  source:
    "P. Díaz, E. Mainar and B. Rubio, *Polynomial total positivity and high relative accuracy through Schur polynomials*",
  setting: `Tables 4 to 7: recursive and Hermite bases at the nodes ±(a + i/n), i = 1, …, n. The paper builds the
decomposition from sums of Schur polynomials, in exponential time, and lastbit in O(n²). The paper's right-hand sides
are random and not printed, so ours are others. Its last Hermite system, of order 15, is not totally positive, and
lastbit refuses it: see the errata.`,
  run,
  errata: [
    {
      where: "Tables 3 and 7",
      text: `The Hermite matrix of order 15 at the nodes 4 + i/15 is called strictly totally positive, and is not. Its first
node, 4.067, lies below the largest zero of H₁₄, 4.304.`,
      command: "truth -",
      input: { ...BASES.Hermite(15, 2), problem: "is-totally-positive" },
      prints: '"expect":false',
    },
    {
      where: "Equations 45 and 51",
      text: `These give a valid end of the half-line of positivity only if k = 0 is included, and it is not sharp. For Hermite
polynomials the paper's √((n − 2)/2) is only a lower bound, under 2.6 for 15 polynomials.`,
      command: "truth hermite --n 15 --problem positivity-threshold --digits 5",
      prints: "4.3044",
    },
    {
      where: "Equation 9",
      text: `The powers in the denominator must descend as those in the numerator do, or the sign is off by
(−1)^(k(k−1)/2). The Schur polynomial s₍₁₎(1, 2) is 3, not −3.`,
      command: "truth - --exact",
      input: {
        family: "vandermonde",
        params: { nodes: [1, 2] },
        problem: "schur-polynomial",
        partition: [1],
      },
      prints: '"expect":"3"',
    },
    {
      where: "Equations 19 and 26",
      text: `The multipliers of the first column are not 1 for a general basis, but q₀(t_i)/q₀(t_{i−1}). For q₀ = 1 + t at
the nodes 1 and 2 that is 3/2.`,
      command: "truth - --exact",
      input: {
        family: "polynomial-collocation",
        params: {
          nodes: [1, 2],
          coefficients: [
            [1, 1],
            [0, 1],
          ],
        },
        problem: "bd",
      },
      prints: '["3/2",',
    },
    {
      where: "Equations 21 and 37",
      text: `Column j of the first row holds q_j(t₀)/q_{j−1}(t₀), not the ratio of the last two polynomials. The Hermite
polynomials are 1, 4 and 14 at t₀ = 2.`,
      command: "truth - --exact",
      input: { family: "hermite", params: { nodes: [2, 3, 4] }, problem: "bd" },
      prints: '[["1","4","7/2"]',
    },
  ],
};
