"""CPython's side of the comparison. Reads a JSON list of texts on standard input, and prints JSON.

reference.py judge         for each text, the message of its syntax error, or null
reference.py parse         for each text, that message or its tree
reference.py measure JOB   the time and memory of ast.parse, for a job as in language.ts
"""

import ast
import gc
import json
import math
import re
import sys
import time
import warnings

BYTE_ORDER_MARK = "\ufeff"
LEFT_OUT = {"ctx", "kind", "type_comment", "type_ignores"}


def judge(text, describe=lambda tree, text: None):
    try:
        tree = ast.parse(text.removeprefix(BYTE_ORDER_MARK))
    except (SyntaxError, ValueError) as error:
        return str(error)
    return describe(tree, text)


def locator(text):
    """A function from ast's line and column, which counts UTF-8 bytes, to an offset in UTF-16 code units."""
    units = lambda string: len(string) if string.isascii() else len(string.encode("utf-16-le")) // 2
    lines = re.split(r"(?<=\n)|(?<=\r)(?!\n)", text.removeprefix(BYTE_ORDER_MARK))
    starts = [int(text.startswith(BYTE_ORDER_MARK))]
    for line in lines:
        starts.append(starts[-1] + units(line))
    return lambda line, column: starts[line - 1] + units(lines[line - 1].encode()[:column].decode(errors="replace"))


def constant(value):
    """A constant's value in a form that JSON keeps exactly."""
    finite = lambda number: number if math.isfinite(number) else "inf"
    match value:
        case None | bool() | str():
            return value
        case int():
            return {"int": hex(value)}
        case float():
            return {"float": finite(value)}
        case complex():
            return {"imaginary": finite(value.imag)}
        case bytes():
            return {"bytes": value.decode("latin-1")}
    return {"ellipsis": True}


def describe(tree, text):
    """The tree as JSON: each node with its class in `_type`, its span, and its fields. An operator is its class's name."""
    offset = locator(text)

    def visit(node):
        if isinstance(node, list):
            return [visit(item) for item in node]
        if not isinstance(node, ast.AST):
            return node
        if isinstance(node, (ast.operator, ast.unaryop, ast.boolop, ast.cmpop)):
            return type(node).__name__
        result = {"_type": type(node).__name__}
        for name, value in ast.iter_fields(node):
            if name not in LEFT_OUT:
                result[name] = constant(value) if isinstance(node, ast.Constant) else visit(value)
        if hasattr(node, "lineno"):
            result["start"] = offset(node.lineno, node.col_offset)
            result["end"] = offset(node.end_lineno, node.end_col_offset)
        return result

    return visit(tree)


def resident_bytes(field):
    with open("/proc/self/status") as status:
        return next(int(line.split()[1]) * 1024 for line in status if line.startswith(field))


def timed_pass(texts, trees=None):
    start = time.perf_counter()
    for text in texts:
        tree = ast.parse(text.removeprefix("\ufeff"))
        if trees is not None:
            trees.append(tree)
    return (time.perf_counter() - start) * 1000


def measure(texts, job):
    gc.collect()
    before = resident_bytes("VmRSS")
    trees = [] if job == "kept" else None
    passes = [timed_pass(texts, trees)]
    peak = resident_bytes("VmHWM")
    if job == "warm":
        passes += [timed_pass(texts) for _ in range(2)]
    return {"passes": passes, "megabytes": (peak - before) / 1e6}


if sys.version_info[:2] != (3, 11):
    sys.exit(f"The grammar is that of Python 3.11, and this is {sys.version.split()[0]}.")
warnings.simplefilter("ignore")
jobs = {
    "judge": lambda texts: [judge(text) for text in texts],
    "parse": lambda texts: [judge(text, describe) for text in texts],
    "measure": lambda texts: measure(texts, sys.argv[2]),
}
print(json.dumps(jobs[sys.argv[1]](json.load(sys.stdin.buffer))))
