"""GWPbio,forest in vectorised NumPy, for one species without soil at 100 years.

`benchmarks/run gwpbio` runs this. Each line of input is a Stands row, then 1 for foregone sequestration or 0 for net
zero, then the service's factor. The argument is the service's time for one factor, in microseconds.
"""

import sys
import timeit
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

HORIZON = 100.0
TOLERANCE = 0.002
BLOCK = 500  # Stands at a time, so that the arrays stay in the cache.
PERMANENT = 0.217
DECAYING = ((0.259, 172.9), (0.338, 18.51), (0.186, 1.186))


class Stands(NamedTuple):
    b1: Array
    b2: Array
    b3: Array
    stem_share: Array
    root_to_shoot: Array
    decomposition: Array
    litterfall: Array
    rotation: Array
    residue_share: Array

    def living(self, ages: Array) -> Array:
        return self.b1 * np.exp(self.b3 * np.log(1 - np.exp(-self.b2 * ages)))

    def harvested_share(self) -> Array:
        return self.stem_share + self.residue_share * (1 / (1 + self.root_to_shoot) - self.stem_share)

    def litter(self, living: Array, step: Array, decayed: Array) -> Array:
        """The dead matter that has fallen since year 0 and is still there, by the trapezoidal rule."""
        fallen = living / decayed
        return (np.cumsum(fallen, axis=0) - (fallen + fallen[0]) / 2) * decayed * (step * self.litterfall * self.stem_share)


def summed_airborne(years: Array) -> Array:
    return PERMANENT * years + sum(share * life * (1 - np.exp(-years / life)) for share, life in DECAYING)


PULSE = summed_airborne(np.array(HORIZON))


def net_zero(stands: Stands, steps: int) -> Array:
    """Rows are knots over one rotation, within which the stand regains its stock. Columns are stands."""
    step = stands.rotation / steps
    years = np.arange(steps + 1)[:, None] * step
    living = np.zeros_like(years)
    living[1:] = stands.living(years[1:])
    decayed = np.exp(-stands.decomposition * years)
    litter = stands.litter(living, step, decayed)
    inherited = litter[-1] / (1 - decayed[-1])
    harvested = stands.harvested_share() * living[-1]
    debt = living[-1] + inherited - living - litter - (living[-1] - harvested + inherited) * decayed
    debt = np.maximum(debt, 0)
    weights = summed_airborne(np.maximum(HORIZON - years[1:] + step / 2, 0))
    return 1 + np.einsum("ij,ij->j", np.diff(debt, axis=0), weights) / (harvested * PULSE)


def foregone(stands: Stands, steps: int) -> Array:
    """Rows are knots over the horizon. Both stands inherit the same dead matter, so it cancels."""
    step = np.array(HORIZON / steps)
    years = np.arange(steps + 1)[:, None] * step
    gap = stands.living(stands.rotation + years)
    felled = gap[0].copy()
    gap[1:] -= stands.living(years[1:])
    decayed = np.exp(-stands.decomposition * years)
    harvested = stands.harvested_share() * felled
    debt = gap + stands.litter(gap, step, decayed) - (felled - harvested) * decayed
    weights = summed_airborne(HORIZON - years[1:, 0] + step / 2)
    return 1 + weights @ np.diff(debt, axis=0) / (harvested * PULSE)


class Group(NamedTuple):
    """The stands that share a reference."""

    model: Callable[[Stands, int], Array]
    parameters: Array

    def factors(self, steps: int, block: int = BLOCK) -> Array:
        starts = range(0, self.parameters.shape[1], block)
        return np.concatenate([self.model(Stands(*self.parameters[:, i : i + block]), steps) for i in starts])

    def continuous(self) -> Array:
        """Extrapolated from two fine grids, since the error falls with the square of the step."""
        return (4 * self.factors(1024, 50) - self.factors(512, 50)) / 3

    def fewest_steps(self, exact: Array, error: float) -> int:
        steps = 4
        while np.abs(self.factors(steps) - exact).max() > error and steps < 1024:
            steps += 1 + steps // 16
        return steps

    def microseconds(self, steps: int, blocks: tuple[int, ...]) -> float:
        """For each factor, at the best of several block sizes and tries."""
        best = min(min(timeit.repeat(lambda: self.factors(steps, block), number=1, repeat=3)) for block in blocks)
        return 1e6 * best / self.parameters.shape[1]


def main() -> None:
    service_microseconds = float(sys.argv[1])
    rows = np.loadtxt(sys.stdin)
    subsets = [rows[rows[:, 9] == reference] for reference in (0, 1)]
    groups = [Group(model, subset[:, :9].T.copy()) for model, subset in zip((net_zero, foregone), subsets)]
    exact = [group.continuous() for group in groups]
    service_error = max(np.abs(subset[:, 10] - truth).max() for subset, truth in zip(subsets, exact))
    print(f"The service's largest error over {len(rows)} stands: {service_error:.6f}")
    if service_error > TOLERANCE:
        sys.exit(f"That is above {TOLERANCE}")

    print(f"NumPy {np.__version__} on one core, with the fewest steps that keep within each error:")
    for error in (service_error, TOLERANCE):
        steps = [group.fewest_steps(truth, error) for group, truth in zip(groups, exact)]
        for calls, blocks in (("one stand a call", (1,)), ("many stands a call", (50, 100, 250, 500, 1000))):
            time = np.mean([group.microseconds(count, blocks) for group, count in zip(groups, steps)])
            ratio = time / service_microseconds
            print(f"  error {error:.6f}, steps {steps}, {calls}: {time:.2f} us a factor, {ratio:.1f} times the service's")


if __name__ == "__main__":
    main()
