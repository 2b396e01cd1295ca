#!/usr/bin/env python3
"""The table of `benchmarks/run factors`, written by hand in NumPy, on every core."""

import os
import statistics
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
from numpy.typing import NDArray

Draws = NDArray[np.float64]

STRATA, DRIVERS, SAMPLES, RUNS = 100, 20, 10_000, 6
Z95 = 1.959963984540054
CO2 = 44 / 12
FIRE_GASES = (6.8 * 27.0 + 0.2 * 273) / 1000


def normal(rng: np.random.Generator, mean: float | Draws, percent: float, rows: int) -> Draws:
    return mean * (1 + percent / 100 / Z95 * rng.standard_normal((rows, SAMPLES)))


def lognormal(rng: np.random.Generator, mean: float | Draws, percent: float, rows: int) -> Draws:
    variance = np.log1p((percent / 100 / Z95) ** 2)
    return mean * rng.lognormal(-variance / 2, np.sqrt(variance), (rows, SAMPLES))


def summary(draws: Draws) -> Draws:
    """The mean, deviation, and 2.5th, 50th and 97.5th percentiles of each row."""
    # Where NumPy sorts with vector instructions, sorting is quicker than np.quantile's selection.
    ordered = np.sort(draws, axis=1)
    place = np.array([0.025, 0.5, 0.975]) * (SAMPLES - 1)
    below = place.astype(int)
    quantiles = ordered[:, below] + (place - below) * (ordered[:, below + 1] - ordered[:, below])
    return np.column_stack([draws.mean(axis=1), draws.std(axis=1, ddof=1), quantiles])


def table(seed: int) -> Draws:
    """Indexed by stratum, first year or committed, driver, and statistic."""
    rng = np.random.default_rng(seed)
    index = np.arange(DRIVERS, dtype=float)[:, None]
    after = lognormal(rng, 2 + index / 2, 75, DRIVERS)
    soil_share_lost = normal(rng, 1 - (0.48 + index / 50), 75, DRIVERS)
    roots_left = 0.9 * (index % 2)
    size = 0.36 * 0.64 / 0.13**2 - 1
    fire_per_carbon = 2 * FIRE_GASES * rng.beta(0.36 * size, 0.64 * size, (DRIVERS, SAMPLES))
    kept = after + normal(rng, 15 * 0.6 * 0.5 * 0.47, 75, DRIVERS)

    def row(i: int) -> Draws:
        own = np.random.default_rng([seed, i + 1])
        above = normal(own, 80 + 2 * i, 10, 1)
        roots = above * lognormal(own, 0.24, 20, 1)
        fuel = above + lognormal(own, 11.5, 30, 1) + normal(own, 1.9, 50, 1) + normal(own, 3.8, 35, 1)
        soil = lognormal(own, 60 + i / 2, 25, 1) * soil_share_lost
        at_once = (fuel + roots - kept) * CO2 + fuel * fire_per_carbon
        return np.stack([summary(at_once + (soil / 20 - roots * roots_left) * CO2), summary(at_once + soil * CO2)])

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return np.stack(list(pool.map(row, range(STRATA))))


def main() -> None:
    seconds = []
    for run in range(RUNS):
        start = time.perf_counter()
        cells = table(run)
        seconds.append(time.perf_counter() - start)
    print(
        f"NumPy {np.__version__} on {os.cpu_count()} cores: first run {seconds[0]:.2f} s,"
        f" then a median of {statistics.median(seconds[1:]):.2f} s"
    )
    for name, (mean, _, lower, _, upper) in zip(["first year", "committed"], cells.mean(axis=(0, 2))):
        print(f"{name}, averaged over the cells: mean {mean:.1f}, interval {lower:.1f} to {upper:.1f} tCO2e/ha")


if __name__ == "__main__":
    main()
