import { table } from "../../../dist/runner/reports/table.js";
import { certified, computed } from "../experiment.js";

/** Dimension 2, with ½ and 20 on the diagonal, and 1 wherever exactly one index is 0. */
function example(m, indices = []) {
  if (indices.length < m) return [0, 1].map((j) => example(m, [...indices, j]));
  return { 0: 20, 1: 1, [m]: 0.5 }[indices.filter((j) => j === 0).length] ?? 0;
}

async function answer(m, problem) {
  const record = { family: "tensor", params: { entries: example(m) }, problem, pi: ["1/10", "9/10"] };
  const [ours, truth] = [await computed(record), await certified(record)];
  if (JSON.stringify(ours) !== JSON.stringify(truth))
    throw new Error(`the layers differ on ${problem} at order ${m}`);
  return truth;
}

const holding = (flags) =>
  Object.keys(flags)
    .filter((key) => flags[key])
    .join(", ");

async function run() {
  const rows = [];
  for (const m of [3, 4]) {
    const classes = await answer(m, "tensor-classes");
    if (!classes.bPi || classes.mb) throw new Error(`the example of order ${m} is ${holding(classes)}`);
    rows.push([String(m), holding(classes), holding(await answer(m, "tensor-guarantees"))]);
  }
  return {
    tables: [
      table(
        ["order", "classes", "guarantees"].map((title, k) => ({ title, cell: (row) => row[k] })),
        rows,
      ),
    ],
  };
}

export default {
  title: "B_π^R-tensors",
  source: "H. Orera, *Numerical methods and accurate computations with structured matrices*",
  setting:
    "The two tensors of Example 3.6, with π = (1/10, 9/10). As the thesis says, each is B_π^R and not an MB-tensor.",
  run,
  errata: [
    {
      where: "Proposition 3.5",
      text: `A strictly diagonally dominant Z-tensor is a B_π^R-tensor, or a strong M-tensor, only if its diagonal is
positive. Minus the identity is neither.`,
      command: "truth -",
      input: {
        family: "tensor",
        params: {
          entries: [
            [
              [-1, 0],
              [0, 0],
            ],
            [
              [0, 0],
              [0, -1],
            ],
          ],
        },
        problem: "tensor-classes",
      },
      prints: '"z":true,"dd":true,"sdd":true,"bPi":false,"bPi0":false,"b":false,"b0":false,"strongM":false',
    },
    {
      where: "The decomposition of a symmetric tensor",
      text: `The maximum over a row must leave out the diagonal entry alone. As printed it also leaves out an entry such as
a₁₂₂, which here is the only positive one of the first row and sets its level.`,
      command: "truth - --exact",
      input: {
        family: "tensor",
        params: { entries: example(3) },
        problem: "symmetric-split",
        pi: ["1/10", "9/10"],
      },
      prints: '"levels":["1000/81","1000/81"]',
    },
  ],
};
