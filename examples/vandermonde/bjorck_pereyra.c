/* Björck and Pereyra's solver as a program for --command.
 *
 *     cc -O2 -I "$(npm root)/lastbit/clients/c" -o bjorck_pereyra bjorck_pereyra.c
 *     lastbit verify vandermonde --problem solve --command ./bjorck_pereyra
 */
#include "lastbit.h"

/* Overwrites a with the solution of V·x = a, for V[i][j] = nodes[i]^j. */
static void bjorck_pereyra(int n, const double *nodes, double *a) {
  for (int k = 1; k < n; k++)
    for (int i = n - 1; i >= k; i--) a[i] = (a[i] - a[i - 1]) / (nodes[i] - nodes[i - k]);
  for (int k = n - 2; k >= 0; k--)
    for (int i = k; i < n - 1; i++) a[i] -= nodes[k] * a[i + 1];
}

int main(void) {
  lastbit_cases *c = lastbit_open();
  while (lastbit_next(c)) {
    size_t n, length;
    double *nodes = lastbit_vector(c, "nodes", &n);
    double *a = lastbit_vector(c, "rhs", &length);
    if (length != n) lastbit_refuse(c, "the matrix is not square");
    if (lastbit_refused(c)) continue;
    bjorck_pereyra((int)n, nodes, a);
    lastbit_answer_vector(c, a, n);
  }
  lastbit_close(c);
  return 0;
}
