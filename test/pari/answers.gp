\\ PARI/GP's answers for pari.test.ts, one line of JSON for each matrix.
default(realprecision, 300);

list(v) = Str("[", strjoin(Vec(v), ","), "]");
quoted(x) = Str("\"", x, "\"");
exact(v) = list(apply(quoted, Vec(v)));
decimal(x) = quoted(if (x, strprintf("%.90e", x * 1.), 0));

\\ From the irreducible factors, whose roots are simple. A part that is lost in the precision counts as zero.
roots(f) =
{
  my(factors = factor(f), all = List(), part = (x, z) -> if (abs(x) <= 1e-250 * abs(z), 0, x));
  for (k = 1, #factors~,
    foreach (polroots(factors[k, 1]), z,
      for (copy = 1, factors[k, 2], listput(~all, [part(real(z), z), part(imag(z), z)]))));
  Vec(all);
}

answer(rows, rhs) =
{
  my(a = matconcat(rows~), gram = if (#a <= #a~, a~ * a, a * a~), fields = List());
  listput(~fields, ["rank", quoted(matrank(a))]);
  listput(~fields, ["singularValues", list([decimal(sqrt(z[1])) | z <- roots(charpoly(gram))])]);
  if (#a == #a~,
    my(d = matdet(a), f = charpoly(a));
    listput(~fields, ["determinant", quoted(d)]);
    listput(~fields, ["inverse", if (d, list([exact(row) | row <- Vec((a^-1)~)]), quoted("singular"))]);
    listput(~fields, ["solve", if (d, exact(matsolve(a, rhs~)), quoted("singular"))]);
    listput(~fields, ["characteristicPolynomial", exact(Vecrev(f))]);
    listput(~fields, ["eigenvalues", list([list(apply(decimal, z)) | z <- roots(f)])]));
  print("{", strjoin([Str(quoted(field[1]), ":", field[2]) | field <- fields], ","), "}");
}
