import { expect, test } from "vitest";
import { check, truth } from "../../../properties/index.js";
import { expm, markovChain, stationary } from "../../../src/index.js";
import { expectClose, expectRefusal, range, table } from "../accuracy.js";

const twoStates = (a, b) => [
  [0, a],
  [b, 0],
];

test("the stationary vector has exact zeros at transient states, wherever they stand", () => {
  const rates = [
    [0, 0, 1, 0],
    [0, 0, 0, 3],
    [5, 1, 0, 0],
    [0, 1, 0, 0],
  ];
  expect(stationary(markovChain(rates))).toEqual([0, 0.25, 0, 0.75]);
  expect(stationary(markovChain([[0]]))).toEqual([1]);
});

test("two closed classes leave it open, in both layers", async () => {
  const offDiagonal = [
    [0, 1, 1],
    [0, 0, 0],
    [0, 0, 0],
  ];
  expectRefusal(() => stationary(markovChain(offDiagonal)), "outside-domain", "not unique");
  const { error } = await truth({ family: "markov-chain", params: { offDiagonal }, problem: "stationary" });
  expect(error).toMatchObject({ code: "outside-domain" });
});

test("rates may be huge or subnormal, but a probability may not underflow", () => {
  expect(stationary(markovChain(twoStates(5e-324, 1.5e-323)))).toEqual([0.75, 0.25]);
  expectClose(
    stationary(markovChain(table(3, 3, (i, j) => (i === j ? 0 : 1.7e308)))),
    [1 / 3, 1 / 3, 1 / 3],
    1,
  );
  expectRefusal(() => stationary(markovChain(twoStates(1e-300, 1e300))), "out-of-range", "1.0e-600");
});

test("a Poisson process has its far tail, and a transition matrix gains e^t", () => {
  const [first] = expm(markovChain(table(20, 20, (i, j) => (j === i + 1 ? 1 : 0))), 2 ** -10);
  const poisson = (k) => range(k).reduce((p, i) => p / 1024 / (i + 1), Math.exp(-(2 ** -10)));
  expectClose(first.slice(0, 19), range(19).map(poisson), 40);
  const [cosh, sinh] = [Math.cosh(700), Math.sinh(700)];
  expectClose(
    expm(markovChain(twoStates(1, 1), "transition"), 700),
    [
      [cosh, sinh],
      [sinh, cosh],
    ],
    4,
  );
  expect(expm(markovChain(twoStates(1, 2)), 0)).toEqual([
    [1, 0],
    [0, 1],
  ]);
});

test("the error does not grow with the rates", async () => {
  expectClose(
    expm(markovChain(twoStates(1e300, 3e300)), 1e300),
    [
      [0.75, 0.25],
      [0.75, 0.25],
    ],
    16,
  );
  const offDiagonal = [
    [0, 1e150, 0],
    [3e150, 0, 1e-150],
    [1e-150, 0, 0],
  ];
  const record = { family: "markov-chain", params: { offDiagonal }, problem: "exp", t: 1e150 };
  expect(await check(record)).toMatchObject({ passed: true });
});

test("a slow leak beside fast rates does not drift in a thousand squarings", async () => {
  const [fast, slow] = [2 ** 500, 2 ** -500];
  for (const back of [1.1, 1.3, 1.7, 1.9]) {
    const offDiagonal = [
      [0, 1.2 * fast, 0],
      [back * fast, 0, 1.4 * slow],
      [0, 0, 0],
    ];
    const record = { family: "markov-chain", params: { offDiagonal }, problem: "exp", t: 80 * fast };
    expect(await check(record)).toMatchObject({ passed: true });
  }
});

test("an entry that underflows or overflows is refused", () => {
  expectRefusal(
    () => expm(markovChain(twoStates(1, 0)), 1000),
    "out-of-range",
    "exp[0][0] is about 5.1e-435",
  );
  expectRefusal(
    () => expm(markovChain(twoStates(1e300, 0)), 1e300),
    "out-of-range",
    "exp[0][0] is far outside",
  );
  expectRefusal(() => expm(markovChain(twoStates(1, 1), "transition"), 1e300), "out-of-range", "far outside");
});

test("bad input is named", () => {
  expectRefusal(
    () =>
      markovChain([
        [-1, 1],
        [1, -1],
      ]),
    "invalid-input",
    "offDiagonal[0][0]",
  );
  expectRefusal(() => markovChain(twoStates(1, -1)), "outside-domain", "offDiagonal[1][0]");
  expectRefusal(
    () => markovChain(twoStates(2, 1), "transition"),
    "outside-domain",
    "the sum of offDiagonal[0]",
  );
  expectRefusal(() => markovChain([[0, 1]]), "invalid-input", "square");
  expectRefusal(() => expm(markovChain([[0]]), -1), "outside-domain", "t must be at least 0");
  expectRefusal(() => stationary([[0]]), "invalid-input", "offers stationary");
});
