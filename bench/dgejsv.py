"""Reads matrices as JSON, and prints the singular values and CPU milliseconds of LAPACK's dgejsv for each."""

import json
import sys
import time
import timeit

import numpy as np
from scipy.linalg.lapack import dgejsv


def singular_values(a):
    """Mode F, which pivots rows and columns, with no vectors and no value put to zero."""
    values, _, _, work, _, _ = dgejsv(a, joba=2, jobu=3, jobv=3, jobr=0, jobt=0, jobp=0)
    return values * (work[0] / work[1])


def measure(rows):
    a = np.array(rows, dtype=float, order="F")
    seconds = min(timeit.repeat(lambda: singular_values(a), timer=time.process_time, number=5, repeat=3))
    return {"answer": singular_values(a).tolist(), "milliseconds": 200 * seconds}


json.dump([measure(rows) for rows in json.load(sys.stdin)], sys.stdout)
