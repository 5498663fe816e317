import { table } from "../../../dist/runner/reports/table.js";
import { igaLaplacian, symmetricToeplitz } from "../../../dist/src/index.js";
import { certified, errorPlot, largest, range, relativeErrors } from "../experiment.js";

const BI_LAPLACIAN = [6, -4, 1];

const toeplitzCase = (n, coefficients, indices) => ({
  family: "symmetric-toeplitz",
  params: { n, coefficients },
  problem: "eigenvalues",
  indices,
});

/** A table with one column for each key of its rows. */
function tableOf(rows) {
  return table(
    Object.keys(rows[0]).map((title, k) => ({ title, cell: (row) => row[title], isNumeric: k > 0 })),
    rows,
  );
}

function requireNear(label, ours, published, tolerance) {
  if (!(Math.abs(ours - published) <= tolerance))
    throw new Error(`${label}: ${ours} is not the published ${published}`);
}

/** Paper I: the label, the symbol, the order, the index, the small orders, and the extrapolated value. */
const SINGLE = [
  ["Example 4", [1, 12, -6, 4, -1.5], 999, 899, [39, 49, 99], 17.89119034270811],
  ["Table 1, square", BI_LAPLACIAN, 4999, 1699, [49, 99, 199], 1.07487275470961],
  ["Table 1, cube (see the errata)", [20, -15, 6, -1], 4999, 1699, [49, 99, 199], 1.11519899090697],
  ["Table 1, fourth power", [70, -56, 28, -8, 1], 4999, 1699, [49, 99, 199], 1.15757329396605],
  ...[0.46104722829886, 0.46103991187671, 0.4610396260781, 0.46103961753594, 0.46103961733097].map(
    (value, k) => [
      `Table 2, m = ${k + 1}`,
      [2, -0.5, 0, -0.5],
      9999,
      999,
      [29, 49, 69, 89, 109].slice(0, k + 1),
      value,
    ],
  ),
];

async function singleEigenvalues() {
  const rows = [];
  for (const [label, coefficients, n, index, orders, published] of SINGLE) {
    const ours = symmetricToeplitz(n, coefficients).extrapolatedEigenvalue(index, orders);
    const [expect] = await certified(toeplitzCase(n, coefficients, [index]));
    requireNear(label, ours, published, 5e-14);
    rows.push({
      "one eigenvalue, extrapolated": label,
      published: published.toFixed(14),
      lastbit: ours.toFixed(14),
      "absolute error": Math.abs(ours - Number(expect)).toExponential(2),
    });
  }
  return tableOf(rows);
}

function wholeSpectrum() {
  const matrix = symmetricToeplitz(5000, BI_LAPLACIAN);
  const accurate = matrix.eigenvalues();
  const found = matrix.eigenvalues(undefined, {
    method: "published-extrapolation",
    coarseOrder: 10,
    levels: 7,
  });
  const errors = found.map((value, i) => Math.abs(value - accurate[i]));
  const inner = errors.filter((_, i) => 11 * (i + 1) >= 5001 && 11 * (i + 1) <= 10 * 5001);
  const rows = [
    ["all angles", 9.5167e-6, largest(errors)],
    ["angles from π/11 to 10π/11", 1.7803e-7, largest(inner)],
  ].map(([label, published, ours]) => {
    requireNear(label, ours, published, 3e-5 * published);
    return {
      "largest error at n = 5000, n₁ = 10, α = 7": label,
      published: published.toExponential(4),
      lastbit: ours.toExponential(4),
    };
  });
  return tableOf(rows);
}

