summary: ridge regression, the x that minimizes ‖Ax − b‖² + alpha·‖x‖²
sizes:
  m: { from: n }
inputs:
  A: { matrix: general, rows: m, columns: n }
  b: { list: unordered, length: m }
  alpha: { above: 0 }
answer: inv(A' * A + alpha * I) * A' * b
