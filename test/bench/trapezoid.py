"""The trapezoidal sum of y·sin(ωx) at each ω. Reads {x, y, omegas} as JSON, and prints the values and two times."""

import json
import sys
import time

import numpy as np

given = json.load(sys.stdin)
x, y, omegas = (np.array(given[name]) for name in ("x", "y", "omegas"))

start = time.perf_counter()
values = [float(np.trapezoid(y * np.sin(omega * x), x)) for omega in omegas]
seconds = time.perf_counter() - start

# The same sum, tuned by hand: the weights are made once, which leaves a sine and a dot product for each ω.
start = time.perf_counter()
halves = np.diff(x) / 2
weighted = y * (np.append(halves, 0) + np.append(0, halves))
tuned = [np.einsum("i,i", np.sin(omega * x), weighted) for omega in omegas]
tuned_seconds = time.perf_counter() - start
assert np.allclose(tuned, values)

print(json.dumps({"values": values, "seconds": seconds, "tunedSeconds": tuned_seconds}))
