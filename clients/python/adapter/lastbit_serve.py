"""Answers lastbit's cases over standard input and output, for --module and --call.

usage: lastbit_serve.py CALL_FILE MODULE_FILE_OR_EMPTY FOLDER...
"""

import ast  # noqa: F401 (for lastbit_signature.py, before the user's folders can hide it)
import importlib.util
import inspect  # noqa: F401 (likewise)
import json
import numbers
import os
import runpy
import struct
import sys
import traceback

try:
    import numpy
except ImportError:
    numpy = None


def nested(entries, size):
    if not size:
        return entries[0]
    step = len(entries) // max(size[0], 1)
    return [nested(entries[i * step : (i + 1) * step], size[1:]) for i in range(size[0])]


def doubles(digits):
    return struct.unpack(f">{len(digits) // 16}d", bytes.fromhex(digits))


def decode(value):
    """Numbers come as the hexadecimal digits of doubles, row by row, and become arrays where NumPy is there."""
    if isinstance(value, list):
        return [decode(item) for item in value]
    if not isinstance(value, dict):
        return value
    if "hex" not in value:
        return {name: decode(item) for name, item in value.items()}
    entries, kind = doubles(value["hex"]), value["type"]
    if "imaginary" in value:
        entries, kind = list(map(complex, entries, doubles(value["imaginary"]))), "c" + kind
    if numpy is None:
        return nested(entries, value["size"])
    return numpy.array(entries, kind).reshape(value["size"])[()]


def encode(value):
    """For whatever json does not know. It writes a float with the digits that name it exactly."""
    if isinstance(value, numbers.Integral):
        return int(value)
    if isinstance(value, numbers.Real):
        return float(value)
    if isinstance(value, numbers.Complex):
        return {"re": float(value.real), "im": float(value.imag)}
    if hasattr(value, "tolist"):
        return value.tolist()
    if hasattr(value, "__float__"):
        return float(value)
    return list(value)


def load(module_file):
    """A file of a package is imported through the package, so that its relative imports work."""
    folder, file = os.path.split(module_file)
    parts = [os.path.splitext(file)[0]]
    while os.path.isfile(os.path.join(folder, "__init__.py")) and os.path.basename(folder).isidentifier():
        folder, package = os.path.split(folder)
        parts.insert(0, package)
    if len(parts) > 1:
        sys.path.insert(0, folder)
        importlib.import_module(".".join(parts[:-1]))
    name = ".".join(part for part in parts if part != "__init__")
    spec = importlib.util.spec_from_file_location(name, module_file)
    module = importlib.util.module_from_spec(spec)
    sys.modules.setdefault(name, module)
    spec.loader.exec_module(module)
    return module


def names_for(module_file):
    """What a call may use: NumPy, its linalg functions and SciPy, and over them the module's own names."""
    names = {}
    if numpy is not None:
        names.update({name: getattr(numpy.linalg, name) for name in numpy.linalg.__all__}, np=numpy, numpy=numpy)
    if module_file:
        module = load(module_file)
        names.update({module.__name__.split(".")[-1]: module, **vars(module)}, lastbit_module=module)
    return names


def failure_text(thrown):
    place = traceback.extract_tb(thrown.__traceback__)[-1]
    return f"{type(thrown).__name__}: {thrown} ({os.path.basename(place.filename)}, line {place.lineno})"


def main(call_file, module_file, *folders):
    # The replies keep the real standard output. Whatever the algorithm prints, from C too, goes to standard error.
    replies = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    sys.path[:1] = folders
    sys.argv[1:] = []
    call = runpy.run_path(call_file, names_for(module_file))["lastbit_call"]

    print('{"ready":true}', file=replies, flush=True)
    for line in sys.stdin:
        try:
            reply = json.dumps({"result": call(decode(json.loads(line)))}, default=encode)
        except Exception as thrown:
            reply = json.dumps({"error": failure_text(thrown)})
        print(reply, file=replies, flush=True)


main(*sys.argv[1:])
