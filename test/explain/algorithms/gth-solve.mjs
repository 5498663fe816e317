// Solves a diagonally dominant M-matrix system from the off-diagonal entries and the row sums, with no subtraction.

class Elimination {
  constructor(offDiagonal, rowSums, weights) {
    this.a = offDiagonal.map((row, i) => row.map((entry, j) => (i === j ? 0 : entry * weights[j])));
    this.sums = [...rowSums];
    this.pivots = [];
  }

  pivot(k) {
    return this.a[k].slice(k + 1).reduce((sum, entry) => sum - entry, this.sums[k]);
  }

  eliminate(k, b) {
    const { a, sums } = this;
    this.pivots[k] = this.pivot(k);
    for (let i = k + 1; i < a.length; i++) {
      const multiplier = a[i][k] / this.pivots[k];
      for (let j = k + 1; j < a.length; j++) if (j !== i) a[i][j] -= multiplier * a[k][j];
      sums[i] -= multiplier * sums[k];
      b[i] -= multiplier * b[k];
    }
  }
}

export default function solve({ params: { offDiagonal, rowSums, weights = rowSums.map(() => 1) }, rhs }) {
  const work = new Elimination(offDiagonal, rowSums, weights);
  const x = [...rhs];
  for (let k = 0; k < x.length; k++) work.eliminate(k, x);
  for (let i = x.length - 1; i >= 0; i--) {
    for (let j = i + 1; j < x.length; j++) x[i] -= work.a[i][j] * x[j];
    x[i] /= work.pivots[i];
  }
  return x.map((entry, i) => entry * weights[i]);
}
