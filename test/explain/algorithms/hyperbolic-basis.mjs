// The normalized B-basis of the span of 1, sinh u, cosh u, sinh 2u, … on an interval, after Róth.

/** The coefficients of (1 + 2·cosh(length/2)·t + t²)^m, which make the basis sum to 1. */
function normalizers(m, length) {
  const middle = 2 * Math.cosh(length / 2);
  let p = [1];
  for (let k = 0; k < m; k++) p = [...p, 0, 0].map((c, i) => c + middle * (p[i - 1] ?? 0) + (p[i - 2] ?? 0));
  return p;
}

function halfSinh(u) {
  return Math.sinh(u / 2);
}

export default function basisValues({ params: { n, interval }, points }) {
  const [from, to] = interval;
  const coefficients = normalizers((n - 1) / 2, to - from);
  const whole = halfSinh(to - from);
  return points.map((u) => {
    const before = u - from;
    const after = to - u;
    const [left, right] = [halfSinh(before) / whole, halfSinh(after) / whole];
    return coefficients.map((c, i) => c * right ** (n - 1 - i) * left ** i);
  });
}
