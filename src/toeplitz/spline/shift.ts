/**
 * The spectrum of the spline Laplacian from one small spectrum. Write its eigenvalues on E unit elements as e_p(s),
 * with E·s = jπ + x. Up to terms that are exponentially small in E, x depends on s alone, so it can be tabulated once.
 */
import { mapBand } from "../inertia/band-model.js";
import { type BandPencil, bisect } from "../inertia/bisection.js";
import { localInterpolation, type Point, remembered } from "../interpolation.js";
import { threshold } from "../search.js";
import { splineBand } from "./assembly.js";
import { halfCosine, laplacianSymbol, sampleOf } from "./symbols.js";

/** Below this angle x is under the rounding of jπ, for it falls as s^(2p+3). */
export const UNSHIFTED_ANGLE = 0.05;

const NEAREST_NODES = 12;
const MAX_STEPS = 20;

export function laplacianPencil(degree: number, elements: number): BandPencil {
  const symbol = laplacianSymbol(degree);
  return {
    ...mapBand(splineBand(degree, elements), ({ stiffness, mass }) => ({ a: stiffness, b: mass })),
    guesses: (index) => [0.4, 1.4].map((offset) => sampleOf(symbol, index + offset, elements)),
  };
}

/** The eigenvalues of small matrices by degree, elements and mode. Every large matrix asks for the same few. */
export const coarseEigenvalues = remembered((degree) =>
  remembered((elements) => remembered((mode) => bisect(laplacianPencil(degree, elements), [mode - 1])[0])),
);

/** For even p, x falls to −π within a thin layer at s = π. Times this, tan(x/2) stays smooth there. */
function weight(degree: number, mode: number, elements: number, shift: number): number {
  return degree % 2 ? 1 : halfCosine(mode, elements, shift);
}

/** φ = tan(x/2)·weight as a function of s/π. It is odd about 0; about π it is odd for odd p and even for even p. */
const shiftTable = remembered((degree) => {
  const elements = degree <= 5 ? 200 : 400;
  const symbol = laplacianSymbol(degree);
  const node = remembered((mode): Point => {
    if (mode * Math.PI < UNSHIFTED_ANGLE * elements) return [mode, 0];
    const eigenvalue = coarseEigenvalues(degree)(elements)(mode);
    const x = threshold(
      -Math.PI / 2,
      Math.PI / 2,
      (shift) => sampleOf(symbol, mode, elements, shift) > eigenvalue,
    );
    return [mode + x / Math.PI, Math.tan(x / 2) * weight(degree, mode, elements, x)];
  });
  const isOdd = degree % 2 === 1;
  const point = (i: number): Point => {
    if (i < elements) return node(i);
    if (isOdd && i === elements) return [elements, 0];
    const [t, value] = node(2 * elements - i - (isOdd ? 0 : 1));
    return [2 * elements - t, isOdd ? -value : value];
  };
  const interpolated = localInterpolation(point, { first: 0, last: elements + NEAREST_NODES }, NEAREST_NODES);
  return (share: number) => interpolated(share * elements);
});

/** The eigenvalue of each mode j ≤ E − (p mod 2), on E ≥ 1000 unit elements. */
export function shiftedModes(degree: number, elements: number): (mode: number) => number {
  const [table, symbol] = [shiftTable(degree), laplacianSymbol(degree)];
  const next = (mode: number, x: number): number =>
    2 * Math.atan2(table((mode + x / Math.PI) / elements), weight(degree, mode, elements, x));
  const shiftOf = (mode: number): number => {
    if (mode * Math.PI < UNSHIFTED_ANGLE * elements) return 0;
    for (let steps = 0, x = 0; steps < MAX_STEPS && mode < elements; steps++) {
      const last = x;
      x = next(mode, last);
      if (Math.abs(x - last) <= Number.EPSILON * mode) return x;
    }
    // In the layer at s = π the iteration does not contract.
    return threshold(-Math.PI, 0, (x) => x > next(mode, x));
  };
  return (mode) => sampleOf(symbol, mode, elements, shiftOf(mode));
}
