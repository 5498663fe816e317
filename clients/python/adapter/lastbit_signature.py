"""A call file for lastbit_serve.py that answers with the functions of the module, and the parameters of each."""

import ast
import inspect
from builtins import *  # noqa: F403 (this file starts with the module's names, which may hide these)
from inspect import Parameter


def bindings(node):
    """The definitions and assignments in the module's own scope, under `if` and `try` too."""
    for child in ast.iter_child_nodes(node):
        if isinstance(child, ast.FunctionDef):
            yield child.name, child
        elif isinstance(child, ast.Name) and isinstance(child.ctx, ast.Store):
            yield child.id, None
        elif not isinstance(child, (ast.ClassDef, ast.AsyncFunctionDef, ast.Lambda)):
            yield from bindings(child)


def as_written(definition):
    """The signature of a `def`, with None for each default."""
    args = definition.args
    placed = [(arg, Parameter.POSITIONAL_ONLY) for arg in getattr(args, "posonlyargs", [])]
    placed += [(arg, Parameter.POSITIONAL_OR_KEYWORD) for arg in args.args]
    defaults = [None] * (len(placed) - len(args.defaults)) + args.defaults + args.kw_defaults
    named = [(arg, Parameter.KEYWORD_ONLY) for arg in args.kwonlyargs]
    return inspect.Signature(
        Parameter(arg.arg, kind, default=Parameter.empty if default is None else None)
        for (arg, kind), default in zip(placed + named, defaults)
    )


def signature_of(function, definition):
    """That of the decorated function, unless its decorator asks for other arguments."""
    inner = getattr(inspect.unwrap(function), "__code__", None)
    is_hidden = definition is not None and (inner is None or inner.co_name != definition.name)
    written = as_written(definition) if is_hidden else inspect.signature(function)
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


def named_in(signature):
    return [each for each in signature.parameters.values() if each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)]


def is_from(file, value):
    """Whether the code of a lambda, a partial or a wrapped function is in this file."""
    code = getattr(inspect.unwrap(getattr(value, "func", value)), "__code__", None)
    return code is not None and code.co_filename == file


def described(parameter):
    is_optional = parameter.default is not parameter.empty
    is_keyword = parameter.kind == parameter.KEYWORD_ONLY or (is_optional and parameter.kind != parameter.POSITIONAL_ONLY)
    return {"name": parameter.name, "isOptional": is_optional, "isKeyword": is_keyword}


def lastbit_call(_):
    module = lastbit_module  # noqa: F821 (lastbit_serve.py supplies it)
    # As bytes, so that Python itself decodes the file.
    with open(module.__file__, "rb") as file:
        tree = ast.parse(file.read())
    definitions = {}
    for name, definition in bindings(tree):
        definitions[name] = definition or definitions.get(name)
    plain = {node.name for node in tree.body if isinstance(node, ast.FunctionDef)}
    functions = []
    for name, definition in definitions.items():
        value = vars(module).get(name)
        if name.startswith("_") or not callable(value) or not (definition or is_from(module.__file__, value)):
            continue
        parameters = [described(each) for each in named_in(signature_of(value, definition))]
        functions.append({"name": name, "parameters": parameters, "isIndirect": name not in plain})
    return functions
