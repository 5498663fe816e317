import { alternatingIntegers, compare, errorPlot, range } from "../experiment.js";

const matrix = { family: "bessel", params: { nodes: range(1, 20) } };

async function run() {
  const eigenvalues = await compare({ ...matrix, problem: "eigenvalues" });
  const singularValues = await compare({ ...matrix, problem: "singular-values" });
  const inverse = await compare({ ...matrix, problem: "inverse" });
  const solution = await compare({ ...matrix, problem: "solve", rhs: alternatingIntegers(20) });
  return {
    lines: [
      { label: "eigenvalues", published: 7.1256e-16, publishedConventional: 4.2167e28, ...eigenvalues },
      {
        label: "singular values",
        published: 2.1818e-15,
        publishedConventional: 1.2718e13,
        ...singularValues,
      },
      { label: "inverse", published: 8.4304e-16, publishedConventional: 0.30878, ...inverse },
      {
        label: "solution, alternating signs",
        published: 5.6243e-16,
        publishedConventional: 0.24153,
        ...solution,
      },
    ],
    plots: [
      errorPlot({
        title: "Singular values of the Bessel matrix of order 20",
        x: "index, from the largest singular value",
        series: { lastbit: singularValues.errors.ours, conventional: singularValues.errors.conventional },
      }),
    ],
  };
}

export default {
  title: "Bessel matrices",
  source: "J. Delgado, H. Orera and J. M. Peña, *Accurate algorithms for Bessel matrices*",
  setting: `The Bessel polynomials of degree 0 to 19 at the nodes 1, 2, …, 20. The paper prints the errors of 9 of the 20
entries of each vector, and ours are over all 20. Its right-hand side is random and not printed, so ours is another.`,
  run,
  errata: [
    {
      where: "Algorithms 1 and 2",
      text: `The loops stop at n − 1, which leaves the last row of the decomposition of the coefficients unset. They must
reach n: at n = 3 that row is 1, 2, 3.`,
      command: "truth bessel-coefficients --n 3 --problem bd --exact",
      prints: '["1","2","3"]]',
    },
  ],
};
