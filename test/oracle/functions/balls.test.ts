import { expect, test } from "vitest";
import { ballRows } from "../../../oracle/algebra/routes.js";
import { entrywise } from "../../../oracle/ball-matrices/arithmetic.js";
import { byScalingAndSquaring } from "../../../oracle/ball-matrices/exponential.js";
import { fixedPoint, toBalls, toFixed } from "../../../oracle/ball-matrices/fixed-point.js";
import { squareRoot } from "../../../oracle/ball-matrices/functions.js";
import { byInverseScaling } from "../../../oracle/ball-matrices/logarithm.js";
import { byDenmanAndBeavers } from "../../../oracle/ball-matrices/square-root.js";
import { Ball } from "../../../oracle/numbers/ball.js";
import { exp, log, sqrt } from "../../../oracle/numbers/elementary.js";
import { attempt } from "../../../oracle/numbers/rising.js";
import { similar, thirds } from "./matrices.js";

const RINGS = {
  entrywise: (algorithm, a, precision) => algorithm(entrywise, a, precision),
  "fixed point": (algorithm, a, precision) =>
    toBalls(algorithm(fixedPoint, toFixed(a, precision), precision)),
};

const CASES = Object.entries(RINGS).flatMap(([ring, run]) => [
  ["exp", ring, run, byScalingAndSquaring, exp],
  ["sqrt", ring, run, byDenmanAndBeavers, sqrt],
  ["log", ring, run, byInverseScaling, log],
]);

function holds(ball, value): boolean {
  const [outer, inner] = [ball.enclosure(), value.enclose(400)];
  return outer.lower.compare(inner.lower) <= 0 && outer.upper.compare(inner.upper) >= 0;
}

test.each(CASES)(
  "%s in %s holds the truth at any precision, and is tight",
  (_name, _ring, run, algorithm, scalar) => {
    const values = thirds(4);
    const truth = similar(values.map((x) => scalar(x))).flat();
    let answered = 0;
    for (let precision = 8; precision <= 200; precision += 6) {
      const balls = attempt(
        (bits) => run(algorithm, ballRows(similar(values), bits), bits),
        precision,
      )?.flat();
      if (!balls) continue;
      answered++;
      expect(balls.every((ball, k) => holds(ball, truth[k]))).toBe(true);
      expect(Math.max(...balls.map((ball) => ball.radiusTop))).toBeLessThan(64 - precision);
    }
    expect(answered).toBeGreaterThan(22);
  },
);

test.each(CASES)("%s in %s carries the radii of its argument", (_name, _ring, run, algorithm, scalar) => {
  const moved = thirds(4).map((x, k) => x.plus((-1) ** k * 2 ** -81));
  const wide = ballRows(similar(thirds(4)), 200).map((row) =>
    row.map((x) => x.minus(new Ball(0n, 1, -78), 200)),
  );
  const truth = similar(moved.map((x) => scalar(x))).flat();
  expect(
    run(algorithm, wide, 200)
      .flat()
      .every((ball, k) => holds(ball, truth[k])),
  ).toBe(true);
});

test("no root is proved for an eigenvalue on the cut", () => {
  const a = ballRows(similar(thirds(4).map((x) => x.minus(0.9))), 128);
  expect(attempt((bits) => squareRoot(a, bits), 128)).toBeUndefined();
});
