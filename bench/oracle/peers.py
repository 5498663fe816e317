"""FLINT/Arb and mpmath on one job: peers.py ROUTE PROBLEM DIGITS CASES.

A line of CASES is [working digits, rows of rationals]; the working digits are for routes that prove nothing.
Prints the CPU seconds of the best run, and then one line of decimals for each case.
"""

import json
import sys
import time

route, problem, digits, path = sys.argv[1], sys.argv[2], int(sys.argv[3]), sys.argv[4]
bits = int(digits * 3.33) + 4
is_spectrum = problem in ("eigenvalues", "singular-values")

if route.startswith("flint"):
    from flint import acb, acb_mat, acb_poly, arb, arb_mat, ctx, fmpq, fmpq_mat, fmpq_poly
else:
    import mpmath


def signs(n):
    return [[(-1) ** i] for i in range(n)]


def neville(rows):
    """The multipliers below the diagonal and the pivots on it."""
    a = [list(row) for row in rows]
    for k in range(len(a) - 1):
        for i in range(len(a) - 1, k, -1):
            m = a[i][k] / a[i - 1][k]
            a[i][k:] = [m] + [x - m * y for x, y in zip(a[i][k + 1 :], a[i - 1][k + 1 :])]
    return a


def neville_by_polynomials(rows):
    """The same with each row as one rational polynomial, which keeps a common denominator."""
    a = [fmpq_poly(row) for row in rows]
    table = [list(row) for row in rows]
    for k in range(len(a)):
        table[k][k] = a[k][k]
        for i in range(len(a) - 1, k, -1):
            table[i][k] = a[i][k] / a[i - 1][k]
            a[i] -= a[i - 1] * table[i][k]
    return table


def bd(rows, eliminate, is_symmetric):
    lower = eliminate(rows)
    upper = lower if is_symmetric else eliminate([list(column) for column in zip(*rows)])
    return [lower[i][j] if j <= i else upper[j][i] for i in range(len(rows)) for j in range(len(rows))]


def linear(a, kind, eliminate, is_symmetric):
    if problem == "determinant":
        return [a.det()]
    if problem == "inverse":
        return a.inv().entries()
    if problem == "characteristic-polynomial":
        return a.charpoly().coeffs()
    if problem == "exp":
        return a.exp().entries()
    if problem == "solve":
        return a.solve(kind(signs(a.nrows()))).entries()
    return bd(a.tolist(), eliminate, is_symmetric)


def spectral_matrix(a, is_symmetric):
    return a.transpose() * a if problem == "singular-values" and not is_symmetric else a


def spectrum(roots, is_symmetric):
    values = [z.real for z in roots]
    if problem == "eigenvalues":
        return values
    return [abs(x) if is_symmetric else x.sqrt() for x in values]


def parts(roots):
    return [part for z in roots for part in ((z.real,) if z.imag == 0 else (z.real, z.imag))]


def flint_exact(case):
    a, is_symmetric = case["matrix"], case["symmetric"]
    ctx.prec = bits + 8
    if problem == "roots":
        return parts(z for z, count in fmpq_poly(a.entries()).complex_roots() for _ in range(count))
    if not is_spectrum:
        return linear(a, fmpq_mat, neville_by_polynomials, is_symmetric)
    if case["tridiagonal"] and problem == "eigenvalues":
        before, f = fmpq_poly([0]), fmpq_poly([1])
        for i in range(a.nrows()):
            before, f = f, f * fmpq_poly([-a[i, i], 1]) - (before * (a[i, i - 1] * a[i - 1, i]) if i else 0)
    else:
        f = spectral_matrix(a, is_symmetric).charpoly()
    return spectrum([z for z, count in f.complex_roots() for _ in range(count)], is_symmetric)


def paired(rows, number):
    """A row of a complex matrix holds the parts of its entries in turn."""
    return [list(map(number, row[::2], row[1::2])) for row in rows]


def flint_balls(case, roots_of):
    ctx.prec = bits + 100
    while True:
        try:
            a = arb_mat(case["matrix"])
            if problem == "complex-eigenvalues":
                values = parts(roots_of(paired(a.tolist(), acb)))
            elif is_spectrum:
                values = spectrum(roots_of(spectral_matrix(a, case["symmetric"])), case["symmetric"])
            else:
                values = linear(a, arb_mat, neville, case["symmetric"])
            if all(x.rel_accuracy_bits() >= bits for x in values):
                return values
        except (ValueError, ZeroDivisionError):
            pass  # Arb's way of asking for more precision.
        ctx.prec *= 2


def polynomial_roots(a):
    f = acb_poly(a.charpoly())
    if f[0].rel_accuracy_bits() < bits:
        raise ValueError("the polynomial is too wide")
    least = abs(f[0] / f[1]).mid() / f.degree()
    return f.roots(tol=least * arb(2) ** -(bits + 8), maxprec=ctx.prec)


def mpmath_floats(case):
    mpmath.mp.dps = case["working"]
    a = mpmath.matrix([[mpmath.mpf(p) / q for p, q in row] for row in case["rows"]])
    if problem == "complex-eigenvalues":
        return parts(mpmath.eig(mpmath.matrix(paired(a.tolist(), mpmath.mpc)), right=False))
    if problem == "roots":
        return parts(mpmath.polyroots(list(a)[::-1], maxsteps=500, extraprec=64))
    if problem == "determinant":
        return [mpmath.det(a)]
    if problem == "inverse":
        return list(mpmath.inverse(a))
    if problem == "exp":
        return list(mpmath.expm(a))
    if problem == "solve":
        return list(mpmath.lu_solve(a, mpmath.matrix(signs(a.rows))))
    if problem == "bd":
        return bd(a.tolist(), neville, case["symmetric"])
    if case["symmetric"]:
        return spectrum(mpmath.eigsy(a, eigvals_only=True), True)
    return list(mpmath.svd_r(a, compute_uv=False)) if problem == "singular-values" else spectrum(mpmath.eig(a, right=False), False)


def read(line):
    working, texts = json.loads(line)
    rows = [[tuple(map(int, (text + "/1").split("/")[:2])) for text in row] for row in texts]
    n = len(rows)
    return {
        "working": working,
        "rows": rows,
        "matrix": fmpq_mat([[fmpq(*x) for x in row] for row in rows]) if route.startswith("flint") else None,
        "symmetric": all(rows[i][j] == rows[j][i] for i in range(n) for j in range(i)),
        "tridiagonal": all(rows[i][j][0] == 0 for i in range(n) for j in range(n) if abs(i - j) > 1),
    }


def text(x):
    if route.startswith("mpmath"):
        return mpmath.nstr(x, digits + 3)
    ctx.prec = bits + 32
    return arb(x).mid().str(digits + 3, radius=False, more=True)


solve = {
    "flint-exact": flint_exact,
    "flint-balls": lambda case: flint_balls(case, polynomial_roots),
    "flint-eig": lambda case: flint_balls(case, lambda a: acb_mat(a).eig()),
    "mpmath-floats": mpmath_floats,
}[route]
with open(path, encoding="utf-8") as file:
    cases = [read(line) for line in file]
best, total, repeats = float("inf"), 0.0, 1
# The CPU clock can lose milliseconds on a busy machine, so short work is timed in batches.
while total < 0.3 or best == float("inf"):
    start = time.process_time()
    for _ in range(repeats):
        answers = [solve(case) for case in cases]
    spent = time.process_time() - start
    total += spent
    if spent < 0.05:
        repeats *= 2
    else:
        best = min(best, spent / repeats)
print(best)
for values in answers:
    print(",".join(map(text, values)))
