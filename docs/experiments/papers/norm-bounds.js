import { table } from "../../../dist/runner/reports/table.js";
import { certified, computed } from "../experiment.js";

const rows = (text) => text.split(";").map((row) => row.trim().split(" "));
const changed = (a, i, j, entry) => a.with(i, a[i].with(j, entry));

const A = [
  "-7 1 -0.2 2; 7 88 2 -3; 2 0.5 13 -2; 0.5 3 1 6",
  "8 1 -0.2 3.3; 7 13 2 -3; -1.3 6.7 13 -2; 0.5 3 1 6",
  "21 -9.1 -4.2 -2.1; -0.7 9.1 -4.2 -2.1; -0.7 -0.7 4.9 -2.1; -0.7 -0.7 -0.7 2.8",
  "5 1 0.2 2; 1 21 1 -3; 2 0.5 6.4 -2; 0.5 -1 1 9",
  "6 -3 -2; -1 11 -8; -7 -3 10",
  "8 -0.5 -0.5 -0.5; -9 16 -5 -5; -6 -4 15 -3; -4.9 -0.9 -0.9 6",
].map(rows);

const CHANGES = [
  [0, 2, "-3.9"],
  [2, 0, "-11"],
  [1, 3, "-4.2"],
  [3, 2, "15"],
  [1, 1, "9"],
  [1, 0, "-31.9"],
];
const A_HAT = A.map((a, k) => changed(a, ...CHANGES[k]));

const B_PI = [
  ["A₁(8)", "80 -79 0; -79 80 0; 2 3 3", "19/50 19/50 6/25"],
  [
    "M₁(21/25)",
    "3.36 0.84 0 -0.84; 0.84 5.04 0 0; 0 0.84 3.36 -0.84; 0.84 0 -0.84 5.88",
    "7/24 7/24 1/4 1/6",
  ],
  ["M₂(8/9)", "24/9 8/9 -8/9; 24/9 80/9 24/9; -8/9 8/9 24/9", "3/8 3/8 1/4"],
  ["M₃(1/2)", "1.5 0.5 0 0; 0.25 2 0 -0.25; 0.25 0.5 1.5 -0.25; 0.25 0.5 -0.25 1.5", "9/24 7/24 1/6 1/6"],
].map(([name, entries, pi]) => ({ name, entries: rows(entries), pi: pi.split(" ") }));

const named = (letter, matrices) =>
  matrices.map((entries, k) => ({ name: `${letter}${"₁₂₃₄₅₆"[k]}`, entries }));

const NORM = { problem: "inverse-norm" };
const bound = (method) => ({ problem: "inverse-norm-bound", method });
const LCP = { problem: "lcp-bound", method: "b-pi" };

// A row has its label, its question, and the printed figures. "printed→right" is a misprint, and "–" is not printed.
const TABLES = [
  {
    matrices: named("A", A),
    rows: [
      ["‖A⁻¹‖∞", NORM, "0.1921 0.2390 0.8759 0.2707 1.1519 0.4474"],
      ["kolotilina", bound("kolotilina"), "0.2632 0.5365→0.5366 0.9676 0.5556 1.4138 0.4928"],
      ["gao", bound("gao"), "0.2505 0.5365→0.5366 0.9676 0.5038 1.4138 0.4928"],
      ["scaled-varah", bound("scaled-varah"), "0.6398 1.4406 1.5527 0.7264 1.2974 1.2893"],
      ["scaled-kolotilina", bound("scaled-kolotilina"), "0.4992 0.7422 1.0632 0.5596 1.2809 1.2893"],
      ["best", bound("best"), "– – – – – –"],
    ],
  },
  {
    matrices: named("Â", A_HAT),
    rows: [
      ["‖A⁻¹‖∞", NORM, "0.2385 0.9827→0.3844 1.0997 0.2848 2.4545 0.9144"],
      ["kolotilina", bound("kolotilina"), "10.0000 16.2005 5.5357 8.7889 7.0000 266.0000"],
      ["gao", bound("gao"), "0.3979 16.2005 5.5357 8.7889 7.0000 266.0000"],
      ["scaled-varah", bound("scaled-varah"), "1.2345 2.2098 2.3120 17.0569 5.5208 2.6020"],
      ["scaled-kolotilina", bound("scaled-kolotilina"), "0.6144 1.2071 1.6377 3.1074 5.5208 2.6020"],
      ["best", bound("best"), "– – – – – –"],
    ],
  },
  {
    matrices: named("A", A).slice(2, 4),
    rows: [
      ["least singular value", { problem: "singular-values", indices: [3], only: "truth" }, "1.0943 4.2327"],
      [
        "its bound, scaled-varah",
        { problem: "singular-value-bound", method: "scaled-varah" },
        "0.3357 0.8680",
      ],
    ],
  },
  {
    matrices: B_PI,
    rows: [
      ["‖A⁻¹‖∞", NORM, "2.0000 0.40668 0.8839 1.0333"],
      ["b-pi, given π", { ...bound("b-pi"), hasPi: true }, "30.083 10.4167 10.1250 17.500"],
      [
        "b-pi-kolotilina, given π",
        { ...bound("b-pi-kolotilina"), hasPi: true },
        "27.226 10.4167 10.1250 17.500",
      ],
      ["b-pi", bound("b-pi"), "7.0000 4.4025 4.1720 7.0200"],
      ["b-pi-kolotilina", bound("b-pi-kolotilina"), "7.0000 4.4025 4.1720 7.0200"],
      ["LCP constant", { problem: "lcp-constant" }, "– – – –"],
      ["LCP b-pi, given π", { ...LCP, hasPi: true }, "30.083 10.4167 10.1250 17.500"],
      ["LCP b-pi", LCP, "7.0000 5.5882 4.1720 7.0200"],
    ],
  },
];

