import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { withLimits } from "../../../oracle/limits.js";
import { Rational } from "../../../oracle/numbers/real.js";

import { sharpness } from "../../../oracle/polynomials/root-finder.js";
import { fixedPointPolynomial } from "../../../oracle/spectra/characteristic/fixed-point.js";
import { singularValueBounds } from "../../../oracle/spectra/characteristic/singular-bounds.js";
import { ballAround, partsOf } from "../../../oracle/spectra/eigenvalues.js";
import {
  characteristicPolynomial,
  eigenvalues,
  eigenvectors,
  singularValues,
  singularVectors,
} from "../../../oracle/spectra/index.js";
import { vectorByElimination } from "../../../oracle/spectra/vectors/elimination.js";
import { digits, holds, matrix, near, range, real, squares, tabulated } from "./fixtures.js";

/** "r" for a real component, "i" for an imaginary one, "0" for zero and "c" for any other. */
const patternOf = (vector) =>
  vector
    .map(partsOf)
    .map(({ re, im }) => "0ric"[Number(digits(re) !== "0") + 2 * Number(digits(im) !== "0")])
    .join("");

/** Far fewer bits than the separation bound would need. */
const patternsOf = (a, indices?) =>
  withLimits({ bits: 8192 }, () => eigenvectors(a, { indices }).map(patternOf));

const circulant = (row, change = (_i, _j) => Rational.ZERO) =>
  tabulated(row.length, (i, j) => change(i, j).plus(row[(j - i + row.length) % row.length]));
const ROW = [0.3, 0.1, 0.7, 0.9, 0.2, 0.6, 0.15, 0.8, 0.45, 0.35, 0.55, 0.05];

/** Component j of Fourier vector k is real or imaginary where jk/n is a multiple of ½ or of ¼. */
const fourierPattern = (n, k) =>
  range(n)
    .map((j) => ((2 * j * k) % n === 0 ? "r" : (4 * j * k) % n === 0 ? "i" : "c"))
    .join("");

describe("parts of eigenvectors that are exactly zero", () => {
  test("a circulant of doubles has the Fourier vectors", () => {
    const fourier = range(12).map((k) => fourierPattern(12, k));
    expect(patternsOf(circulant(ROW)).sort()).toEqual(fourier.sort());
  });

  test("other eigenvalues may be multiple", () => {
    // The second half is minus the first, so the eigenvalues of the even Fourier vectors are all 0.
    const row = range(12).map((j) => (j < 6 ? ROW[j] : -ROW[j - 6]));
    const a = circulant(row);
    const simple = eigenvalues(a).flatMap((value, k) => (value === Rational.ZERO ? [] : k));
    const odd = [1, 3, 5, 7, 9, 11].map((k) => fourierPattern(12, k));
    expect(patternsOf(a, simple).sort()).toEqual(odd.sort());
  });

  test("a Toeplitz matrix with eigenvalues on a vertical line has real and imaginary components in turn", () => {
    const a = tabulated(22, (i, j) => ({ "-1": -0.9, 0: 0.3, 1: 0.1 })[j - i] ?? 0);
    expect(patternsOf(a, [0, 9])).toEqual(["ri".repeat(11), "ri".repeat(11)]);
  });

  test("a Kronecker product of a real and a complex spectrum is real in its first factor", () => {
    const first = [
      [0.3, 0.7, 0.1],
      [0.7, 0.9, 0.2],
      [0.1, 0.2, 1.7],
    ];
    const second = (i, j) => ROW[(j - i + 3) % 3];
    const a = tabulated(9, (i, j) =>
      real(first[i % 3][j % 3]).times(second(Math.floor(i / 3), Math.floor(j / 3))),
    );
    expect(patternsOf(a).sort()).toEqual([...Array(6).fill("rrrcccccc"), ...Array(3).fill("rrrrrrrrr")]);
  });

  test("a part that is only tiny is not taken for zero", () => {
    const tiny = (i, j) => (i === 1 && j === 3 ? Rational.ONE.scaled(-2500) : Rational.ZERO);
    const nearlyCirculant = circulant(ROW.slice(0, 4), tiny);
    expect(eigenvectors(nearlyCirculant).map(patternOf).sort()).toEqual(["rccc", "rccc", "rrrr", "rrrr"]);
    // The eigenvalues of a skew matrix stay imaginary, and by its first row so does component 1.
    const skew = tabulated(4, (i, j) =>
      tiny(i, j)
        .minus(tiny(j, i))
        .plus(Math.abs(i - j) === 1 ? (j - i) * 0.3 : 0),
    );
    expect(eigenvectors(skew).map(patternOf)).toEqual(Array(4).fill("ricc"));
  });
});

const vandermonde = (n) => tabulated(n, (i, j) => real((i + 0.3) / n).pow(j));

describe("ill-conditioned matrices", () => {
  test("singular vectors need no more bits than the condition number has", () => {
    const a = tabulated(21, (i, j) => `1/${i + j + 1}`);
    const limited = (work) => withLimits({ bits: 1024 }, () => digits(work()));
    const [least] = limited(() => singularVectors(a, { indices: [20] }).right);
    expect([least]).toEqual(limited(() => eigenvectors(a, { indices: [0] })));
  });

  test("an elimination encloses the eigenvector at any precision, and narrowly at a high one", () => {
    const a = tabulated(6, (i, j) => real(Math.sin(1 + i * i + 3 * j ** 3)).scaled(9 * (i - j) - 5 * j));
    const vectors = eigenvectors(a);
    let enclosed = 0;
    eigenvalues(a).forEach((value, k) => {
      const truth = vectors[k].map((component) => ballAround(component, 400));
      for (const precision of [32, 48, 56, 64, 80, 200]) {
        const found = vectorByElimination(a, ballAround(value, precision), precision);
        if (!found) continue;
        enclosed++;
        const minors = found.map((x, j) => x.times(truth[0], 400).minus(found[0].times(truth[j], 400), 400));
        expect(minors.filter((minor) => minor.isNonzero)).toEqual([]);
        if (precision === 200) expect(found.every((x) => x.squaredModulus(200).goodBits > 100)).toBe(true);
      }
    });
    expect(enclosed).toBeGreaterThan(12);
  });

  test("the bounds on singular values hold at any precision", () => {
    const property = fc.property(squares(6), fc.integer({ min: 1, max: 80 }), (rows, precision) => {
      const a = matrix(rows);
      const bounds = singularValueBounds(a.toRows(), precision).map((bound) => bound.enclosure().upper);
      expect(singularValues(a).filter((value, k) => near(value).compare(bounds[k]) > 0)).toEqual([]);
    });
    fc.assert(property, { numRuns: 40 });
  });

  test("the polynomial in fixed point holds the exact one, and loses far fewer bits than the determinant is small", () => {
    const a = vandermonde(36);
    const exact = characteristicPolynomial(a);
    expect(exact[0].binade).toBeLessThan(-1200);
    for (const precision of [30, 150, 250, 360]) {
      const balls = fixedPointPolynomial(a.toRows(), precision);
      expect(balls.filter((ball, k) => !holds(ball.enclosure(), exact[k]))).toEqual([]);
      if (precision === 360) expect(sharpness(balls)).toBeGreaterThan(60);
    }
  });
});
