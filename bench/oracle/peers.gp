\\ PARI/GP on one job: run(route, problem, digits, path). The cases and the output are those of peers.py.

neville(a) =
{
  my(n = #a, columns = Vec(a~), table = a, m);
  for (k = 1, n,
    table[k, k] = columns[k][k];
    forstep (i = n, k + 1, -1,
      m = table[i, k] = columns[i][k] / columns[i - 1][k];
      columns[i] -= m * columns[i - 1]));
  table;
}

bd(a) =
{
  my(lower = neville(a), upper = if (a == a~, lower, neville(a~)));
  matrix(#a, #a, i, j, if (j <= i, lower[i, j], upper[j, i]));
}

polynomial(a) =
{
  my(before = 0, f = 1);
  for (i = 1, #a, for (j = 1, #a, if (abs(i - j) > 1 && a[i, j], return (charpoly(a)))));
  for (i = 1, #a, [before, f] = [f, ('x - a[i, i]) * f - if (i > 1, a[i, i - 1] * a[i - 1, i] * before)]);
  f;
}

spectrum(route, a, isSymmetric, wanted) =
{
  if (route == "pari-floats" && isSymmetric, return (qfjacobi(a)[1]));
  if (route == "pari-floats", return (real(polroots(charpoly(a, , 2)))));
  localprec(wanted + 3);
  if (route == "pari-exact", polrootsreal(polynomial(a)), real(polroots(polynomial(a))));
}

answer(route, problem, wanted, working, exact) =
{
  localprec(working);
  my(a = if (route == "pari-floats", exact * 1., exact), isSymmetric = exact == exact~);
  if (problem == "determinant", return ([matdet(a)]));
  if (problem == "inverse", return (a^-1));
  if (problem == "solve", return (matsolve(a, vectorv(#a, i, (-1)^(i - 1)))));
  if (problem == "characteristic-polynomial", return (Vecrev(charpoly(a))));
  if (problem == "bd", return (bd(a)));
  if (problem == "eigenvalues", return (spectrum(route, a, isSymmetric, wanted)));
  if (isSymmetric, abs(spectrum(route, a, 1, wanted)), sqrt(abs(spectrum(route, a~ * a, 1, wanted))));
}

run(route, problem, wanted, path) =
{
  my(cases = [[c[1], matconcat(c[2]~)] | c <- readvec(path)], best = oo, total = 0, answers, start, repeats = 1);
  \\ The clock counts whole milliseconds, so short work is repeated.
  while (total < 300,
    start = getabstime();
    for (k = 1, repeats, answers = [answer(route, problem, wanted, c[1], c[2]) | c <- cases]);
    start = getabstime() - start;
    total += start;
    if (start < 50, repeats *= 2, best = min(best, start / repeats)));
  printf("%.6f\n", min(best, total) / 1000);
  localprec(wanted + 10);
  foreach (answers, values,
    if (type(values) == "t_MAT", values = concat(Vec(values~)));
    print(strjoin([strprintf(Str("%.", wanted + 3, "e"), x * 1.) | x <- values], ",")));
}
