/** C(n, 0) to C(n, n), each correctly rounded. */
export function binomials(n: number): number[] {
  const row = [1n];
  for (let k = 0; k < n; k++) row.push((row[k] * BigInt(n - k)) / BigInt(k + 1));
  return row.map(Number);
}
