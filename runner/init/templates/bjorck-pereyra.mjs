/**
 * Solves V·a = rhs for V[i][j] = nodes[i]^j by Björck and Pereyra's algorithm. It has high relative accuracy
 * when the nodes are nonnegative and increasing and the signs of rhs alternate.
 */
export default function solve({ params: { nodes }, rhs }) {
  const n = nodes.length;
  const a = [...rhs];
  // Newton's divided differences.
  for (let k = 1; k < n; k++) {
    for (let i = n - 1; i >= k; i--) a[i] = (a[i] - a[i - 1]) / (nodes[i] - nodes[i - k]);
  }
  // From the Newton basis to the monomials.
  for (let k = n - 2; k >= 0; k--) {
    for (let i = k; i < n - 1; i++) a[i] -= nodes[k] * a[i + 1];
  }
  return a;
}
