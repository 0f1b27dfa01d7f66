"""The search for the least or the greatest value of a number at which every check holds.

Checks are not monotonic, so the whole range is scanned before anything is bisected. Every value tried is rounded first,
so the answer is a value that was itself calculated, exactly as it is written.
"""

import math
from collections.abc import Callable, Iterable
from itertools import pairwise

from calcpack.core.formatting import rounded
from calcpack.core.values import settle

from .trials import Trial

REACH = 1000  # the scan goes this many times above and below the starting value
_NEAR, _FINE, _COARSE = 4, 1.12, 1.6  # within a factor of four the scan takes the finer ratio
_NEAR_MISS, _NEAR_MISS_WIDTH = 1.25, 0.008  # a table's step may hide a passing value where the overload is small
_MOST_RUNS = 600


def scan_values(seed: float, reach: float = REACH) -> list[float]:
    factors = [1.0]
    while factors[-1] < reach:
        factors.append(min(factors[-1] * (_FINE if factors[-1] < _NEAR else _COARSE), reach))
    return [seed * factor**power for factor in factors for power in (1, -1)]


def obstacles(trial: Trial) -> frozenset[str]:
    """What keeps a run from passing, in a form that does not change with the numbers."""
    if trial.result is None:
        return frozenset([trial.error.reason.template if trial.error else ""])
    return frozenset(check.text.template for check in trial.result.checks if not check.passed)


class Search:
    def __init__(self, run: Callable[[float], Trial], step: float | None, finest: float) -> None:
        self.run, self.step, self._finest = run, step, finest
        self.trials: dict[float, Trial] = {}

    def snap(self, value: float) -> float:
        return settle(round(value / self.step) * self.step) if self.step else rounded(value) + 0.0

    def visit(self, values: Iterable[float]) -> None:
        for value in values:
            if value not in self.trials:
                self.trials[value] = self.run(value)

    @property
    def passing(self) -> list[float]:
        return sorted(value for value, trial in self.trials.items() if trial.passed)

    def beyond(self, value: float, greatest: bool) -> float | None:
        """The nearest value tried on the far side of this one."""
        further = [other for other in self.trials if (other > value if greatest else other < value)]
        return (min if greatest else max)(further, default=None)

    def sharpen(self) -> None:
        """Bisect both edges of the passing values, to see at which of them the member is fully used."""
        for greatest in (False, True) if self.passing else ():
            while True:
                edge = self.passing[-1 if greatest else 0]
                other = self.beyond(edge, greatest)
                if other is None or self.trials[other].result is None:
                    break
                if (middle := self._middle(min(edge, other), max(edge, other))) is None:
                    break
                self.visit([middle])

    def refine(self, greatest: bool | None) -> None:
        """Halve each gap that could hold a better passing value than the best so far. With None, find any value."""
        while len(self.trials) < _MOST_RUNS and not (greatest is None and self.passing):
            values = sorted(self.trials)
            if passing := self.passing:
                values = [v for v in values if (v >= passing[-1] if greatest else v <= passing[0])]
            gaps = [(low, high) for low, high in pairwise(values) if self._may_hide(low, high)]
            if not (middles := [middle for gap in gaps if (middle := self._middle(*gap)) is not None]):
                return
            self.visit(middles)

    def _middle(self, low: float, high: float) -> float | None:
        if not self.step and high - low < self._finest:
            return None
        middle = self.snap((low + high) / 2)
        return middle if low < middle < high else None

    def _may_hide(self, low: float, high: float) -> bool:
        a, b = self.trials[low], self.trials[high]
        if low == 0 and a.result is None and not (b.passed or self.step):
            return False
        if not obstacles(a) & obstacles(b):
            return True
        if high - low <= _NEAR_MISS_WIDTH * max(abs(low), abs(high)):
            return False
        ratios = [trial.utilization or math.inf for trial in (a, b)]
        return 1 < min(ratios) < _NEAR_MISS and not math.isclose(*ratios, rel_tol=0.01)
