// The inverse of the Cauchy matrix 1/(x_i + y_j), by Schechter's formula.

/** ∏_k (own_i + other_k) / ∏_{k≠i} (own_i − own_k), for each i. */
function weights(own, other) {
  return own.map((node, i) => {
    let weight = node + other[i];
    for (let k = 0; k < own.length; k++) {
      if (k === i) continue;
      weight *= (node + other[k]) / (node - own[k]);
    }
    return weight;
  });
}

module.exports = function inverse({ params: { x, y } }) {
  const u = weights(x, y);
  const v = weights(y, x);
  const entry = (i, j) => (u[j] / (x[j] + y[i])) * v[i];
  return y.map((_, i) => x.map((_, j) => entry(i, j)));
};
