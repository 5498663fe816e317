// Sound algorithms, each with the places where a fault can be planted as options.
import { bd, eigenvalues, hilbert, singularValues, vandermonde } from "../../src/index.js";

const minus = (b, a) => b - a;

/** ∏ (x_i − x_k), with the exponent kept apart so that no partial product leaves the range. */
export const determinant =
  ({ gap = minus, start = 1 } = {}) =>
  ({ params: { nodes: x } }) => {
    let [mantissa, exponent] = [start, 0];
    for (let i = 0; i < x.length; i++) {
      for (let k = 0; k < i; k++) {
        mantissa *= gap(x[i], x[k]);
        const binade = mantissa > 0 ? Math.floor(Math.log2(mantissa)) : 0;
        mantissa *= 2 ** -binade;
        exponent += binade;
      }
    }
    return mantissa * 2 ** exponent;
  };

export const bjorckPereyra =
  ({ gap = minus, divide = (a, b) => a / b, sweeps = (n) => n, node = (x) => x } = {}) =>
  ({ params: { nodes }, rhs }) => {
    const x = nodes.map(node);
    const a = [...rhs];
    for (let k = 1; k < sweeps(x.length); k++) {
      for (let i = x.length - 1; i >= k; i--) a[i] = divide(a[i] - a[i - 1], gap(x[i], x[i - k]));
    }
    for (let k = x.length - 2; k >= 0; k--) {
      for (let i = k; i < x.length - 1; i++) a[i] -= x[k] * a[i + 1];
    }
    return a;
  };

function product(count, factor) {
  let value = 1;
  for (let k = 0; k < count; k++) value *= factor(k);
  return value;
}

export const vandermondeBd =
  ({ upper = (x, i) => x[i] } = {}) =>
  ({ params: { nodes: x } }) =>
    x.map((_, i) =>
      x.map((_, j) => {
        const [above, below] = [(k) => x[i] - x[i - 1 - k], (k) => x[i - 1] - x[i - 2 - k]];
        if (i <= j) return i < j ? upper(x, i, j) : product(i, above);
        return product(j, (k) => above(k) / below(k));
      }),
    );

export const cauchyDeterminant =
  ({ sum = (x, y) => x + y } = {}) =>
  ({ params: { x, y } }) => {
    const factors = x.flatMap((_, i) => [
      1 / sum(x[i], y[i]),
      ...x.slice(0, i).flatMap((_, k) => [(x[i] - x[k]) / sum(x[i], y[k]), (y[i] - y[k]) / sum(x[k], y[i])]),
    ]);
    // The largest factor while the product is small, and the least while it is large.
    const sorted = factors.sort((a, b) => a - b);
    let value = 1;
    while (sorted.length > 0) value *= value < 1 ? sorted.pop() : sorted.shift();
    return value;
  };

export const bernsteinEntries =
  ({ complement = (x, power) => (1 - x) ** power } = {}) =>
  ({ params: { nodes } }) => {
    const degree = nodes.length - 1;
    const binomial = (j) => Math.round(product(j, (k) => (degree - k) / (k + 1)));
    return nodes.map((x) => nodes.map((_, j) => binomial(j) * x ** j * complement(x, degree - j)));
  };

export const vandermondeEigenvalues = ({ params }) => eigenvalues(vandermonde(params.nodes));
export const hilbertEigenvalues = ({ params }) => eigenvalues(hilbert(params.n));
export const bdSingularValues = ({ params }) => singularValues(bd(params.bd));
