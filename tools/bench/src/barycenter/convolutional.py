"""POT's debiased convolutional barycenter: the least time to an L1 error, over grids,
regularisations and iteration counts. Reads the problem as JSON, and prints the best run as JSON."""
import json
import sys
import timeit
import warnings

import numpy as np
from ot.bregman import convolutional_barycenter2d_debiased

warnings.simplefilter("ignore")
problem = json.load(sys.stdin)


def normal(n, mx, my, xx, xy, yy):
    centres = (np.arange(n) + 0.5) / n
    x, y = np.meshgrid(centres - mx, centres - my, indexing="ij")
    values = np.exp(-(yy * x * x - 2 * xy * x * y + xx * y * y) / (2 * (xx * yy - xy * xy)))
    return values / values.sum()


def solve(n, reg, iterations):
    inputs = np.array([normal(n, *each) for each in problem["inputs"]])
    return convolutional_barycenter2d_debiased(inputs, reg, numItermax=iterations, stopThr=0)


runs = []
for n in (16, 20, 24):
    exact = normal(n, *problem["exact"])
    for reg in (0.005, 0.006, 0.007, 0.008, 0.01):
        for iterations in (15, 18, 21, 25, 30, 40):
            if np.abs(solve(n, reg, iterations) - exact).sum() <= problem["error"]:
                seconds = min(timeit.repeat(lambda: solve(n, reg, iterations), number=1, repeat=5))
                runs.append({"seconds": seconds, "n": n, "reg": reg, "iterations": iterations})
                break
print(json.dumps(min(runs, key=lambda run: run["seconds"])))
