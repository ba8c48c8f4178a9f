"""The trapezoidal sum of y·sin(ωx) at each ω. Reads {x, y, omegas} as JSON, and prints {values, seconds, numpy}."""

import json
import sys
import time

import numpy as np

given = json.load(sys.stdin)
x, y, omegas = (np.array(given[name]) for name in ("x", "y", "omegas"))

start = time.perf_counter()
# One dot product for each ω, with the weights made once. It is quicker than np.trapezoid, or than one large matrix.
halves = np.diff(x) / 2
weighted = y * (np.append(halves, 0) + np.append(0, halves))
values = [float(np.einsum("i,i", np.sin(omega * x), weighted)) for omega in omegas]
seconds = time.perf_counter() - start

print(json.dumps({"values": values, "seconds": seconds, "numpy": np.__version__}))