/** The figure to as many decimals as are printed. A bound must come out so in both layers. */
async function cell({ name, entries, pi }, { hasPi, ...question }, printed) {
  const record = { family: "dense", params: { entries }, ...question, ...(hasPi && { pi }) };
  const [misprint, right] = printed.includes("→") ? printed.split("→") : [undefined, printed];
  const values = [await certified(record), ...(question.method ? [await computed(record)] : [])];
  const texts = values.map((value) => Number(value).toFixed(right.split(".")[1]?.length ?? 4));
  if (right !== "–" && texts.some((text) => text !== right)) {
    throw new Error(`${question.method ?? question.problem} of ${name} is ${texts}, not ${right}`);
  }
  return misprint ? `**${texts[0]}** (printed ${misprint})` : texts[0];
}

async function run() {
  const tables = [];
  for (const { matrices, rows: questions } of TABLES) {
    const lines = await Promise.all(
      questions.map(async ([label, question, printed]) => [
        label,
        ...(await Promise.all(matrices.map((matrix, k) => cell(matrix, question, printed.split(" ")[k])))),
      ]),
    );
    const titles = ["", ...matrices.map(({ name }) => name)];
    tables.push(
      table(
        titles.map((title, k) => ({ title, cell: (line) => line[k], isNumeric: k > 0 })),
        lines,
      ),
    );
  }
  return { tables };
}

const flag = (entries) => `--entries ${entries.map((row) => row.join(",")).join(";")}`;

export default {
  title: "Bounds for inverses and for linear complementarity problems",
  source: "H. Orera, *Numerical methods and accurate computations with structured matrices*",
  setting: `These figures are values, not errors. Each agrees with the thesis in every printed decimal, but for those in
bold. The scaled bounds have t = ½. The thesis has neither the rows "best" nor the LCP constant. Its rows with tuned
parameters are left out, as it does not print the parameters, and so are the LCP bounds that it quotes from others.`,
  run,
  errata: [
    {
      where: "The LCP bound with a parameter ε (Theorem 5 of the article on B_π^R-matrices)",
      text: `It is false. This matrix with π = (½, ½) and ε = 15/32 in the last column meets its hypotheses, and it gives
32/15, which is under the true constant. Its numerator needs π_j − ε for π_j. Theorem 6, the method \`b-pi\`, holds.`,
      command: "truth dense --entries 1,0;3/8,5/8 --problem lcp-constant --exact",
      prints: '"expect":"11/5"',
    },
    {
      where: "Corollary 3.3 of the article on Nekrasov bounds",
      text: `With the parameters of Theorem 2.1 it is false, as nothing caps the first of them. For diag(1, 10) and
ε = (10, 10) it gives 1/10, where the norm is 1. It needs ε₁ ≤ Δ₁, which the method \`scaled-simple\` checks.`,
      command:
        "truth dense --entries 1,0;0,10 --problem inverse-norm-bound --method scaled-simple --epsilons 10,10",
      prints: "a scale greater than 1",
      status: 2,
    },
    {
      where: "Varah's bound",
      text: "The inequality is not strict: the identity attains it.",
      command: "truth dense --entries 1,0;0,1 --problem inverse-norm-bound --method varah --exact",
      prints: '"expect":"1"',
    },
    {
      where: "Theorems 3, 4 and 6 on B_π^R-matrices",
      text: "They need an order of at least 2. At order 1 with π = 1 they give 0.",
      command: "truth dense --entries 1 --problem inverse-norm-bound --method b-pi",
      prints: "at least 2",
      status: 2,
    },
    {
      where: "Positive combinations of B_π^R-matrices",
      text: `Both must have the same row sums R. [[3, −1], [9, 8]] and [[2, 8], [−1, 2]] are each in the class, and their sum
has a negative determinant.`,
      command: "truth dense --entries 5,7;8,10 --problem determinant --exact",
      prints: '"expect":"-6"',
    },
    {
      where: "The algorithm for the scaling",
      text: `It rescales only when wᵢ > εᵢ, so a tie leaves a margin of 0 and the bound divides by it. lastbit keeps
wᵢ ≤ εᵢ/2, which changes nothing in the tables.`,
      command: "truth dense --entries 1,0;1,1 --problem nekrasov-scaling --exact",
      prints: '["1/4","1/2"]',
    },
    {
      where: "Table 4 of the article on Nekrasov bounds",
      text: "The norm of the inverse of Â₂ is 0.3844. The printed 0.9827 is that of its comparison matrix.",
      command: `truth dense ${flag(A_HAT[1])} --problem inverse-norm --digits 4`,
      prints: '"expect":"3.844e-1"',
    },
    {
      where: "The matrix A₁(m)",
      text: "Its first row must be (10m, −10m + 1, 0) for the tables to come out. As printed, it is no P-matrix.",
      command: "truth dense --entries 80,-80,1;-79,80,0;2,3,3 --problem determinant --exact",
      prints: '"expect":"-157"',
    },
  ],
};
