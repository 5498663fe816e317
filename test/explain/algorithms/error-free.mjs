/** a + b as a double and what its rounding lost (Knuth). */
export function twoSum(a, b) {
  const sum = a + b;
  const virtual = sum - a;
  return [sum, a - (sum - virtual) + (b - virtual)];
}

/** Two halves of 26 bits (Veltkamp). */
function split(a) {
  const spread = 134217729 * a;
  const high = spread - (spread - a);
  return [high, a - high];
}

/** a·b as a double and what its rounding lost (Dekker). */
export function twoProduct(a, b) {
  const product = a * b;
  const [aHigh, aLow] = split(a);
  const [bHigh, bLow] = split(b);
  return [product, aLow * bLow - (product - aHigh * bHigh - aLow * bHigh - aHigh * bLow)];
}

/** The sum as if in three times the precision (Ogita, Rump and Oishi). */
export function accurateSum(terms) {
  const parts = [...terms];
  for (let pass = 0; pass < 2; pass++) {
    for (let k = 1; k < parts.length; k++) [parts[k], parts[k - 1]] = twoSum(parts[k], parts[k - 1]);
  }
  return parts.reduce((sum, part) => sum + part, 0);
}
