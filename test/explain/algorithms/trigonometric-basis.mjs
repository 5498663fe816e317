// The normalized B-basis of the span of 1, sin u, cos u, sin 2u, … on an interval shorter than π, after Róth.
import { twoSum } from "./error-free.mjs";

function convolve(p, q) {
  const product = new Float64Array(p.length + q.length - 1);
  for (const [i, a] of p.entries()) for (const [j, b] of q.entries()) product[i + j] += a * b;
  return product;
}

/** Half the chord of the arc from a to b. */
function chord(a, b) {
  return Math.sin((b - a) / 2);
}

/** cos(length/2) nearly vanishes for a length near π, so it needs what the rounding of the length lost. */
function halfCosine(from, to) {
  const [length, rest] = twoSum(to, -from);
  return Math.cos(length / 2) - (rest / 2) * Math.sin(length / 2);
}

export default function basisValues({ params: { n, interval }, points }) {
  const [from, to] = interval;
  const factor = [1, 2 * halfCosine(from, to), 1];
  let coefficients = [1];
  while (coefficients.length < n) coefficients = convolve(coefficients, factor);
  const whole = chord(from, to);
  return points.map((u) => {
    const [left, right] = [chord(from, u) / whole, chord(u, to) / whole];
    return Array.from(coefficients, (c, i) => c * right ** (n - 1 - i) * left ** i);
  });
}
