"""numpy's Poisson draws: DRAWS of them at one MEAN, or with a mean for each from a file of float64."""
import json
import sys

import numpy as np
from timing import time

generator = np.random.default_rng(1)
draws = int(sys.argv[1])
means = np.fromfile(sys.argv[2]) if sys.argv[2].endswith(".f64") else float(sys.argv[2])


def draw():
    return generator.poisson(means, draws)


counts = draw()
print(json.dumps({"answer": [counts.mean(), ((counts - means) ** 2).mean()], "seconds": time(draw, 5)}))
