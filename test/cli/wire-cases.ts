/** Cases that show whether a language's adapter keeps every bit, and the layout of a matrix. */

/** A_i,i = x_i, so the eigenvalues are the inputs: a program that returns them shows every bit of the wire. */
export const awkward = [
  5e-324,
  1.8e-21,
  0.1,
  0.30000000000000004,
  1 + 2 ** -52,
  2 ** 53 + 2,
  Number.MAX_VALUE,
];
for (let x = 0.7; awkward.length < 200; x = 3.99 * x * (1 - x))
  awkward.push(x * 10 ** (awkward.length - 100));
awkward.sort((a, b) => a - b);
export const echo = {
  family: "bidiagonal",
  params: { diagonal: awkward, superdiagonal: awkward.slice(1) },
  problem: "eigenvalues",
  tolerance: 0,
};

const rectangle = {
  family: "dense",
  params: {
    entries: [
      [1, 2, 3],
      [4, 5, 7],
    ],
  },
};
export const layoutCases = [
  { ...rectangle, problem: "matrix" },
  { ...rectangle, problem: "minor", rows: [0, 1], columns: [0, 2] },
  { ...rectangle, problem: "multiply", vector: [1, 0, 2] },
  {
    family: "dense",
    params: {
      entries: [
        [0, -2],
        [2, 0],
      ],
    },
    problem: "eigenvalues",
  },
  { family: "dense", params: { entries: [[3]] }, problem: "matrix" },
];

/** For each record of `check`: true, or why not. */
export const outcomes = (records) =>
  records.map(({ passed, reason, error }) => error?.message ?? reason ?? passed);
