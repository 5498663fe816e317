/** The papers that several families come from. */
export const SCHRODER_PAPER =
  "Ballarín, Delgado and Peña, Accurate computations with Riordan arrays associated with Schröder matrices";
export const R_BELL_PAPER =
  "Mainar, Peña and Rubio, On the total positivity and accurate computations of r-Bell polynomial bases";
export const LAGUERRE_PAPER = "Delgado, Orera and Peña, Accurate computations with Laguerre matrices";
export const BESSEL_PAPER = "Delgado, Orera and Peña, Accurate algorithms for Bessel matrices";
export const PASCAL_PAPER =
  "Delgado, Orera and Peña, Accurate bidiagonal decomposition and computations with generalized Pascal matrices";
export const Q_INTEGERS_PAPER = "Delgado, Orera and Peña, High relative accuracy with matrices of q-integers";
export const SCHUR_PAPER =
  "Díaz, Mainar and Rubio, Polynomial total positivity and high relative accuracy through Schur polynomials";
export const NEWTON_PAPER =
  "Khiar, Mainar, Royo-Amondarain and Rubio, On the accurate computation of the Newton form of the Lagrange interpolant";
export const B_BASES_PAPER = "Delgado, Orera and Peña, Optimal properties of tensor product of B-bases";
