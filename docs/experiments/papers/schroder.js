import { alternatingIntegers, compare, errorPlot } from "../experiment.js";

/** The published largest errors: [accurate, conventional]. */
const PUBLISHED = [
  { kind: "large", n: 31, values: [1.68346e-15, 23.4687], inverse: [7.40677e-16, 3.00983e7] },
  { kind: "large", n: 81, values: [4.19989e-15, 1.75529e30], inverse: [1.96362e-15, 9.24624e49] },
  { kind: "little", n: 31, values: [1.80103e-15, 23.7151], inverse: [5.12256e-16, 1.86574e6] },
  { kind: "little", n: 81, values: [5.93639e-15, 1.16345e30], inverse: [1.64034e-15, Infinity] },
];

async function run() {
  const lines = [];
  const series = {};
  for (const { kind, n, values, inverse } of PUBLISHED) {
    const line = async (what, question, [published, publishedConventional] = []) => ({
      label: `${kind}, order ${n}: ${what}`,
      published,
      publishedConventional,
      ...(await compare({ family: "schroder", params: { n, kind }, ...question })),
    });
    const spectrum = await line("singular values", { problem: "singular-values" }, values);
    const precise = { problem: "singular-values", method: "double-double" };
    lines.push(spectrum, await line("the same in double-double", precise, values));
    lines.push(await line("inverse", { problem: "inverse" }, inverse));
    lines.push(await line("solution", { problem: "solve", rhs: alternatingIntegers(n) }));
    if (n < 81) continue;
    series[`${kind}, lastbit`] = spectrum.errors.ours;
    series[`${kind}, conventional`] = spectrum.errors.conventional;
  }
  const title = "Singular values of the Schröder triangles of order 81";
  return { lines, plots: [errorPlot({ title, x: "index, from the largest singular value", series })] };
}

export default {
  title: "Schröder triangles",
  source:
    "J. Ballarín, J. Delgado and J. M. Peña, *Accurate computations with Riordan arrays associated with Schröder matrices*",
  setting: `The large and the little triangle, with 31 and 81 rows. The paper only plots the errors of its solutions, whose
right-hand sides are random integers up to 1000 with alternating signs.`,
  run,
  errata: [
    {
      where: "Equation 13",
      text: "The display of the little triangle drops a row and misaligns another. Its rows 3 and 4 are these.",
      command: "truth schroder --n 5 --kind little --problem matrix --exact",
      prints: '["11","11","5","1","0"],["45","45","23","7","1"]',
    },
    {
      where: "Corollary 6, equations 30 and 31",
      text: "For the little triangle itself β₁ = 0 and a₂ = a₁, so that (a₂ − a₁)/β₁ is 0/0. It must be read as 0.",
      command: "truth riordan --n 4 --a 1,2,2 --z 1,2 --problem recurrence-bd --exact",
      prints: '["1","0","1","1"]]',
    },
    {
      where: "Corollary 6",
      text: `It asks for z₁ ≤ z₂, though the two are equal there. Nor does z₀ have to be under z₁: this recurrence, with
z₀ = 3 and z₁ = 2, is totally positive.`,
      command: "truth riordan --n 12 --a 1,3,4 --z 3,2 --problem recurrence-is-totally-positive",
      prints: '"expect":true',
    },
    {
      where: "Example 4",
      text: "The Z-sequence of the J-inverse of the little triangle is 1, −1, 3, −11, …, which gives the rows of equation 17.",
      command: "truth riordan --n 5 --a 1,2,-2,6 --z 1,-1,3,-11 --problem matrix --exact",
      prints: '["0","4","5","1","0"],["0","4","12","7","1"]',
    },
    {
      where: "Algorithm 4",
      text: `It never sets the diagonal, which is 1. And with a zero multiplier, reversing the rows gives a factorization
that is not the Neville one: for the little triangle it would turn row 3, which is 11/3, 0, 4/3, into 4/3, 0, 11/3.`,
      command: "truth schroder-j-inverse --n 4 --kind little --problem bd --exact",
      prints: '["0","4/3","11/3","1"]',
    },
  ],
};
