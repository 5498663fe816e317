import { describe, expect, test } from "vitest";
import { programIn, SUM } from "./function-files.js";
import { PYTHON } from "./interpreters.js";

describe.skipIf(PYTHON === undefined)("Python reads", () => {
  const body = "\n    return nodes[1] + rhs[0]\n";
  const wrapping = (parameters, call, wraps = "") =>
    `import functools\ndef _wrap(g):\n${wraps}\n    def wrapper(${parameters}): return g(${call})\n    return wrapper\n@_wrap\n`;

  test.each([
    ["a def in a string", `"""\ndef f(old):\n"""\ndef g \\\n (rhs, nodes) -> "a: b":${body}`],
    ["the last of two definitions", `def f(nodes, rhs): pass\ndef f(rhs, nodes):${body}`],
    [
      "a def under an if",
      `def helper(x): pass\nif True:\n  def f(rhs, nodes):${body}else:\n  def f(x): pass`,
    ],
    [
      "a helper under a try",
      `try:\n  import absent\nexcept ImportError:\n  def jit(g): return g\n@jit\ndef g(nodes, rhs):${body}`,
    ],
    ["a lambda", "f = lambda rhs, nodes: nodes[1] + rhs[0]"],
    ["a partial", `import functools\ndef g(k, nodes, rhs):${body}f = functools.partial(g, 1)`],
    ["an import of the file's name", `from math import fsum as f\ndef g(nodes, rhs):${body}`],
    ["every kind of parameter", `def f(nodes=None, /, k=lambda a, b: 0, *rest, rhs, z=1, **more):${body}`],
    [
      "a decorator that hides the function",
      `${wrapping("*a, **k", "*a, **k")}def f(rhs, *, nodes=0):${body}`,
    ],
    ["a decorator with names of its own", `${wrapping("a, b", "a, b")}def f(rhs, nodes):${body}`],
    ["a decorator that swaps", `${wrapping("rhs, nodes", "nodes, rhs")}def f(nodes, rhs):${body}`],
    [
      "a decorator that supplies an argument",
      `${wrapping("nodes, rhs", "1, nodes, rhs", "    @functools.wraps(g)")}def f(k, nodes, rhs):${body}`,
    ],
  ])("%s", async (_, source) => {
    const { answer } = await programIn("f.py", source, PYTHON);
    expect(await answer()).toBe(SUM);
  });
});
