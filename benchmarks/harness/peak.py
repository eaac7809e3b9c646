"""Runs the command given as arguments, and prints its wall time and peak resident memory as JSON."""
import json
import resource
import subprocess
import sys
import time

start = time.perf_counter()
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
seconds = time.perf_counter() - start
peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
print(json.dumps({"seconds": seconds, "peakBytes": peak if sys.platform == "darwin" else peak * 1024}))
