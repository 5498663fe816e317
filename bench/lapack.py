"""Reads {"matrix", "rhs"} as JSON, and prints NumPy's answer and CPU milliseconds for each problem.

With "problems", it does only those.
"""

import json
import sys
import time
import timeit

import numpy as np

case = json.load(sys.stdin)
a, rhs = np.array(case["matrix"], dtype=float), np.array(case["rhs"], dtype=float)
problems = {
    "eigenvalues": lambda: np.sort(np.linalg.eigvals(a).real),
    "symmetric eigenvalues": lambda: np.linalg.eigvalsh(a),
    "singular values": lambda: np.linalg.svd(a, compute_uv=False),
    "inverse": lambda: np.linalg.inv(a),
    "solve": lambda: np.linalg.solve(a, rhs),
}


def measure(run):
    calls = max(1, 2_000_000 // len(a) ** 3)
    seconds = min(timeit.repeat(run, timer=time.process_time, number=calls, repeat=5))
    return {"answer": np.nan_to_num(run()).tolist(), "milliseconds": 1000 * seconds / calls}


json.dump({name: measure(run) for name, run in problems.items() if name in case.get("problems", problems)}, sys.stdout)
