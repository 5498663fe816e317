import { ASK, errorPlot, overOrders, range } from "../experiment.js";

const ORDERS = range(11, 21, 2);

const collocation = (r, from) => (n) => ({
  family: "r-bell-collocation",
  params: { r, nodes: range(0, n - 1).map((i) => from + i / n) },
});
const wronskian = (r, x) => (n) => ({ family: "r-bell-wronskian", params: { n, r, x } });
const gram = (n) => ({ family: "r-bell-gram", params: { n, r: n - 1 } });

const EXPERIMENTS = [
  ["collocation, r = 3", "second", collocation(3, 0), "least eigenvalue"],
  ["collocation, r = 0", "first", collocation(0, 0), "least singular value"],
  ["collocation, r = 0", "second", collocation(0, 0), "least singular value"],
  ["collocation from 1, r = 1", "second", collocation(1, 1), "solution"],
  ["Wronskian at 60, r = 5", "first", wronskian(5, 60), "inverse"],
  ["Wronskian at 50, r = 4", "second", wronskian(4, 50), "solution"],
  ["Gram, r = n − 1", "second", gram, "inverse"],
];

async function run() {
  const lines = [];
  for (const [name, kind, matrixOf, what] of EXPERIMENTS) {
    const caseOf = (n) => ({ ...matrixOf(n), params: { ...matrixOf(n).params, kind }, ...ASK[what](n) });
    lines.push(await overOrders(`${name}, ${kind} kind: ${what}`, ORDERS, caseOf));
  }
  const series = { ...lines[0].series, ...lines.at(-1).series };
  return { lines, plots: [errorPlot({ title: "r-Bell matrices", x: "order", xs: ORDERS, series })] };
}

export default {
  title: "r-Bell bases",
  source:
    "E. Mainar, J. M. Peña and B. Rubio, *On the total positivity and accurate computations of r-Bell polynomial bases*",
  setting: `Orders n = 11, 13, …, 21, with the nodes i/n or 1 + i/n. The paper only plots its errors. Its text gives the
experiment with r = 0 to the first kind and its figure to the second, so both are here.`,
  run,
  errata: [
    {
      where: "Equations 30 and 37",
      text: "The range 2 ≤ j < i must be 1 ≤ j < i: the first column of multipliers is not zero.",
      command: "truth r-stirling --kind first --r 3 --n 3 --problem bd --exact",
      prints: '[["1","0","0"],["3","1","0"],["4","3","1"]]',
    },
    {
      where: "Theorem 2, equation 25",
      text: `For r = 0 the multipliers are not all positive, and i + r − j − 1 is not the Neville multiplier: it would make
the last row here 2, 1, 0.`,
      command: "truth r-stirling --kind first --r 0 --n 4 --problem bd --exact",
      prints: '["0","2","1","1"]]',
    },
    {
      where: "Proof of Theorem 3",
      text: "A triangle is never strictly totally positive, as it has zero entries.",
      command: "truth r-stirling --kind second --r 1 --n 3 --problem total-positivity",
      prints: '"strict":{"holds":false',
    },
    {
      where: "Algorithm 5",
      text: `The nodes 1:n and 0:n−1 give a Hilbert matrix of order n, but the triangle that multiplies it has order n + 1.
They must be 1:n+1 and 0:n. The product as written, for n = 2, is refused.`,
      command:
        "compute r-stirling --kind first --r 1 --n 3 --problem product-bd --other [[1,0.5],[0.5,0.0625]]",
      prints: "other must have length 3",
      status: 2,
    },
  ],
};
