import { ASK, errorPlot, overOrders, range } from "../experiment.js";

const ORDERS = range(6, 51, 15);

const lattice = (n) => ({
  family: "lattice-path",
  params: { n, alpha: Math.sqrt(2), beta: Math.sqrt(3), gamma: Math.sqrt(5) },
});
const triangle = (n) => ({ family: "generalized-pascal", params: { n, x: 1.5, lambda: 1 } });

async function run() {
  const lines = [];
  for (const [what, ask] of Object.entries(ASK)) {
    lines.push(await overOrders(`lattice paths: ${what}`, ORDERS, (n) => ({ ...lattice(n), ...ask(n) })));
  }
  lines.push(await overOrders("Pascal: inverse", ORDERS, (n) => ({ ...triangle(n), problem: "inverse" })));
  const series = { ...lines[0].series, ...lines.at(-1).series };
  return {
    lines,
    plots: [errorPlot({ title: "Lattice path and Pascal matrices", x: "order", xs: ORDERS, series })],
  };
}

export default {
  title: "Generalized Pascal matrices",
  source:
    "J. Delgado, H. Orera and J. M. Peña, *Accurate bidiagonal decomposition and computations with generalized Pascal matrices*",
  setting: `Orders 6, 21, 36 and 51. The lattice path matrix has for α, β and γ the doubles nearest to √2, √3 and √5. The
Pascal matrix has x = 3/2 and λ = 1, and is not totally positive: lastbit inverts it by a closed form, and refuses its
singular values. The paper only plots its errors.`,
  run,
  errata: [
    {
      where: "Theorem 8 and equation 19",
      text: "α and β are exchanged. With α^j in the first row, the multipliers below the diagonal are β.",
      command: "truth lattice-path --n 3 --alpha 2 --beta 3 --gamma 5 --problem bd --exact",
      prints: '[["1","2","2"],["3","11","2"],["3","3","121"]]',
    },
    {
      where: "Equation 18",
      text: "The first term is α·k_{i,j−1}, not α·k_{i−1,j}. As printed, the entry 17 here would be 15.",
      command: "truth lattice-path --n 2 --alpha 2 --beta 3 --gamma 5 --problem matrix --exact",
      prints: '[["1","2"],["3","17"]]',
    },
    {
      where: "Equation 22, first line",
      text: "x and y are exchanged: P[x, y] has α = 0, β = x and γ = y. Here x = 2 is the multiplier, and y = 3 the pivot.",
      command: "truth generalized-pascal --n 2 --x 2 --y 3 --problem bd --exact",
      prints: '[["1","0"],["2","3"]]',
    },
  ],
};
