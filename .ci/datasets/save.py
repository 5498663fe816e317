"""Saves one matrix of awkward doubles in every way that NumPy, SciPy and pandas have."""

import json

import numpy as np
import pandas
import scipy.io
import scipy.sparse

random = np.random.default_rng(8)
A = random.standard_normal((3, 4)) * 10.0 ** random.integers(-300, 300, (3, 4))
A[1, 2] = 0
json.dump(A.tolist(), open("A.json", "w"))

np.save("saved/c.npy", A)
np.save("saved/fortran.npy", np.asfortranarray(A.astype(">f8")))
np.savez("saved/plain.npz", A=A)
np.savez_compressed("saved/compressed.npz", A=A, labels=np.array(["a"], dtype=object))
np.savetxt("saved/savetxt.txt.gz", A)
np.savetxt("saved/savetxt.csv", A, delimiter=",", header="a,b,c,d", comments="")
scipy.io.savemat("saved/scipy.mat", {"A": A, "title": "text", "parts": {"x": 1}})
scipy.io.savemat("saved/scipy-sparse.mat", {"A": scipy.sparse.csc_matrix(A)}, do_compression=True)
scipy.io.mmwrite("saved/array.mtx", A, precision=17)
scipy.io.mmwrite("saved/coordinate.mtx", scipy.sparse.coo_matrix(A), precision=17)
for form in "csr", "csc", "coo", "dia", "bsr":
    scipy.sparse.save_npz(f"saved/{form}.npz", scipy.sparse.coo_matrix(A).asformat(form))
half = scipy.sparse.coo_matrix(A / 2)
twice = np.tile(half.data, 2), (np.tile(half.row, 2), np.tile(half.col, 2))
scipy.sparse.save_npz("saved/repeated.npz", scipy.sparse.coo_matrix(twice))
pandas.DataFrame(A).to_csv("saved/pandas.csv")
pandas.DataFrame(A, index=[5, 3, 4], columns=list("abcd")).to_csv("saved/pandas-shuffled.csv")
pandas.DataFrame(A).rename_axis("k").to_csv("saved/pandas-named.csv")
with np.printoptions(floatmode="unique"):
    print(repr(A), file=open("saved/repr.txt", "w"))
