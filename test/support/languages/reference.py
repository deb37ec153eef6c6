"""CPython's side of the comparison. Reads a JSON list of texts on standard input, and prints JSON.

python.py judge TYPE...   for each text, the counts of those nodes, or the error's message
python.py measure         the time and memory that ast.parse needs for all the texts
"""

import ast
import gc
import json
import statistics
import sys
import time
import warnings


def judge(text, types):
    try:
        tree = ast.parse(text.removeprefix("\ufeff"))
    except (SyntaxError, ValueError) as error:
        return str(error)
    counts = dict.fromkeys(types, 0)
    for node in ast.walk(tree):
        if type(node).__name__ in counts:
            counts[type(node).__name__] += 1
    return counts


def resident_bytes(field):
    with open("/proc/self/status") as status:
        return next(int(line.split()[1]) * 1024 for line in status if line.startswith(field))


def timed_pass(texts):
    start = time.perf_counter()
    for text in texts:
        ast.parse(text)
    return (time.perf_counter() - start) * 1000


def measure(texts):
    gc.collect()
    before = resident_bytes("VmRSS")
    milliseconds = statistics.median(timed_pass(texts) for _ in range(3))
    trees = [ast.parse(text) for text in texts]
    peak = resident_bytes("VmHWM")
    del trees
    return {"milliseconds": milliseconds, "megabytes": (peak - before) / 1e6}


if sys.version_info[:2] != (3, 11):
    sys.exit(f"The grammar is that of Python 3.11, and this is {sys.version.split()[0]}.")
warnings.simplefilter("ignore")
job, *types = sys.argv[1:]
texts = json.load(sys.stdin.buffer)
json.dump(measure(texts) if job == "measure" else [judge(text, types) for text in texts], sys.stdout)
