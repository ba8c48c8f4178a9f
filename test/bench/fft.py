"""The 99.9% quantile of a Poisson(100) sum of lognormal(0, 2) losses, by FFT with exponential tilting.

fft.py search DIGITS         the smallest grid from which on the quantile rounds to DIGITS
fft.py time POINTS SECONDS   the best time of one call, in seconds
"""

import json
import sys
import time

import numpy as np
from scipy.special import ndtr

RATE, SIGMA, P = 100, 2, 0.999
# Chosen with the answer in hand: the round number next above it, so that hardly a grid point is wasted.
RANGE = 8192
# Mass beyond the range wraps round, damped by e^-TILT. Much more than this would magnify rounding instead.
TILT = 20
# Lengths that the FFT likes, four to each doubling.
GRIDS = [factor * 2**power for power in range(6, 18) for factor in (4, 5, 6, 7)]


def quantile(points):
    step = RANGE / points
    x = step * np.arange(1, points + 1)
    z = np.log(x) / SIGMA
    # Sharing each loss between its two nearest grid points keeps the mean. The masses are then second differences
    # of E[min(X, x)], which has a closed form.
    limited = np.exp(SIGMA**2 / 2) * ndtr(z - SIGMA) + x * ndtr(-z)
    survival = np.diff(limited, prepend=0) / step
    mass = -np.diff(survival, prepend=1)

    tilt = np.exp(np.arange(points) * (-TILT / points))
    total = np.fft.irfft(np.exp(RATE * (np.fft.rfft(mass * tilt) - 1)), points) / tilt
    cdf = np.cumsum(total)
    # The sum up to point j stands for the distribution function half a step further on.
    j = np.argmax(cdf >= P)
    return float(step * (j - 0.5 + (P - cdf[j - 1]) / (cdf[j] - cdf[j - 1])))


def search(digits):
    smallest = None
    for points in reversed(GRIDS):
        if f"{quantile(points):.2f}" != digits:
            break
        smallest = points
    if smallest is None:
        sys.exit(f"The finest grid gives {quantile(GRIDS[-1])}, not {digits}")
    return {"points": smallest, "quantile": quantile(smallest), "numpy": np.__version__}


def best_time(points, seconds):
    quantile(points)
    best, end = float("inf"), time.perf_counter() + seconds
    while (start := time.perf_counter()) < end:
        quantile(points)
        best = min(best, time.perf_counter() - start)
    return best


if __name__ == "__main__":
    mode, *args = sys.argv[1:]
    print(json.dumps(search(args[0]) if mode == "search" else best_time(int(args[0]), float(args[1]))))
