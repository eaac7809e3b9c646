"""numpy's differencing covariance and sums of the sweeps in a file of float64, one channel after another."""
import json
import sys

import numpy as np
from timing import time

work, path, channels = sys.argv[1], sys.argv[2], int(sys.argv[3])
sweeps = np.fromfile(path).reshape(channels, -1)


def covariance():
    return np.cov(sweeps[:, 0::2] - sweeps[:, 1::2]) / (2 * sweeps.shape[1])


def sums():
    return sweeps.sum(axis=1)


compute = {"covariance": covariance, "sums": sums}[work]
print(json.dumps({"answer": compute().tolist(), "seconds": time(compute)}))
