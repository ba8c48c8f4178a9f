"""mpmath's quadosc on each integrand, told its zeros. Reads [{integrand, zeros}] as JSON, and prints values and counts."""

import json
import sys

import mpmath


def integrate(integrand, zeros):
    names = {**vars(mpmath), "J0": mpmath.j0, "J1": mpmath.j1}
    g, evaluations = eval(f"lambda x: {integrand}", names), 0

    def counted(x):
        nonlocal evaluations
        evaluations += 1
        return g(x)

    value = mpmath.quadosc(counted, [0, mpmath.inf], zeros=eval(f"lambda n: {zeros}", names))
    return {"value": float(value), "evaluations": evaluations}


print(json.dumps([integrate(**case) for case in json.load(sys.stdin)]))
