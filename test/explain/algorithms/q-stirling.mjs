// The q-Stirling numbers of the second kind: S(i, j) = S(i − 1, j − 1) + [j]·S(i − 1, j), from S(1, 1).

/** [k] = 1 + q + … + q^(k−1). */
function qInteger(k, q) {
  return Array.from({ length: k }).reduce((sum) => 1 + q * sum, 0);
}

export default function stirling({ params: { n, q } }) {
  const integers = Array.from({ length: n }, (_, j) => qInteger(j + 1, q));
  const rows = [];
  let row = integers.map((_, j) => (j === 0 ? 1 : 0));
  for (let i = 0; i < n; i++) {
    rows.push(row);
    const above = row;
    row = above.map((entry, j) => {
      const left = j > 0 ? above[j - 1] : 0;
      return left + integers[j] * entry;
    });
  }
  return rows;
}