/** Paper IV: the first mode that is more than 1e-14 from its sample, on 750, 1000, 1250 and 1500 elements. */
function splineThresholds() {
  const rows = Object.entries({ 3: [58, 80, 101, 123], 4: [71, 97, 123, 152] }).map(([degree, published]) => {
    const ours = range(750, 1500, 250).map((elements, k) => {
      const laplacian = igaLaplacian(elements + Number(degree) - 2, Number(degree));
      const gap = (mode) =>
        Math.abs(
          laplacian.eigenvalues([mode - 1])[0] / elements ** 2 -
            laplacian.symbol((mode * Math.PI) / elements),
        );
      let mode = Math.floor(elements / 15);
      while (gap(mode) <= 1e-14) mode++;
      // The thesis's own eigenvalues have errors near 1e-15, which can move the threshold by one.
      requireNear(`degree ${degree} on ${elements} elements`, mode, published[k], 1);
      return mode;
    });
    return {
      "first spline mode off its sample": `p = ${degree}`,
      published: published.join(", "),
      lastbit: ours.join(", "),
    };
  });
  return tableOf(rows);
}

function spectrumPlot(title, matrix, { parts, unit }) {
  const points = matrix.eigenvalues().map((value, i) => [((i + 1) * Math.PI) / parts, value / unit]);
  const curve = range(0, 100)
    .map((k) => (k / 100) * Math.PI)
    .map((angle) => [angle, matrix.symbol(angle)]);
  return {
    title,
    x: { label: "angle" },
    y: { label: "value" },
    series: [
      { label: "symbol", points: curve, style: "line" },
      { label: "eigenvalues, ascending", points },
    ],
  };
}

async function run() {
  const indices = [0, 1, 2, 9, 99, 999, 9999, 99_999, 499_999, 999_999];
  const expect = await certified(toeplitzCase(1e6, BI_LAPLACIAN, indices));
  const errorsBy = (method) =>
    relativeErrors(symmetricToeplitz(1e6, BI_LAPLACIAN).eigenvalues(indices, { method }), expect);
  return {
    lines: [
      {
        label: "ten eigenvalues of the bi-Laplacian of order 10⁶, by the phase equation",
        ours: largest(errorsBy("phase")),
      },
    ],
    tables: [await singleEigenvalues(), wholeSpectrum(), splineThresholds()],
    plots: [
      spectrumPlot(
        "2 − cos θ − cos 3θ at order 60: the spectrum follows it on the valid ranges",
        symmetricToeplitz(60, [2, -0.5, 0, -0.5]),
        { parts: 61, unit: 1 },
      ),
      spectrumPlot("The cubic spline Laplacian on 40 elements, with its two outliers", igaLaplacian(41, 3), {
        parts: 40,
        unit: 40 ** 2,
      }),
      errorPlot({
        title: "The bi-Laplacian of order 10⁶",
        x: "log₁₀ of the mode",
        xs: indices.map((index) => Math.log10(index + 1)),
        series: {
          "phase equation": errorsBy("phase"),
          "published extrapolation": errorsBy("published-extrapolation"),
        },
      }),
    ],
  };
}

export default {
  title: "Matrix-less eigenvalues",
  source: "S.-E. Ekström, *Matrix-Less Methods for Computing Eigenvalues of Large Structured Matrices*",
  setting: `The thesis's extrapolations, with its own symbols and orders. The small spectra come from lastbit, in place of
MATLAB. The largest error at order 5000 is measured against the phase equation, which the thesis does not have.`,
  run,
  errata: [
    {
      where: "Paper I, Table 1",
      text: "A digit 1 is missing after the point in three entries. For the cube, the eigenvalue is 1.11519899215301.",
      command:
        "truth symmetric-toeplitz --n 4999 --coefficients 20,-15,6,-1 --problem eigenvalues --indices 1699 --digits 15",
      prints: "1.11519899215301e0",
    },
    {
      where: "Summary, on the outliers of the spline Laplacian",
      text: "They are double only in the limit. For p = 3 on 25 elements, the two differ from the fifth digit on.",
      command: "truth iga-laplacian --n 26 --p 3 --problem eigenvalues --indices 24,25 --digits 8",
      prints: '["9.0972760e3","9.0976843e3"]',
    },
  ],
};
