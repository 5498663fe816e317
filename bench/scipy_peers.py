"""Reads [{"routine", "argument"}] as JSON, and prints SciPy's answer to each with its CPU milliseconds."""

import json
import sys
import time
import timeit

import numpy as np
import scipy
from scipy.linalg import eigvalsh, expm
from scipy.special import roots_laguerre

ROUTINES = {"eigvalsh": eigvalsh, "expm": expm, "roots_laguerre": lambda n: roots_laguerre(n)[1]}


def measure(routine, argument):
    run, given = ROUTINES[routine], np.array(argument) if isinstance(argument, list) else argument
    timer = timeit.Timer(lambda: run(given), timer=time.process_time)
    calls, seconds = timer.autorange()
    return {"result": np.nan_to_num(run(given)).tolist(), "milliseconds": 1000 * seconds / calls}


json.dump({"version": scipy.__version__, "answers": [measure(**task) for task in json.load(sys.stdin)]}, sys.stdout)
