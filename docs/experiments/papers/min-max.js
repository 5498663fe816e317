import { table } from "../../../dist/runner/reports/table.js";
import { maxMatrix, minMatrix } from "../../../dist/src/index.js";
import { compare, errorPlot, range } from "../experiment.js";
import { figure } from "../results.js";

/** The nearest doubles to x_{i+1} = c·x_i + x_{i−1}. */
function sequence(n, first, second, c) {
  const x = [first, second];
  while (x.length < n) x.push(c * x.at(-1) + x.at(-2));
  return x.map(Number);
}

const fibonacci = (n) => ({
  family: "max",
  params: { x: sequence(n, 1n, 2n, 1n).reverse(), r: 4, g: 1 / 3 },
});
const pellLucas = (n, r = 2) => ({ family: "min", params: { x: sequence(n, 2n, 6n, 2n), r } });
const geometric = (n) => ({
  family: "max",
  params: { x: range(1, n).map((i) => (2 + 1e-10) ** (n - i)), g: 2 },
});

/** n, then the published errors of the least eigenvalue and singular value, each conventional and then accurate. */
const SPECTRA = [
  ["Fibonacci", fibonacci, [10, 1.7e-10, 1.1e-15, 2.9e-11, 2.5e-15]],
  ["Fibonacci", fibonacci, [30, 1.8e1, 1.4e-15, 3.7, 1.1e-14]],
  ["Fibonacci", fibonacci, [50, 3.2e1, 1.8e-15, 2.9e11, 1.4e-14]],
  ["Pell-Lucas", pellLucas, [10, 3.6e-10, 1.6e-16, 6.7e-10, 1.9e-15]],
  ["Pell-Lucas", pellLucas, [25, 6.5, 7.9e-16, 1.3e2, 2.1e-15]],
  ["Pell-Lucas", pellLucas, [50, 8.5, 1.3e-16, 1.5e19, 5.9e-15]],
  ["Pell-Lucas", pellLucas, [100, 7.2e1, 1.6e-15, 1.9e35, 7.9e-15]],
  ["geometric", geometric, [10, 5.3e-6, 1.1e-16, 8.3e-8, 2.4e-16]],
  ["geometric", geometric, [30, 1.0e-5, 1.1e-16, 8.3e-8, 1.1e-15]],
  ["geometric", geometric, [60, 3.6e-3, 1.1e-16, 5.3e-5, 1.2e-15]],
];

/** n, then the published errors of the determinant, conventional and accurate, and the relative running bound. */
const DETERMINANTS = [
  ["Fibonacci", fibonacci, [10, 3.4e-12, 2.4e-15, 1.3e-14]],
  ["Fibonacci", fibonacci, [50, 1.3e11, 1.4e-14, 7.3e-14]],
  ["Pell-Lucas with r = 5/2", (n) => pellLucas(n, 2.5), [20, 1.4e-15, 1.8e-16, 2.4e-13]],
  ["Pell-Lucas with r = 5/2", (n) => pellLucas(n, 2.5), [40, 1.3e13, 2.8e-16, 5.1e-13]],
  ["geometric", geometric, [10, 7.4e-7, 6.5e-16, 2.0e-5]],
  ["geometric", geometric, [60, 1.4e-5, 8.7e-15, 1.3e-4]],
];

async function line(label, record, publishedConventional, published) {
  return { label, published, publishedConventional, ...(await compare(record)) };
}

async function runningBound([name, matrix, [n, , , published]]) {
  const { family, params } = matrix(n);
  const { value, bound } = (family === "min" ? minMatrix : maxMatrix)(params.x, {
    r: params.r,
    g: params.g,
  }).determinantWithBound();
  const { ours: error } = await compare({ family, params, problem: "determinant", method: "running-bound" });
  const relative = bound / Math.abs(value);
  if (error > relative)
    throw new Error(`${name}, n = ${n}: the error ${error} is past the bound ${relative}`);
  return [`${name}, n = ${n}`, ...[published, relative, error].map(figure)];
}

