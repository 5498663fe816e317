// The frame of the program that answers with Eigen. eigen.js fills in the calls, and the argument picks one.
#include <Eigen/Dense>
#include <cstdlib>

#include "lastbit.h"

using namespace Eigen;

static void answer(lastbit_cases *c, double x) { lastbit_answer_number(c, x); }
static void answer(lastbit_cases *c, const VectorXd &x) { lastbit_answer_vector(c, x.data(), x.size()); }
static void answer(lastbit_cases *c, const MatrixXd &x) {
  lastbit_answer_matrix(c, x.data(), LASTBIT_COLUMN_MAJOR, x.rows(), x.cols());
}
static void answer(lastbit_cases *c, const VectorXcd &x) {
  lastbit_answer_complex_vector(c, reinterpret_cast<const double *>(x.data()), x.size());
}
static void answer(lastbit_cases *c, const MatrixXcd &x) {
  lastbit_answer_complex_matrix(c, reinterpret_cast<const double *>(x.data()), LASTBIT_COLUMN_MAJOR, x.rows(), x.cols());
}

int main(int, char **argv) {
  lastbit_cases *c = lastbit_open();
  while (lastbit_next(c)) {
    size_t m, n, length = 0;
    double *entries = lastbit_matrix(c, "matrix", LASTBIT_COLUMN_MAJOR, &m, &n);
    double *right = lastbit_has(c, "rhs") ? lastbit_vector(c, "rhs", &length) : nullptr;
    if (lastbit_refused(c)) continue;
    const MatrixXd matrix = Map<MatrixXd>(entries, m, n);
    const VectorXd rhs = Map<VectorXd>(right, length);
    switch (std::atoi(argv[1])) { /* CALLS */ }
  }
  lastbit_close(c);
}
