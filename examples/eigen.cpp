// Eigen's singular value decomposition as a program for --command.
//
//     c++ -I /usr/include/eigen3 -I "$(npm root)/lastbit/clients/c" -o eigen eigen.cpp
//     lastbit verify dense --problem svd --command ./eigen
#include <Eigen/SVD>
#include <string>

#include "lastbit.h"

static void answer_part(lastbit_cases *c, const char *name, const Eigen::MatrixXd &part) {
  lastbit_part(c, name);
  lastbit_answer_matrix(c, part.data(), LASTBIT_COLUMN_MAJOR, part.rows(), part.cols());
}

int main() {
  lastbit_cases *c = lastbit_open();
  while (lastbit_next(c)) {
    size_t m, n;
    double *entries = lastbit_matrix(c, "matrix", LASTBIT_COLUMN_MAJOR, &m, &n);
    const std::string problem = lastbit_text(c, "problem");
    if (problem != "svd" && problem != "singular-values") lastbit_refuse(c, "it answers svd and singular-values");
    if (lastbit_refused(c)) continue;

    const Eigen::MatrixXd matrix = Eigen::Map<Eigen::MatrixXd>(entries, m, n);
    const Eigen::JacobiSVD<Eigen::MatrixXd> svd(matrix, Eigen::ComputeThinU | Eigen::ComputeThinV);
    if (problem == "svd") {
      answer_part(c, "U", svd.matrixU());
      answer_part(c, "V", svd.matrixV());
      lastbit_part(c, "S");
    }
    lastbit_answer_vector(c, svd.singularValues().data(), svd.singularValues().size());
  }
  lastbit_close(c);
}
