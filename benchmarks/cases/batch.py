"""Ratios of net means with their uncertainties, for a folder tree of Agilent exports: FOLDER OUTPUT."""

import csv
import sys
from pathlib import Path

import numpy as np

BLANK, SIGNAL = (0, 12), (17, 45)
RATIOS = [("Pb206", "U238"), ("Pb207", "U235")]


def window(table, ends):
    seconds = table[:, 0]
    return table[seconds.searchsorted(ends[0]) : seconds.searchsorted(ends[1], "right"), 1:]


def mean_and_covariance(values):
    mean = values.sum(axis=0) / len(values)
    centred = values - mean
    return mean, centred.T @ centred / (len(values) - 1)


def rows_of(path):
    with open(path) as file:
        labels = [file.readline() for _ in range(4)][-1].strip().split(",")[1:]
        table = np.loadtxt(file.read().partition("\n\n")[0].split("\n"), delimiter=",")
    blank, signal = window(table, BLANK), window(table, SIGNAL)
    n, paired = len(signal), len(signal) // 2 * 2
    blank_mean, blank_covariance = mean_and_covariance(blank)
    signal_mean, signal_covariance = mean_and_covariance(signal)
    _, pair_covariance = mean_and_covariance(signal[0:paired:2] - signal[1:paired:2])
    net = signal_mean - blank_mean
    from_blank = blank_covariance / len(blank)
    covariances = pair_covariance / (2 * n) + from_blank, signal_covariance / n + from_blank
    for numerator, denominator in RATIOS:
        x, y = labels.index(numerator), labels.index(denominator)
        ratio = net[x] / net[y]
        uncertainties = [(c[x, x] - 2 * ratio * c[x, y] + ratio**2 * c[y, y]) ** 0.5 / net[y] for c in covariances]
        yield [path, f"{numerator}/{denominator}", ratio, *uncertainties]


with open(sys.argv[2], "w", newline="") as output:
    writer = csv.writer(output, lineterminator="\n")
    writer.writerow(["file", "ratio", "value", "differencing1s", "standardError1s"])
    for spot in sorted(map(str, Path(sys.argv[1]).rglob("*.csv"))):
        writer.writerows(rows_of(spot))
