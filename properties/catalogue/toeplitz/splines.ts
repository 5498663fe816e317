/** What the B-spline families share. */
import fc from "fast-check";
import type { Rational } from "../../../oracle/numbers/real.js";
import { mapBand } from "../../../oracle/toeplitz/inertia/band.js";
import { bandMatrix } from "../../../oracle/toeplitz/inertia/multiplicity.js";
import { countedMatrix } from "../../../oracle/toeplitz/inertia/spectrum.js";
import {
  type SplineEntry,
  type SplineParams,
  splineBand,
  splineSymbol,
} from "../../../oracle/toeplitz/spline.js";
import type { SplineMatrix } from "../../../src/index.js";
import type { SplineOperator } from "../../../src/toeplitz/spline/spline.js";
import type { Scope, Shapes } from "../../generators/shapes.js";
import { linearClaim } from "../declarations/claim.js";
import { about, defineFamily, type Family, type Methods, via } from "../declarations/family.js";
import { integer } from "../declarations/schema.js";
import type { Indexed } from "../matrix/fields.js";
import { decadesFor, largeOrder, sometimes } from "./orders.js";
import { countedProblems, symbolRules, THESIS, VECTOR_CLAIM, withVectorProblems } from "./problems.js";

export const splineFields = { n: integer(1), p: integer(1) };

/** A degree that order n allows, up to `most`. */
export function degreeFor(n: number, most: number): fc.Arbitrary<number> {
  return fc.integer({ min: 1, max: Math.min(n + 1, most) });
}

const ofDegree =
  (degree: (n: number) => fc.Arbitrary<number>): Shapes<SplineParams>[string] =>
  ({ n }) =>
    degree(n).map((p) => ({ n, p }));
const closedForm = ofDegree((n) => degreeFor(n, 2));

/** A count costs p³·log n, so high degrees come seldom, and at lower orders. */
function largeSplines(scope: Scope): fc.Arbitrary<SplineParams> {
  const draw = (min: number, max: number, most: number): fc.Arbitrary<SplineParams> =>
    fc
      .tuple(largeOrder(2, decadesFor(scope, most), scope), fc.integer({ min, max }))
      .map(([n, p]) => ({ n, p }));
  return sometimes(10, draw(4, Math.min(Math.max(scope.n - 2, 4), 8), 4), draw(1, 3, 12));
}

export const splineShapes = {
  shapes: {
    "closed-form": closedForm,
    "low-degree": ofDegree((n) => degreeFor(n, 5)),
    "any-degree": ofDegree((n) => degreeFor(n, 12)),
    "few-elements": ofDegree((n) => fc.nat(2).map((k) => Math.min(Math.max(n + 1 - k, 1), 12))),
  },
  shapesFor: { eigenvectors: { "closed-form": closedForm } },
  extremeShapesFor: { eigenvalues: { "large-order": largeSplines } },
};

export const SPLINE_CLAIM = linearClaim(0, 12, "observed");

export const splineMethods: Methods<SplineOperator> = {
  eigenvalues: {
    count: { compute: (a, { indices }: Indexed) => a.eigenvalues(indices), claim: SPLINE_CLAIM },
  },
  eigenvectors: {
    "closed-form": { compute: (a, { indices }: Indexed) => a.eigenvectors(indices), claim: VECTOR_CLAIM },
  },
  symbol: {
    "half-angle": {
      compute: (a, { angles }: { angles: number[] }) => angles.map((angle) => a.symbol(angle)),
      claim: linearClaim(0, 32, "observed"),
    },
  },
};

export function splineMatrixFamily(
  kind: keyof SplineEntry,
  summary: string,
  make: (n: number, p: number) => SplineMatrix,
): Family {
  const bandOf = (params: SplineParams) => mapBand(splineBand(params), (entry) => entry[kind]);
  const entries: Methods<SplineMatrix> = {
    matrix: { bernstein: { compute: (a) => a.expand(), claim: linearClaim(0, 1, "observed") } },
  };
  return defineFamily(splineFields, {
    summary,
    source: THESIS,
    example: { n: 9, p: 3 },
    size: ({ n }) => n,
    ...splineShapes,
    problems: [
      about(countedProblems, (params) => countedMatrix(bandOf(params))),
      {
        symbol: {
          ...symbolRules,
          truth: ({ p }, { angles }: { angles: Rational[] }) =>
            angles.map((angle) => splineSymbol(kind, p, angle)),
        },
      },
      about(withVectorProblems, (params) => bandMatrix(bandOf(params))),
    ],
    methods: [via({ ...splineMethods, ...entries }, ({ n, p }) => make(n, p))],
  });
}
