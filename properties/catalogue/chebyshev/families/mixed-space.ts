import fc from "fast-check";
import * as v from "valibot";
import { mixedSpace as exactSpace } from "../../../../oracle/chebyshev/exponential-spaces.js";
import { Rational } from "../../../../oracle/numbers/real.js";
import { type Root, spectralRadius } from "../../../../src/chebyshev/local-basis.js";
import { mixedSpace } from "../../../../src/index.js";
import { mathOf } from "../../../generators/draws.js";
import { listOfLength, scaled, signed, sometimesZero } from "../../../generators/numbers.js";
import { anyShape, chainShapes, type Shapes } from "../../../generators/shapes.js";
import { integer, listOf, real } from "../../declarations/schema.js";
import { type Accuracy, defineSpace, interval } from "../kind.js";
import { intervalShapes } from "../shapes.js";
import { spaceFamily } from "../space-family.js";

type Params = { roots: Root[]; interval: number[] };

/** The claim holds while the length of the interval times the largest root is at most this. */
const CLAIMED_REACH = 3;

const widthOf = ({ im, multiplicity }: Root): number => multiplicity * (im === 0 ? 1 : 2);

/** Takes drawn roots in turn while they fit in n dimensions, and gives the rest to the root 0. */
function rootsFrom(n: number, root: fc.Arbitrary<[re: number, im: number]>): fc.Arbitrary<Root[]> {
  return listOfLength(n - 1, fc.tuple(root, fc.integer({ min: 1, max: 3 }))).map((draws) => {
    const roots: Root[] = [];
    let room = n - 1;
    for (const [[re, im], multiplicity] of draws) {
      const isNew = [{ re: 0, im: 0 }, ...roots].every((other) => other.re !== re || other.im !== im);
      const drawn = { re, im, multiplicity };
      if (!isNew || widthOf(drawn) > room) continue;
      roots.push(drawn);
      room -= widthOf(drawn);
    }
    return [{ re: 0, im: 0, multiplicity: room + 1 }, ...roots];
  });
}

const size = scaled(-2, 1);
const zero = fc.constant(0);
const rootShapes: Shapes<Root[]> = {
  "algebraic-trigonometric": ({ n }) => rootsFrom(n, fc.tuple(zero, fc.nat(3))),
  exponential: ({ n }) => rootsFrom(n, fc.tuple(signed(size), zero)),
  spiral: ({ n }) => rootsFrom(n, fc.tuple(signed(size), sometimesZero(size))),
  "nearly-equal": ({ n }) =>
    rootsFrom(
      n,
      fc.tuple(
        scaled(-40, -10).map((gap) => 1 + gap),
        fc.nat(1),
      ),
    ),
};

const shapes: Shapes<Params> = chainShapes(rootShapes, (roots, scope) => {
  const radius = Math.max(1, ...roots.map(({ re, im }) => mathOf(scope).hypot(re, im)));
  return anyShape(intervalShapes(CLAIMED_REACH / radius), scope).map((ends) => ({ roots, interval: ends }));
});

const accuracy: Accuracy<Params> = {
  statement: "3ⁿε normwise",
  caveat: `not HRA; no claim where the length of the interval times the largest root is over ${CLAIMED_REACH}`,
  allowance: ({ roots, interval: [alpha, beta] }) => {
    const n = roots.reduce((sum, root) => sum + widthOf(root), 0);
    const isClaimed = (beta - alpha) * spectralRadius(roots) <= CLAIMED_REACH;
    return { measure: "normwise", epsilons: isClaimed ? 3 ** n : Number.POSITIVE_INFINITY };
  },
};

const root = v.object(
  { re: real, im: real, multiplicity: integer(1) },
  "is missing: a root has re, im and multiplicity",
);

export const mixed = defineSpace(
  { roots: listOf(root, "{re, im, multiplicity}"), interval },
  {
    summary:
      "the span of uˡ·e^(re·u), times cos(im·u) and sin(im·u) if im > 0, for distinct characteristic roots, the first of them 0",
    example: {
      roots: [
        { re: 0, im: 0, multiplicity: 2 },
        { re: 0, im: 1, multiplicity: 1 },
      ],
      interval: [0, 3],
    },
    shapes,
    dimension: ({ roots }) =>
      roots.reduce(
        (sum, { im, multiplicity }) => sum + multiplicity * (Rational.of(im.given).isZero ? 1 : 2),
        0,
      ),
    exact: (p) => exactSpace(p.roots, p.interval),
    inDoubles: { space: (p) => mixedSpace(p.roots, p.interval), matrix: accuracy, basisValues: accuracy },
  },
);

export default spaceFamily(mixed);
