"""Times np.loadtxt on an export, and saves its values one column after another."""
import json
import sys

import numpy as np
from timing import time

path, header_lines, output = sys.argv[1], int(sys.argv[2]), sys.argv[3]


def parse():
    return np.loadtxt(path, delimiter=",", skiprows=header_lines, comments=None, encoding="latin1")


parse().T.copy().tofile(output)
print(json.dumps(time(parse, samples=5)))
