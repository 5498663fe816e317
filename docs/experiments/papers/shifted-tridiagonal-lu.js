import { table } from "../../../dist/runner/reports/table.js";
import { certified, computed, largest, relativeErrors } from "../experiment.js";

const matrix = {
  family: "tridiagonal",
  params: { subdiagonal: [1], diagonal: [0, 1 - 1e-16], superdiagonal: [1], shift: -1e-16 },
};

async function run() {
  const { l, u } = await certified({ ...matrix, problem: "lu" });
  const { condC, condB } = await certified({ ...matrix, problem: "lu-condition" });
  const growth = (Math.abs(u[1]) + Math.abs(l[0])).toPrecision(3);
  if (Number(growth) !== 2e16) throw new Error(`the growth is ${growth}, not the published 2e16`);
  const rows = [
    ["|u₂| + |l₁b₁|", "2e+16", growth],
    ["condC", "–", Number(condC.max).toPrecision(3)],
    ["condB", "–", Number(condB.max).toPrecision(3)],
  ];
  const columns = ["quantity", "published", "oracle"].map((title, k) => ({ title, cell: (row) => row[k] }));
  const lines = [];
  for (const method of ["shift-first", "shift-last", "compensated"]) {
    const factors = await computed({ ...matrix, problem: "lu", method });
    const ours = largest(relativeErrors([factors.l, factors.u], [l, u]));
    lines.push({ label: `l and u, ${method}`, ours });
  }
  return { lines, tables: [table(columns, rows)] };
}

export default {
  title: "Shifted tridiagonal LU",
  source: "C. Brittin and M. I. Bueno, *Numerical properties of shifted tridiagonal LU factorizations*",
  setting: `The paper's one example: diagonal (0, 1 − 10⁻¹⁶), ones beside it, and the shift −10⁻¹⁶. The factors grow so
much that no small backward error exists. They are well conditioned all the same, and come out accurate.`,
  run,
  errata: [
    {
      where: "After Definition 3.1",
      text: `A pivot is a ratio of two leading minors, not a leading minor. The second difference matrix of order 3 has
the minors 2, 3 and 4.`,
      command:
        "truth tridiagonal --subdiagonal=-1,-1 --diagonal 2,2,2 --superdiagonal=-1,-1 --problem lu --exact",
      prints: '"u":["2","3/2","4/3"]',
    },
  ],
};
