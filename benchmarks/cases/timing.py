"""Times a baseline the way the harness times our code."""
import timeit


def time(work, samples=9):
    """Samples of the seconds that one call takes, after a warm-up."""
    calls = 1
    while timeit.timeit(work, number=calls) < 0.05:
        calls *= 2
    return [seconds / calls for seconds in timeit.repeat(work, number=calls, repeat=samples)]
