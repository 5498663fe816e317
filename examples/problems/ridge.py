"""Two solvers for ridge.yaml."""

import numpy as np
import scipy.linalg


def by_qr(A, b, alpha):
    """Least squares with sqrt(alpha) * I under A. Sorted rows and pivoting keep the errors of each row small."""
    n = A.shape[1]
    stacked = np.vstack([A, np.sqrt(alpha) * np.eye(n)])
    order = np.argsort(-np.abs(stacked).max(axis=1))
    q, r, pivots = scipy.linalg.qr(stacked[order], mode="economic", pivoting=True)
    x = np.empty(n)
    x[pivots] = scipy.linalg.solve_triangular(r, q.T @ np.append(b, np.zeros(n))[order])
    return x


def by_normal_equations(A, b, alpha):
    """The formula as it is written, which squares the condition number."""
    return np.linalg.solve(A.T @ A + alpha * np.eye(A.shape[1]), A.T @ b)
