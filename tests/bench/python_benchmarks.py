"""Times the Python package: PYTHONPATH=build/python python3 tests/bench/python_benchmarks.py

The states are drawn as in engine_benchmarks.cpp, so the times can be set beside its ph/ rows.
"""

import subprocess
import sys
import timeit

import numpy as np

import dewline

COUNT = 120_000
START = """import time, numpy
start = time.perf_counter()
import dewline
dewline.Fluid("{}").state(p=6e5, h=3e5).T
print(time.perf_counter() - start)"""


def typical_states(fluid):
    """A third each of subcooled liquid, wet and superheated vapour, in random order."""
    random = np.random.default_rng(1)
    third = COUNT // 3
    saturation = 273.15 + random.uniform(-40, 25 if fluid.name == "R744" else 55, third)
    wet = fluid.state(T=saturation, q=random.uniform(0, 1, third))
    liquid = fluid.state(p=fluid.state(T=saturation, q=0).p, T=saturation - random.uniform(1, 15, third))
    vapour = fluid.state(p=fluid.state(T=saturation, q=1).p, T=saturation + random.uniform(1, 40, third))
    order = random.permutation(COUNT)
    return (np.concatenate([getattr(part, key) for part in (liquid, wet, vapour)])[order] for key in "ph")


def microseconds(call, count):
    return 1e6 * min(timeit.repeat(call, number=1, repeat=5)) / count


def report(name):
    fluid = dewline.Fluid(name)
    p, h = typical_states(fluid)
    pairs = list(zip(p.tolist(), h.tolist()))[:10_000]
    times = []
    for threads in (1, 0):
        dewline.set_threads(threads)
        times.append(microseconds(lambda: fluid.state(p=p, h=h).T, COUNT))
    times.append(microseconds(lambda: [fluid.state(p=a, h=b).T for a, b in pairs], len(pairs)))
    times.append(microseconds(lambda: [dewline.PropsSI("T", "P", a, "H", b, name) for a, b in pairs], len(pairs)))
    starts = [float(subprocess.check_output([sys.executable, "-c", START.format(name)])) for _ in range(5)]
    print(f"{name:8}" + "".join(f"{time:13.2f} µs" for time in times) + f"{1e3 * np.median(starts):13.1f} ms")


titles = ("array, 1 thread", "all cores", "single", "PropsSI", "first state")
print(" " * 8 + "".join(f"{title:>16}" for title in titles))
for name in ("R134a", "R744", "R407C", "R448A"):
    report(name)
