// The BD of a Bernstein–Vandermonde matrix, by the formulas of Marco and Martínez, for nodes inside (0, 1).

function binomial(n, k) {
  let value = 1;
  for (let m = 1; m <= k; m++) value = (value * (n - k + m)) / m;
  return value;
}

export default function bernsteinBd({ params: { nodes: x } }) {
  const degree = x.length - 1;
  const rest = x.map((node) => 1 - node);
  const bd = x.map(() => new Float64Array(x.length));
  for (let i = 0; i <= degree; i++) {
    let pivot = binomial(degree, i) * rest[i] ** (degree - i);
    for (let k = 0; k < i; k++) pivot *= (x[i] - x[k]) / rest[k];
    bd[i][i] = pivot;
    let gaps = 1;
    for (let j = 0; j < i; j++) {
      if (j > 0) gaps *= (x[i] - x[i - j]) / (x[i - 1] - x[i - 1 - j]);
      const decay = (rest[i] / rest[i - 1]) ** (degree - j);
      bd[i][j] = decay * (rest[i - j - 1] / rest[i - 1]) * gaps;
      const odds = x[j] / rest[j];
      bd[j][i] = ((degree - i + 1) / i) * odds;
    }
  }
  return bd;
}
