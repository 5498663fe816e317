\\ The second opinion on an answer. Each function is named for a problem, takes A, b and the parts of the answer as matrices of
\\ exact numbers, and gives the largest ratio of docs/grades.md, or a bound under it. Only roots are inexact, at 400 digits.
default(realprecision, 400);
size(X) = sqrt(norml2(X));
over(x, y) = if (x == 0, 0, if (y == 0, oo, x / y));
pinv(A) = my(C = matimage(A), F); if (#C == 0, return (A~)); F = (C~ * C)^-1 * C~ * A; F~ * (F * F~)^-1 * (C~ * C)^-1 * C~;
spectrum(A) = vecsort(polrootsreal(charpoly(A)));
sigmas(A) = Vecrev(apply(sqrt, spectrum(if (#A > #A~, A * A~, A~ * A))))~;
skew(Q) = size(conj(Q~) * Q - matid(#Q));
below(R) = size(matrix(#R~, #R, i, j, (i > j) * R[i, j]));
traces(A, w) = vecmax(vector(3, p, over(abs(sum(i = 1, #w, w[i]^p) - trace(A^p)), p * size(A)^p)));

error_solve(A, b, x) = over(size(b - A * x[, 1]), size(A) * size(x) + size(b));
error_pseudoinverse(A, b, X) = my(P = pinv(A)); over(size(X - P), size(A) * norml2(P));
error_inverse(A, b, X) = error_pseudoinverse(A, b, X);
error_rank(A, b, got) = my(k = got[1, 1], r = matrank(A)); if (k > r, 1, k == r, 0, sigmas(A)[k + 1] / size(A));
error_singular_values(A, b, s) = over(normlp(s[, 1] - sigmas(A)), size(A));
error_qr(A, b, Q, R) = vecmax([over(size(A - Q * R) + below(R), size(A)), skew(Q)]);
error_cholesky(A, b, T) = my(R = if (below(T), T~, T)); (size(A - R~ * R) + below(R)) / size(A);

error_determinant(A, b, got) = {
  my(d = matdet(A), r = matrank(A));
  if (d, return (abs(got[1, 1] / d - 1) / (size(A) * size(A^-1) + abs(log(abs(d))))));
  if (got[1, 1] == 0, 0, over((abs(got[1, 1]) / vecprod(sigmas(A)[1..r]))^(1 / (#A - r)), size(A)));
}

\\ These have the limit 16 and not 128. Their further inputs are B, C and POINTS, and a polynomial is the one row of A.
error_log_determinant(A, b, got) = my(t = log(abs(matdet(A)))); 8 * abs(got[1, 1] - t) / (size(A) * size(A^-1) + abs(t));
error_sylvester(A, b, X) = 8 * over(size(A * X + X * B - C), (size(A) + size(B)) * size(X) + size(C));
error_lyapunov(A, b, X) = 8 * over(size(A * X + X * conj(A~) + C), 2 * size(A) * size(X) + size(C));
error_discrete_lyapunov(A, b, X) = 8 * over(size(A * X * conj(A~) - X + C), (norml2(A) + 1) * size(X) + size(C));
at_point(c, z) = subst(Polrev(c), 'x, z);
error_evaluate(A, b, got) = 8 * vecmax(vector(#POINTS, k, my(z = POINTS[1, k]); over(abs(got[k, 1] - at_point(A[1, ], z)), at_point(abs(A[1, ]), abs(z)))));

\\ How far each root that was found is from being one, over the largest allowance of a true root.
error_roots(A, b, got) = {
  my(c = A[1, ], z = polroots(Polrev(c)), allowed = vector(#z, k, size(powers(z[k], #z)) * norml2(c) / abs(c[#c])));
  8 * vecmax(vector(#z, j, abs(at_point(c, got[j, 1])) / #z / vecmax(allowed)));
}

error_generalized_eigenvalues(A, b, got) = {
  my(s = size(A) + !A, t = size(B) + !B);
  8 * vecmax(apply(z -> if (matdet(A - z * B), 1 / size((A - z * B)^-1) / size([s, z * t]), 0), got[, 1]));
}

\\ Karlson and Walden's backward error, and the part of x in the null space.
error_least_squares(A, b, got) = {
  my(x = got[, 1], s = b - A * x, g = A~ * s, P = pinv(A), t2);
  if (A == 0, return (x != 0));
  t2 = norml2(x) + norml2(b) / norml2(A);
  max(if (s == 0, 0, sqrt(g~ * matsolve(t2 * A~ * A + norml2(s), g)) / size(A)),
      over(size(x - P * A * x), sqrt(t2) * size(A) * size(P)));
}

error_svd(A, b, U, s, V) = {
  my(k = min(#A, #A~), residual = A - U[, 1..k] * matdiagonal(s[1..k, 1]) * V[, 1..k]~);
  vecmax([over(size(residual), size(A)), skew(U[, 1..k]), skew(V[, 1..k])]);
}

\\ P may stand on either side.
error_lu(A, b, L, U, P) = {
  if (#P != #P~ || #P == 1, P = matrix(#A~, #A~, i, j, #P~ == 1 || P[i, 1] == j - 1));
  over(min(size(P * A - L * U), size(P~ * A - L * U)) + below(U) + below(L~), size(A));
}

\\ The least singular value of a matrix is at least 1 over the size of its inverse.
error_eigenvalues(A, b, got) = {
  my(w = got[, 1]);
  if (#w != #A, return (oo));
  if (SYMMETRIC, return (over(normlp(vecsort(real(w)) - spectrum(A)) + normlp(imag(w)), size(A))));
  max(traces(A, w), vecmax(apply(z -> if (matdet(A - z), over(1 / size((A - z)^-1), size(A)), 0), w)));
}

\\ Balancing may spoil general eigenvectors, where a row and its column differ in size by more than 16 times.
is_lopsided(A) = sum(i = 1, #A, my(r = size(A[i, ]), c = size(A[, i])); r && c && max(r / c, c / r) > 16);

\\ Orthogonality has a limit 32 times as wide.
error_eigendecomposition(A, b, w, V) = {
  if (#V != #A, return (oo));
  if (SYMMETRIC, return (max(over(size(A * V - V * matdiagonal(w[, 1])), size(A)), skew(V) / 32)));
  if (is_lopsided(A), return (error_eigenvalues(A, b, w)));
  max(traces(A, w[, 1]), vecmax(vector(#V, j, my(v = V[, j]); if (v == 0, oo, over(size(A * v - w[j, 1] * v), size(A) * size(v))))));
}

\\ f(A), by interpolation at the eigenvalues of a neighbour whose eigenvalues are simple.
at_matrix(f, A) = {
  if (A == 0, return (f(0) * matid(#A)));
  localprec(100 + 50 * #A);
  my(B = A + matrix(#A, #A, i, j, 1 / (i + j^2)) * normlp(A) / 10^50, w = polroots(charpoly(B)));
  subst(polinterpolate(w, apply(f, w)), 'x, B) * matid(#A);
}

largest_sigma(K) = my(G = conj(K~) * K); if (G == 0, return (0)); for (k = 1, 12, G = G^2 / size(G)^2); size(K * G) / size(G);

\\ The error over the condition number, whose limit is 16 and not 128. A is moved along a full orthonormal basis, as a move
\\ of one entry could make a zero eigenvalue defective.
forward(f, A, got) = {
  my(n = #A, X = at_matrix(f, A), step = 16 * (n + 2) / 2^52, h = step * bestappr(size(A) / (normlp(A) + !A), 99) * normlp(A));
  my(v = vectorv(n, i, i^2 + 1 / 7), Q = matid(n) - 2 * v * v~ / norml2(v));
  my(K = Mat(vector(n^2, k, concat(Vec(at_matrix(f, A + h * Q[, (k - 1) \ n + 1] * Q[(k - 1) % n + 1, ]) - X)))));
  8 * over(size(got - X), max(size(X), largest_sigma(K) / step));
}

error_sqrt(A, b, X) = forward(sqrt, A, X);
error_log(A, b, X) = forward(log, A, X);
error_exp(A, b, X) = forward(exp, A, X) / 64 * largest_sigma(at_matrix(exp, A)) / largest_sigma(at_matrix(exp, A / 2))^2;

\\ To first order the error is the residual under the inverse of the closed loop's operator, whose norm is in the condition number.
error_riccati(A, b, X) = {
  my(G = B * R^-1 * conj(B~), hamiltonian = sqrt(2 * norml2(A) + norml2(G) + norml2(Q)));
  8 * over(size(conj(A~) * X + X * A - X * G * X + Q), hamiltonian * (1 + largest_sigma(X))^2);
}
