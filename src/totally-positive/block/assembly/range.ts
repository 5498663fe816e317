/** Bounds on every entry that `applyAbsoluteInverse` meets on the identity, in O(n²). Rounding is monotone, so they hold. */

/** Each row has two doubles: a lower bound on its nonzero entries, and an upper bound. */
const ROW: i32 = 16;

function addRow(target: usize, source: usize, factor: f64): void {
  if (factor === 0) return;
  const own = v128.load(target);
  const term = f64x2.mul(f64x2.splat(factor), v128.load(source));
  v128.store(target, f64x2.shuffle(f64x2.pmin(own, term), f64x2.add(own, term), 0, 3));
}

function areNormal(n: i32, bounds: usize): bool {
  for (let row = bounds; row < bounds + ROW * n; row += ROW) {
    if (!(load<f64>(row) >= f64.MIN_NORMAL_VALUE && load<f64>(row, 8) <= f64.MAX_VALUE)) return false;
  }
  return true;
}

/** Sweeps only widen the bounds, so it is enough to test them before the division and at the end. */
export function staysInRange(n: i32, b: usize, bounds: usize): bool {
  for (let i = 0; i < n; i++) v128.store(bounds + ROW * i, f64x2.splat(1));
  for (let c = 0; c < n - 1; c++) {
    for (let i = n - 1; i > c; i--)
      addRow(bounds + ROW * i, bounds + ROW * (i - 1), load<f64>(b + 8 * (i * n + c)));
  }
  if (!areNormal(n, bounds)) return false;
  for (let i = 0; i < n; i++) {
    const row = bounds + ROW * i;
    v128.store(row, f64x2.div(v128.load(row), v128.load64_splat(b + 8 * (i * n + i))));
  }
  for (let r = n - 2; r >= 0; r--) {
    for (let j = r + 1; j < n; j++)
      addRow(bounds + ROW * (j - 1), bounds + ROW * j, load<f64>(b + 8 * (r * n + j)));
  }
  return areNormal(n, bounds);
}
