"""A call file for lastbit_serve.py that answers with the functions of the module, and the parameters of each."""

import ast
import inspect

# This file starts with the module's names, which may hide these.
from builtins import TypeError, ValueError, bool, callable, getattr, isinstance, len, object, open, set, str, vars, zip
from inspect import Parameter, Signature
from types import ModuleType
from typing import Callable, Dict, Iterator, List, Optional, Tuple

Definition = Optional[ast.FunctionDef]

# lastbit_serve.py supplies it.
lastbit_module: ModuleType


def bindings(node: ast.AST) -> Iterator[Tuple[str, Definition]]:
    """The definitions and assignments in the module's own scope, under `if` and `try` too."""
    for child in ast.iter_child_nodes(node):
        if isinstance(child, ast.FunctionDef):
            yield child.name, child
        elif isinstance(child, ast.Name) and isinstance(child.ctx, ast.Store):
            yield child.id, None
        elif not isinstance(child, (ast.ClassDef, ast.AsyncFunctionDef, ast.Lambda)):
            yield from bindings(child)


def as_written(definition: ast.FunctionDef) -> Signature:
    """The signature of a `def`, with None for each default."""
    args = definition.args
    placed = [Parameter(arg.arg, Parameter.POSITIONAL_ONLY) for arg in getattr(args, "posonlyargs", [])]
    placed += [Parameter(arg.arg, Parameter.POSITIONAL_OR_KEYWORD) for arg in args.args]
    defaults = [*[None] * (len(placed) - len(args.defaults)), *args.defaults, *args.kw_defaults]
    named = [Parameter(arg.arg, Parameter.KEYWORD_ONLY) for arg in args.kwonlyargs]
    return Signature(
        [each if default is None else each.replace(default=None) for each, default in zip(placed + named, defaults)]
    )


def signature_of(function: Callable[..., object], definition: Definition) -> Signature:
    """That of the decorated function, unless its decorator asks for other arguments."""
    inner = getattr(inspect.unwrap(function), "__code__", None)
    is_hidden = definition is not None and (inner is None or inner.co_name != definition.name)
    written = as_written(definition) if definition and is_hidden else inspect.signature(function)
    try:
        outer = inspect.signature(function, follow_wrapped=False)
    except (TypeError, ValueError):
        return written
    required = [each for each in named_in(written) if each.default is each.empty]
    keywords = {each.name: None for each in required if each.kind == each.KEYWORD_ONLY}
    try:
        outer.bind(*[None] * (len(required) - len(keywords)), **keywords)
    except TypeError:
        has_rest = len(named_in(outer)) < len(outer.parameters)
        return written if has_rest and not named_in(outer) else outer
    return outer if set(outer.parameters) == set(written.parameters) else written


def named_in(signature: Signature) -> List[Parameter]:
    return [each for each in signature.parameters.values() if each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)]


def is_from(file: str, value: Callable[..., object]) -> bool:
    """Whether the code of a lambda, a partial or a wrapped function is in this file."""
    code = getattr(inspect.unwrap(getattr(value, "func", value)), "__code__", None)
    return code is not None and code.co_filename == file


def described(parameter: Parameter) -> Dict[str, object]:
    is_optional = parameter.default is not parameter.empty
    is_keyword = parameter.kind == parameter.KEYWORD_ONLY or (is_optional and parameter.kind != parameter.POSITIONAL_ONLY)
    return {"name": parameter.name, "isOptional": is_optional, "isKeyword": is_keyword}


def lastbit_call(_: object) -> List[Dict[str, object]]:
    module = lastbit_module  # noqa: F821
    path = str(module.__file__)
    # As bytes, so that Python itself decodes the file.
    with open(path, "rb") as file:
        tree = ast.parse(file.read())
    definitions: Dict[str, Definition] = {}
    for name, definition in bindings(tree):
        definitions[name] = definition or definitions.get(name)
    plain = {node.name for node in tree.body if isinstance(node, ast.FunctionDef)}
    functions: List[Dict[str, object]] = []
    for name, definition in definitions.items():
        value = vars(module).get(name)
        if name.startswith("_") or not callable(value) or not (definition or is_from(path, value)):
            continue
        parameters = [described(each) for each in named_in(signature_of(value, definition))]
        functions.append({"name": name, "parameters": parameters, "isIndirect": name not in plain})
    return functions
