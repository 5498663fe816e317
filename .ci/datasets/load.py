"""Holds each format of the dataset "all" to its JSON Lines, and leaves the bits for Octave to compare."""

import csv
import json
from decimal import Decimal, getcontext

import numpy as np
import pandas
import scipy.io

getcontext().prec = 60
FIELDS = ["matrix", "rhs", "expectHigh", "expectLow", "expectRoundedHigh"]

rows = [json.loads(line) for line in open("all.jsonl")]
npz = np.load("all.npz")
mat = scipy.io.loadmat("all.mat")
table = np.genfromtxt("all.csv", delimiter=",", names=True)
frame = pandas.read_csv("all.csv", float_precision="round_trip")
hasty = pandas.read_csv("all.csv")
texts = list(csv.DictReader(open("all.csv")))


def part(value, key):
    if isinstance(value, list):
        return [part(item, key) for item in value]
    if isinstance(value, dict):
        return value[key]
    return value if key == "re" else 0


def require_same(found, wanted, where):
    assert np.asarray(found, dtype=float).tobytes() == wanted.tobytes(), where


complex_rows = 0
with open("bits.txt", "w") as bits:
    for line, row in enumerate(rows):
        group = f"{row['family']}_{row['problem']}_n{len(row['matrix'])}_"
        (k,) = np.flatnonzero(npz[group + "serial"] == row["serial"])
        for field in filter(row.get, FIELDS):
            name = group + field
            wanted = np.array(part(row[field], "re"), dtype=float)
            path = f"all.mtx/{row['serial']:06}_{field}.mtx"
            market = scipy.io.mmread(path).reshape(wanted.shape)
            titles = ["_".join(map(str, (field, *place))) for place in np.ndindex(wanted.shape)]
            require_same(npz[name][k], wanted, f"npz {name}")
            require_same(mat[name][..., k], wanted, f"mat {name}")
            require_same(market.real, wanted, path)
            require_same([table[title][line] for title in titles], wanted, f"csv {name}")
            require_same([frame[title][line] for title in titles], wanted, f"pandas {name}")
            np.testing.assert_allclose([hasty[title][line] for title in titles], wanted.ravel(), rtol=1e-15, atol=1e-307)
            if np.iscomplexobj(market):
                complex_rows += 1
                imaginary = np.array(part(row[field], "im"), dtype=float)
                for found in market.imag, npz[name + "_imag"][k], mat[name + "_imag"][..., k]:
                    require_same(found, imaginary, f"imaginary {name}")
            print(line + 1, k + 1, name, field, path, wanted.astype(">f8").tobytes().hex(), part(row["expect"], "re")[0], file=bits)

        for i, digits in enumerate(part(row["expect"], "re")):
            assert digits == npz[group + "expect"][k, i] == mat[group + "expect"][i, k][0] == texts[line][f"expect_{i}"]
            high, low = (Decimal(npz[group + name][k, i]) for name in ("expectHigh", "expectLow"))
            assert abs(high + low - Decimal(digits)) <= abs(high) * Decimal("1e-29")
assert len(rows) == 24 and complex_rows > 0
