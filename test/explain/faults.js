/**
 * For each sound algorithm: what it answers, and its planted faults. A fault replaces one piece of one line, and is
 * the same formula in exact arithmetic, so `explain` must name that line.
 */
export const ALGORITHMS = {
  "bernstein-bd.mjs": {
    suite: "bernstein-vandermonde bd",
    faults: [
      ["(x[i] - x[k]) / rest[k]", "(rest[k] - rest[i]) / rest[k]"],
      ["x[j] / rest[j]", "1 / rest[j] - 1"],
      ["1 - node)", "(1 - node * node) / (1 + node))"],
    ],
  },
  "bjorck-pereyra.ts": {
    suite: "vandermonde solve",
    faults: [
      ["x[i] - x[i - k]", "x[i] * (1 - x[i - k] / x[i])"],
      ["nodes[k] * a[i + 1]", "(nodes[k] + 1) * a[i + 1] - a[i + 1]"],
    ],
  },
  "cauchy-inverse.cjs": {
    suite: "cauchy inverse",
    faults: [
      ["(node - own[k])", "(node + other[k] - (own[k] + other[k]))"],
      ["(x[j] + y[i]))", "(x[j] - x[0] + (x[0] + y[i]) - 1 + 1))"],
    ],
  },
  "gth-solve.mjs": {
    suite: "dd-m-matrix solve",
    faults: [
      [
        "[...rowSums]",
        "this.a.map((row, i) => row.reduce((s, e) => s + e, row.reduce((d, e) => d - e, rowSums[i])))",
      ],
      ["-= multiplier * sums[k]", "= sums[i] + sums[k] - (1 + multiplier) * sums[k]"],
    ],
  },
  "hyperbolic-basis.mjs": {
    suite: "hyperbolic-space basis-values",
    faults: [
      ["Math.sinh(u / 2)", "(Math.exp(u / 2) - Math.exp(-u / 2)) / 2"],
      ["to - u;", "to - from - before;"],
    ],
  },
  "lattice-bd.mjs": {
    suite: "lattice-path bd",
    faults: [["multiplyAdd(alpha, beta, gamma)", "alpha * beta + gamma"]],
  },
  "min-bd.mjs": {
    suite: "min bd",
    faults: [
      ["accurateSum([value, ...parts])", "value - r * g * x[i - 1]"],
      ["(r - 1) * g * share", "(r * g - g) * share"],
    ],
  },
  "newton-weights.mjs": {
    suite: "newton barycentric-weights",
    faults: [["node - other", "node - nodes[0] - (other - nodes[0])"]],
  },
  "q-stirling.mjs": {
    suite: "q-stirling-second matrix",
    faults: [
      ["Array.from({ length: k }).reduce((sum) => 1 + q * sum, 0)", "q === 1 ? k : (1 - q ** k) / (1 - q)"],
    ],
  },
  "trigonometric-basis.mjs": {
    suite: "trigonometric-space basis-values",
    faults: [
      ["2 * halfCosine(from, to)", "2 * Math.cos((to - from) / 2)"],
      ["Math.sin((b - a) / 2)", "Math.sqrt((1 - Math.cos(b - a)) / 2)"],
      ["Math.sin((b - a) / 2)", "Math.sin(b / 2) * Math.cos(a / 2) - Math.cos(b / 2) * Math.sin(a / 2)"],
    ],
  },
  "vandermonde-inverse.mjs": {
    suite: "vandermonde inverse",
    faults: [
      ["product * (node - other)", "product * node - product * other"],
      [
        "fromRoots(nodes.filter((_, k) => k !== j))",
        "fromRoots(nodes).slice(1).reduceRight((q, c) => [c + nodes[j] * (q[0] ?? 0), ...q], [])",
      ],
    ],
  },
};
