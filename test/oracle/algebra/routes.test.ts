import fc from "fast-check";
import { expect, test } from "vitest";
import { bareissDeterminant, bareissSolution, fractionFree } from "../../../oracle/algebra/bareiss.js";
import { determinantOf, factor, solutionOf } from "../../../oracle/algebra/crout.js";
import { ballField } from "../../../oracle/algebra/fields.js";
import { bd, determinant, inverse, rank } from "../../../oracle/algebra/index.js";
import { Layout } from "../../../oracle/algebra/layout.js";
import { modularDeterminant, modularProfile, modularSolution } from "../../../oracle/algebra/modular.js";
import {
  primitiveDeterminant,
  primitiveEchelon,
  primitiveSolution,
} from "../../../oracle/algebra/primitive.js";
import { modulus } from "../../../oracle/algebra/residues.js";
import { ballRows } from "../../../oracle/algebra/routes.js";
import { Matrix } from "../../../oracle/matrix.js";
import { Rational } from "../../../oracle/numbers/real.js";
import { attempt } from "../../../oracle/numbers/rising.js";
import { inOvertime } from "../overtime.js";
import {
  exactly,
  expand,
  expectEnclosed,
  grid,
  hilbert,
  holds,
  laplace,
  matrixOf,
  outcome,
  shapes,
  squares,
  tabulate,
  text,
  times,
  unit,
} from "./matrices.js";

const primitive = (rows, layout) => primitiveEchelon(rows, layout, Number.POSITIVE_INFINITY);
const ROUTES = {
  bareiss: { determinant: bareissDeterminant, solution: bareissSolution, profile: fractionFree },
  residues: { determinant: modularDeterminant, solution: modularSolution, profile: modularProfile },
  "primitive rows": {
    determinant: (rows, layout) => primitiveDeterminant(primitive(rows, layout), layout),
    solution: (rows, layout) => primitiveSolution(primitive(rows, layout), layout),
    profile: primitive,
  },
};

/** Multiples of the first primes make the first residues lie. */
const unlucky = BigInt(modulus(0).prime) * BigInt(modulus(1).prime);
const integers = fc.constantFrom(
  fc.bigInt(-1n, 1n),
  fc.bigInt(-1n, 1n).map((k) => k * unlucky),
  fc.oneof(fc.bigInt(-2n, 2n), fc.constant(unlucky)),
  fc.bigInt(-(1n << 90n), 1n << 90n),
);
const rationals = (rows) => rows.map((row) => row.map((x) => Rational.of(x)));

test.each(Object.entries(ROUTES))("%s alone give determinants and solutions", (_, route) => {
  const systems = fc.tuple(shapes(6), integers).chain(([[n], entry]) => grid(entry, n, n + 2));
  fc.assert(
    fc.property(systems, (system) => {
      const n = system.length;
      const a = system.map((row) => row.slice(0, n));
      const truth = laplace(rationals(a));
      expect(text(route.determinant(a, new Layout(n, n)))).toBe(text(truth));
      const x = outcome(() => route.solution(system, new Layout(n, n, 2)));
      if (truth.isZero) return x === "singular";
      const image = times(
        rationals(a),
        tabulate(n, 2, (i, j) => x[2 * i + j]),
      );
      expect(text(image)).toEqual(system.map((row) => row.slice(n).map(String)));
    }),
  );
});

test("all routes find the same pivot columns, and rows that go with them", () => {
  fc.assert(
    fc.property(
      fc.tuple(shapes(5), integers).chain(([[m, n], entry]) => grid(entry, m, n)),
      (a) => {
        const profiles = Object.values(ROUTES).map((route) =>
          route.profile(a, new Layout(a.length, a[0].length)),
        );
        for (const { rows, columns } of profiles) {
          expect(columns).toEqual(profiles[0].columns);
          expect(laplace(rationals(rows.map((i) => columns.map((j) => a[i][j])))).isZero).toBe(false);
        }
        expect(rank(matrixOf(a))).toBe(profiles[0].columns.length);
      },
    ),
  );
});

test("balls hold the exact answers at very low precision", () => {
  let judged = 0;
  fc.assert(
    fc.property(squares(4), fc.integer({ min: 8, max: 30 }), (rows, precision) => {
      const [n, field, truth] = [rows.length, ballField(precision), laplace(rows)];
      const system = ballRows(
        rows.map((row, i) => [...row, ...unit(n)[i]]),
        precision,
      );
      const factors = factor(field, system, new Layout(n, n, n));
      const ball = attempt(() => determinantOf(field, factors, n), precision);
      if (!ball) return;
      expect(holds(ball.enclosure(), truth)).toBe(true);
      if (truth.isZero) return;
      judged++;
      const exact = exactly(inverse(matrixOf(rows))).flat();
      return solutionOf(field, factors, n).every((x, k) => holds(x.enclosure(), exact[k]));
    }),
    { numRuns: 200 },
  );
  expect(judged).toBeGreaterThan(50);
});

test("a band gives the answers of the same matrix in full", () => {
  const entries = fc.constantFrom(fc.constantFrom(0, 1, -1, 2), fc.constantFrom(0, 0.1, 3e40, -7, 1e-9));
  fc.assert(
    fc.property(
      entries.chain((entry) => grid(entry, 16, 4)),
      fc.nat(3),
      (diagonals, below) => {
        const band = new Matrix(16, 16, (i, j) => Rational.of(diagonals[i][j - i + below]), {
          below,
          above: 3 - below,
        });
        const full = Matrix.fromRows(band.toRows());
        expect(rank(band)).toBe(rank(full));
        const truth = determinant(full).exact();
        expectEnclosed([determinant(band)], [truth]);
        expect(text(determinant(band))).toBe(text(truth));
        if (!truth.isZero) expectEnclosed(inverse(band), exactly(inverse(full)));
      },
    ),
    { numRuns: 20 },
  );
});

test("larger matrices, with structure and without, take their own routes to the same answers", () => {
  const n = 20;
  const noise = tabulate(n, n, (i, j) => Rational.of(Math.sin(1 + i * i * n + j * j * j)));
  for (const rows of [hilbert(n), noise]) {
    const a = matrixOf(rows);
    const [inverted, decomposition] = [exactly(inverse(a)), exactly(bd(a))];
    expect(text(times([rows[3]], inverted))).toEqual(text([unit(n)[3]]));
    expectEnclosed(bd(a), decomposition);
    expect(text(determinant(a))).toBe(
      text(decomposition.reduce((total, row, i) => total.times(row[i]), Rational.ONE)),
    );
    expect(
      rank(
        matrixOf(
          rows.with(
            7,
            rows[2].map((x, j) => x.plus(rows[9][j])),
          ),
        ),
      ),
    ).toBe(n - 1);
  }
  const corner = noise.slice(0, 8).map((row) => row.slice(0, 7));
  expect(text(expand(exactly(bd(matrixOf(corner)))))).toEqual(text(corner));
});

test("the time limit stops an elimination", () => {
  expect(() => inOvertime(() => determinant(matrixOf(hilbert(9))).exact())).toThrow("time limit");
});