async function run() {
  const lines = [];
  for (const [name, matrix, [n, ...errors]] of SPECTRA) {
    const [eigenvalue, singularValue] = [
      { ...matrix(n), problem: "eigenvalues", indices: [0] },
      { ...matrix(n), problem: "singular-values", indices: [n - 1] },
    ];
    lines.push(await line(`least eigenvalue, ${name}, n = ${n}`, eigenvalue, ...errors.slice(0, 2)));
    lines.push(await line(`least singular value, ${name}, n = ${n}`, singularValue, ...errors.slice(2)));
  }
  for (const [name, matrix, [n, ...errors]] of DETERMINANTS) {
    lines.push(
      await line(`determinant, ${name}, n = ${n}`, { ...matrix(n), problem: "determinant" }, ...errors),
    );
  }
  const titles = ["determinant by plain gaps", "running bound, published", "running bound, here", "error"];
  const columns = titles.map((title, k) => ({ title, cell: (row) => row[k], isNumeric: k > 0 }));
  const { errors } = await compare({ ...fibonacci(50), problem: "singular-values" });
  const plot = errorPlot({
    title: "Singular values of the Fibonacci Max matrix of order 50",
    x: "index, from the largest singular value",
    series: { lastbit: errors.ours, conventional: errors.conventional },
  });
  return {
    lines,
    tables: [table(columns, await Promise.all(DETERMINANTS.map(runningBound)))],
    plots: [plot],
  };
}

const exactly = (family, params, problem) => ({
  command: "truth - --exact",
  input: { family, params, problem },
});
const rounded = { x: [1, 1.1 * 1.3, 1.1 * 1.3 * (1.1 * 1.3)], r: 1.1, g: 1.3 };

export default {
  title: "r-geometric Min and Max matrices",
  source:
    "Y. Khiar, E. Mainar and E. Royo-Amondarain, *Accurate spectral computations and error analysis for r-geometric Min and Max matrices*",
  setting: `Rows of Tables 1 to 6. Fibonacci is the Max matrix of x = …, 5, 3, 2, 1 with r = 4 and g = 1/3. Pell-Lucas is the Min
matrix of x = 2, 6, 14, … with r = 2 and g = 1. Geometric is the Max matrix of the falling powers of 2 + 10⁻¹⁰ with r = 1
and g = 2. We take the nearest doubles to these parameters as exact. The second table has relative figures.`,
  run,
  errata: [
    {
      where: "Equations 5 and 14",
      text: "The factor below the diagonal is r·g^(i−j), not r·g^(i−j+1), as the decompositions and the determinants need.",
      ...exactly("min", { x: [1, 7], r: 2, g: 3 }, "matrix"),
      prints: '[["1","1"],["6","7"]]',
    },
    {
      where: "Equation 22",
      text: "Entry (2, 1) of the decomposition of a Max matrix lacks its divisor: it is r·g·x₂/x₁.",
      ...exactly("max", { x: [7, 1], r: 2, g: 3 }, "bd"),
      prints: '["6/7",',
    },
    {
      where: "Theorem 3",
      text: `The condition on neighbours has to hold for every pair, and r ≥ 1 is not needed at order 2. This matrix has
r = 1/2 and is totally positive.`,
      ...exactly("min", { x: [1, 2], r: 0.5 }, "is-totally-positive"),
      prints: '"expect":true',
    },
    {
      where: "Algorithms 2 and 3",
      text: `x_i − r·g·x_{i−1} is not a difference of initial data, since the product is rounded twice. Where the running bound
is not below the computed value, it can fail too. Here the algorithm returns 0 with a bound of 0, for a determinant of −6.3e-34.`,
      command: "truth - --digits 2",
      input: { family: "min", params: rounded, problem: "determinant" },
      prints: "-6.3e-34",
    },
    {
      where: "The running error bound",
      text: `It is of first order, and can fail even where it is below the computed value. Here the algorithm returns 7.78e-61
with a bound of 7.45e-61, and the error is 7.58e-61. With β the bound over the value, lastbit returns e^β − 1 times the value.`,
      command: "truth - --digits 4",
      input: {
        family: "min",
        params: {
          x: [1, 1.0034458693967285, 1.0069036128093565, 1.0103732711541917, 1.0138548854885348],
          r: 1.002386828198858,
          g: 1.0010565194674121,
        },
        problem: "determinant",
      },
      prints: "1.536e-60",
    },
    {
      where: "Tables 1 to 3, 5 and 6",
      text: `The structured condition numbers do not follow from equations 24 to 29. For Fibonacci the tables use 4.0, and the
equations give 20. For Pell-Lucas they use 3.5 for 14, and for the geometric matrix 1e11 for 4e10.`,
      command: "truth - --digits 2",
      input: { ...fibonacci(10), problem: "structured-condition" },
      prints: '"bd":"2.0e1"',
    },
  ],
};
