function values = mexdlasq1(diagonal, superdiagonal)
%MEXDLASQ1 Stand-in for the compiled function that TNTool calls: the singular values of a bidiagonal matrix.
%   svd leaves an upper bidiagonal matrix as it is and, with no vectors asked for, ends in LAPACK's dlasq1 too.
  global lastbit_note
  lastbit_note = 'the compiled mexdlasq1 was not found, so svd of the bidiagonal matrix stands in for it';
  n = numel(diagonal);
  matrix = full(diag(diagonal));
  matrix(n+1:n+1:end) = superdiagonal(1:n-1);
  values = svd(matrix);
end
