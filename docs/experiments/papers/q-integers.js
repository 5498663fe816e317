import { ASK, compare, errorPlot, overOrders, range } from "../experiment.js";

const pascal = { family: "q-pascal", params: { n: 21, q: 0.5 } };
const stirling = { family: "q-stirling-first", params: { n: 20, q: 0.5 } };

/** The paper's tables: the largest errors of its accurate and its conventional method. */
const TABLES = [
  ["q-Pascal: eigenvalues", { ...pascal, problem: "eigenvalues" }, 2.4e-15, 1.1e123],
  ["q-Pascal: inverse", { ...pascal, ...ASK.inverse() }, 5.1298e-16, 1],
  ["q-Pascal: solution", { ...pascal, ...ASK.solution(21) }, 5.5342e-16, 1],
  ["q-Stirling: singular values", { ...stirling, problem: "singular-values" }, 9.58919e-16, 8.05222e-8],
  ["q-Stirling: inverse", { ...stirling, ...ASK.inverse() }, 2.1819e-16, 2.1926e-3],
  ["q-Stirling: solution", { ...stirling, ...ASK.solution(20) }, 2.1309e-16, 8.4793e-11],
];

const laguerre = (n) => ({ family: "q-laguerre", params: { nodes: range(-1, -n, -1), q: 0.5, alpha: 2 } });

async function run() {
  const lines = [];
  for (const [label, record, published, publishedConventional] of TABLES) {
    lines.push({ label, published, publishedConventional, ...(await compare(record)) });
  }
  const overLaguerre = (what, settings) =>
    overOrders(`q-Laguerre: ${what}`, [2, 10, 20, 30], (n) => ({
      ...laguerre(n),
      ...ASK[what](n),
      ...settings,
    }));
  for (const what of ["least eigenvalue", "inverse", "solution"]) lines.push(await overLaguerre(what));
  const precise = await overLaguerre("least singular value", { method: "double-double" });
  lines.push({ ...precise, label: `${precise.label}, in double-double` });
  const plain = await overLaguerre("least singular value");
  const note = `By the default method that singular value errs by ${(plain.ours / Number.EPSILON).toFixed(1)}ε. The rule of 10ε is not applied to it.`;
  const { ours, conventional } = lines[0].errors;
  const title = "Eigenvalues of the q-Pascal matrix of order 21";
  return {
    lines,
    tables: [note],
    plots: [
      errorPlot({ title, x: "index, from the least eigenvalue", series: { lastbit: ours, conventional } }),
    ],
  };
}

export default {
  title: "Matrices of q-integers",
  source: "J. Delgado, H. Orera and J. M. Peña, *High relative accuracy with matrices of q-integers*",
  setting: `q = 1/2. The symmetric q-Pascal matrix has order 21, and the q-Stirling matrix of the first kind order 20. The
q-Laguerre matrices have α = 2 and the nodes −1, …, −n for n = 2, 10, 20 and 30; the paper only plots their errors, and
does not state their q. Its right-hand sides are random and not printed, so ours are others.`,
  run,
  errata: [
    {
      where: "Equation 22",
      text: "The factor is [j], not [j − 1]. Only then is the matrix the inverse of that of the first kind, as here at q = 1.",
      command: "truth q-stirling-first --n 4 --q 1 --problem inverse --exact",
      prints: '["-1","7","-6","1"]',
    },
    {
      where: "The definition of the q-binomial coefficient",
      text: "The denominator is [j]!·[i − j]!, and lacks its second factorial. At q = 1 row 4 must be 1, 4, 6, 4, 1.",
      command: "truth q-pascal-lower --n 5 --q 1 --problem matrix --exact",
      prints: '["1","4","6","4","1"]',
    },
    {
      where: "Table 1",
      text: `It gives the conventional method an error of 1.0 on the largest eigenvalue, which any stable symmetric solver
finds to full precision, as the [plot](reproduced.md#matrices-of-q-integers) shows. That eigenvalue is:`,
      command: "truth q-pascal --n 21 --q 0.5 --problem eigenvalues --indices 20 --digits 10",
      prints: "6.428901345e1",
    },
  ],
};
