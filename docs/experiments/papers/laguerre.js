import { ASK, errorPlot, overOrders, range } from "../experiment.js";

const ORDERS = [2, ...range(10, 50, 10)];

async function run() {
  const lines = [];
  for (const [what, ask] of Object.entries(ASK)) {
    const caseOf = (n) => ({ family: "laguerre", params: { nodes: range(-1, -n, -1), alpha: 0 }, ...ask(n) });
    lines.push(await overOrders(what, ORDERS, caseOf));
  }
  const series = { ...lines[0].series, ...lines[2].series };
  return { lines, plots: [errorPlot({ title: "Laguerre matrices", x: "order", xs: ORDERS, series })] };
}

export default {
  title: "Laguerre matrices",
  source: "J. Delgado, H. Orera and J. M. Peña, *Accurate computations with Laguerre matrices*",
  setting: "α = 0 and the nodes −1, −2, …, −n, for n = 2, 10, 20, …, 50. The paper only plots its errors.",
  run,
  errata: [
    {
      where: "Proof of Theorem 3, BD(C)",
      text: `The diagonal is 1/i!, not i!. At the nodes −1, −2, −3, −4 the Vandermonde pivots are i!, and the Laguerre
pivots are all 1.`,
      command: "truth laguerre --nodes=-1,-2,-3,-4 --alpha=-1 --problem determinant --exact",
      prints: '"expect":"1"',
    },
    {
      where: "Proof of Theorem 3",
      text: `The sign of a coefficient goes by the power of t, not by the polynomial. At α = −1, L₂(t) = −t + t²/2, which
is −1/2 at t = 1.`,
      command: "truth laguerre --nodes 1,2,3 --alpha=-1 --problem matrix --exact",
      prints: '[["1","-1","-1/2"]',
    },
    {
      where: "Equation 8 and the proof of Theorem 2",
      text: `The power in S_α is the product (α + 1)(α + 2)⋯(α + i), and the multiplier (i + α)/i is d_i/d_{i−1}, not
d_{i+1}/d_i. With a first node 0 those multipliers are row 0 of the decomposition.`,
      command: "truth laguerre --nodes 0,-1,-2,-3 --alpha 1 --problem bd --exact",
      prints: '[["1","2","3/2","4/3"]',
    },
  ],
};
