/** Cases of any order for every family and problem of the catalogue. Plain JavaScript, so that a bare worker loads it. */

const list = (length, entry) => Array.from({ length }, (_, i) => entry(i));
const constant = (length, value) => new Array(length).fill(value);
const rising = (length) => constant(length, 0).map((_, i) => i + 1);
const fractions = (n) => list(n, (i) => (i + 1) / 2 ** Math.ceil(Math.log2(n + 1)));
const square = (n, value) => constant(n, constant(n, value));
const firstColumn = (n) =>
  constant(
    n,
    list(n, (j) => (j === 0 ? 1 : 0)),
  );

const onNodes = (n) => ({ nodes: rising(n) });
const onFractions = (n) => ({ nodes: fractions(n) });
const onNegatives = (n) => ({ nodes: list(n, (i) => -1 - i) });
const withMargins = (n) => ({ offDiagonal: square(n, 0), margins: constant(n, 1) });
const hilbert = (n) => ({ family: "hilbert", params: { n } });

/** Where an integer sets the order. A family with a parameter `n` needs no entry. */
const BY_INTEGER = {
  "mixed-space": (n) => ({ roots: [{ re: 0, im: 0, multiplicity: n }] }),
  "product-space": (n) => ({
    factors: [{ family: "polynomial-space", params: { n, interval: [0, 1] } }],
  }),
  kronecker: (n) => ({ factors: [hilbert(2), hilbert(n)] }),
  "two-level-toeplitz": (n) => ({ orders: [3, n] }),
  "iga-tensor-laplacian": (n) => ({ orders: [4, n] }),
};

/** Where lists of n numbers set it. */
const BY_LIST = {
  bidiagonal: (n) => ({ diagonal: rising(n), superdiagonal: constant(n - 1, 1) }),
  "symmetric-tridiagonal": (n) => ({ diagonal: constant(n, 3), offDiagonal: constant(n - 1, -1) }),
  tridiagonal: (n) => ({
    subdiagonal: constant(n - 1, -1),
    diagonal: constant(n, 3),
    superdiagonal: constant(n - 1, -1),
  }),
  "jacobi-spectral": (n) => ({ eigenvalues: rising(n), normingConstants: constant(n, 1) }),
  "bidiagonal-chart": (n) => ({ eigenvalues: rising(n), beta: constant(n - 1, 1) }),
  "formula-space": (n) => ({ functions: list(n, (i) => `u^${i}`) }),
  vandermonde: onNodes,
  cauchy: (n) => ({ x: rising(n), y: rising(n) }),
  "bernstein-vandermonde": onFractions,
  "generalized-vandermonde": (n) => ({ nodes: rising(n), exponents: list(n, (i) => i % 4000) }),
  "cauchy-vandermonde": (n) => ({ x: rising(n) }),
  "recursive-triangle": (n) => ({ r: constant(n, 1), s: constant(n - 1, 3), t: constant(n - 2, 4) }),
  "r-bell-collocation": onNodes,
  laguerre: onNegatives,
  bessel: onNodes,
  "reverse-bessel": onNodes,
  "q-laguerre": onNegatives,
  hermite: onNodes,
  jacobi: onNodes,
  "three-term-collocation": (n) => ({ ...onNodes(n), a: constant(n - 1, 0), b: constant(n - 2, 0.125) }),
  "recursive-collocation": (n) => ({ ...onNodes(n), b: rising(n) }),
  arrowhead: (n) => ({ diagonal: rising(n - 1), border: constant(n - 1, 1) }),
  "rank-one-update": (n) => ({ diagonal: rising(n), vector: constant(n, 1) }),
  polynomial: (n) => ({ coefficients: rising(n + 1) }),
  newton: onNodes,
  "newton-change-of-basis": onNodes,
  min: (n) => ({ x: rising(n), r: 1, g: 1 }),
  max: (n) => ({ x: rising(n).reverse(), r: 1, g: 1 }),
  bernstein: onFractions,
  "said-ball": onFractions,
  dp: onFractions,
  "rational-monomial": onFractions,
};

/** Where n² numbers set it. */
const BY_TABLE = {
  dense: (n) => ({ entries: square(n, 1).with(0, rising(n).reverse()) }),
  bd: (n) => ({ bd: square(n, 1) }),
  "factored-recursive-triangle": (n) => ({ recurrenceBd: firstColumn(n) }),
  "factored-polynomial-collocation": (n) => ({ ...onNodes(n), coefficientsBd: firstColumn(n) }),
  "polynomial-collocation": (n) => ({ ...onNodes(n), coefficients: firstColumn(n) }),
  "dd-m-matrix": (n) => ({ offDiagonal: square(n, 0), rowSums: constant(n, 1) }),
  "nekrasov-z": withMargins,
  "b-matrix": withMargins,
  "b-nekrasov": withMargins,
  rrd: (n) => ({ left: square(n, 1).with(0, rising(n).reverse()), diagonal: rising(n) }),
  graded: (n) => ({ left: rising(n), core: square(n, 1).with(0, rising(n).reverse()) }),
  "diagonally-dominant": withMargins,
  "markov-chain": (n) => ({ offDiagonal: square(n, 0) }),
  tensor: (n) => ({ entries: square(n, 1) }),
};

/** The ways in which a family's order can be set, each a function from the order to the parameters. */
export function waysToGrow(name, family) {
  const byN = (n) => ({ n, ...("nodes" in family.example && { nodes: undefined }) });
  const ways = {
    integer: BY_INTEGER[name] ?? ("n" in family.params ? byN : undefined),
    list: BY_LIST[name],
    table: BY_TABLE[name],
  };
  return Object.entries(ways)
    .filter(([, grow]) => grow !== undefined)
    .map(([way, grow]) => [way, (n) => ({ ...family.example, ...grow(n) })]);
}

/** Nobody can type a right-hand side of 10⁹ numbers, so past this length a list is left short. */
const LONGEST_LIST = 100_000;

/** The fields that a problem cannot do without. */
export function fieldsFor(problem, { rows, columns }) {
  const ones = (length) => constant(length > LONGEST_LIST ? 1 : length, 1);
  const table = () => square(ones(rows).length, 1);
  const values = {
    vector: () => ones(columns),
    rhs: () => ones(rows),
    x: () => ("k" in problem.fields ? 1 : ones(rows)),
    left: () => ones(rows),
    right: () => ones(columns),
    other: () => ones(columns).map(() => [1]),
    coefficients: () => ones(rows).map(() => [1]),
    rows: () => [0, 1],
    columns: () => [0, 1],
    order: () => 2,
    k: () => 1,
    points: () => [1],
    b: table,
    c: table,
    q: table,
    angles: () => [1],
    bound: () => 1,
    partition: () => [2, 1],
  };
  const needed = Object.keys(problem.fields ?? {}).filter((name) => name in values);
  return Object.fromEntries(needed.map((name) => [name, values[name]()]));
}
