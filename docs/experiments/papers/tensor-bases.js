import { table } from "../../../dist/runner/reports/table.js";
import { compare, errorPlot, range } from "../experiment.js";

/** λ_min, σ_min and κ∞ of A ⊗ A as printed, for the degrees 3, 4 and 5. Two κ∞ of DP are corrected: see the errata. */
const PRINTED = {
  bernstein: [
    ["2.30e-3", "2.19e-3", "5.1883e+2"],
    ["3.43e-4", "3.23e-4", "3.9690e+3"],
    ["5.10e-5", "4.78e-5", "2.5264e+4"],
  ],
  "said-ball": [
    ["8.28e-4", "8.28e-4", "1.7361e+3"],
    ["2.17e-4", "1.97e-4", "6.5610e+3"],
    ["1.04e-5", "1.03e-5", "1.3949e+5"],
  ],
  dp: [
    ["3.23e-4", "3.20e-4", "4.6694e+3"],
    ["1.92e-5", "1.11e-5", "1.6080e+5"],
    ["3.54e-7", "2.77e-7", "4.7434e+6"],
  ],
};

function square(family, degree) {
  const factor = { family, params: { nodes: range(1, degree + 1).map((i) => i / (degree + 2)) } };
  return { family: "kronecker", params: { factors: [factor, factor] } };
}

const QUANTITIES = {
  λ_min: () => ({ problem: "eigenvalues", indices: [0] }),
  σ_min: (degree) => ({ problem: "singular-values", indices: [(degree + 1) ** 2 - 1] }),
  "κ∞": () => ({ problem: "condition-infinity" }),
};

async function run() {
  const [lines, rows] = [[], []];
  for (const [family, printedRows] of Object.entries(PRINTED)) {
    for (const [k, printed] of printedRows.entries()) {
      const degree = k + 3;
      for (const [column, [name, fields]] of Object.entries(QUANTITIES).entries()) {
        const label = `${name}, ${family}, degree ${degree}`;
        const errors = await compare({ ...square(family, degree), ...fields(degree) });
        const value = Number([errors.expect].flat()[0]).toExponential(printed[column].indexOf("e") - 2);
        if (value !== printed[column]) throw new Error(`${label} is ${value}, not ${printed[column]}`);
        lines.push({ label, ...errors });
      }
      rows.push([family, degree, ...printed]);
    }
  }
  const titles = ["basis", "degree", ...Object.keys(QUANTITIES)];
  const columns = titles.map((title, k) => ({ title, cell: (row) => row[k], isNumeric: k > 0 }));
  const { errors } = await compare({ ...square("dp", 11), problem: "singular-values" });
  const plot = errorPlot({
    title: "Singular values of A ⊗ A for the DP basis of degree 11",
    x: "index, from the largest singular value",
    series: { lastbit: errors.ours, conventional: errors.conventional },
  });
  return { lines, tables: [table(columns, rows)], plots: [plot] };
}

export default {
  title: "Tensor products of normalized bases",
  source: "J. Delgado, H. Orera and J. M. Peña, *Optimal properties of tensor product of B-bases*",
  setting: `Tables 1 and 2: A ⊗ A for a basis of degree m at the nodes i/(m + 2), i = 1, …, m + 1. The paper works with 100 digits
and has no algorithm in doubles, so it publishes values and no errors. The second table holds those values, which the
oracle confirms to every printed digit, but for the two in the errata. Tables 3 and 4 use random weights that are not given.`,
  run,
  errata: [
    {
      where: "The DP basis of odd degree m, and Table 2",
      text: `The exponents in the bracket of the two middle functions are (m + 1)/2, not (m + 1)/2 + 1: as printed the basis does
not sum to 1. Table 2 was computed with the faulty basis. Its 7.1797e3 and 6.0028e6 should be 4.6694e3 and 4.7434e6, and
its conclusion stands.`,
      command: "truth - --digits 5",
      input: { ...square("dp", 3), problem: "condition-infinity" },
      prints: "4.6694e3",
    },
  ],
};
