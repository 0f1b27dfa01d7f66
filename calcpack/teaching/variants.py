"""Draws distinct, valid variants of an assignment. With the same seed, a longer draw starts with the shorter one."""

import random
from collections import Counter
from collections.abc import Iterator
from typing import Any

from calcpack.core import InputError, Result, Text
from calcpack.core.inputs import Inputs, unknown_name
from calcpack.study.trials import attempt

from .assignment import Assignment
from .questions import VERDICTS, answer_in

MAX_VARIANTS = 1000
MAX_MISSES = 2000  # unsuitable combinations in a row, after which the search gives up
ONLY = ("failing", "passing")


def draw_variants(assignment: Assignment, count: int, seed: int, only: str | None = None) -> Iterator[Result]:
    """Yields `count` results, or raises `InputError` once it is clear that the ranges cannot give so many."""
    if isinstance(count, bool) or not isinstance(count, int) or not 1 <= count <= MAX_VARIANTS:
        raise InputError("count", "The number of variants must be from 1 to {limit}.", limit=MAX_VARIANTS)
    if only not in (None, *ONLY):
        raise InputError("only", "Must be one of: {choices}.", choices=", ".join(ONLY))
    if assignment.size < count:
        message = "The ranges give only {size} combinations, too few for {count} variants: widen them or vary more."
        raise InputError("vary", message, size=assignment.size, count=count)
    return _search(_Sieve(assignment, only), count, seed)


def _search(sieve: "_Sieve", count: int, seed: int) -> Iterator[Result]:
    misses = 0
    for index in _shuffled(sieve.assignment.size, random.Random(str(seed))):
        result = sieve.tried(index)
        misses = 0 if result else misses + 1
        if result:
            yield result
        if len(sieve.kept) == count:
            return
        if misses == MAX_MISSES:
            break
    raise sieve.shortage(count)


def _shuffled(size: int, dice: random.Random) -> Iterator[int]:
    """Every number below `size` once, in random order, without ever listing them all."""
    moved: dict[int, int] = {}
    for place in range(size):
        other = dice.randrange(place, size)
        yield moved.get(other, other)
        moved[other] = moved.get(place, place)


class _Sieve:
    """Keeps the combinations that make a variant, and counts why the others do not."""

    def __init__(self, assignment: Assignment, only: str | None) -> None:
        self.assignment, self.only = assignment, only
        self.kept: set[str] = set()
        self._names: set[str] = set()  # of everything that any run computed
        self._counts: Counter[Any] = Counter()
        self._reasons: dict[Any, Text] = {}

    def tried(self, index: int) -> Result | None:
        result, error = attempt(self.assignment.base, self.assignment.combination(index))
        if result is not None:
            self._names.update(result.outcomes)
            reason = self._fault(result)
        elif error is not None:
            reason = Text("{name}: {reason}", name=error.input, reason=error.reason)
        if reason is None:
            assert result is not None
            self.kept.add(_identity(result.inputs))
            return result
        kind = (reason.template, reason.values.get("name"))
        self._counts[kind] += 1
        self._reasons.setdefault(kind, reason)
        return None

    def _fault(self, result: Result) -> Text | None:
        for name in self.assignment.ask:
            if answer_in(result, name) is None:
                return Text("{name} is not computed for these inputs.", name=name)
        if self.only == "failing" and result.passed:
            return Text("Every check holds, but only failing variants are wanted.")
        if self.only == "passing" and not result.passed:
            return Text("A check fails, but only passing variants are wanted.")
        if _identity(result.inputs) in self.kept:
            return Text("It repeats another variant, because a varied input is not used.")
        return None

    def shortage(self, count: int) -> InputError:
        for name in self.assignment.ask:
            if self._names and name not in (*self._names, *VERDICTS):
                if name in self.assignment.base.case.inputs.fields:
                    return InputError(name, "This is an input, which the sheet states: ask for a computed value.")
                return unknown_name(name, sorted([*self._names, *VERDICTS]))
        return InputError(
            "vary",
            "The ranges cannot give {count} variants: {tried} of their {size} combinations were tried, and {found} "
            "suit. The commonest obstacle: {reason}",
            count=count,
            tried=str(len(self.kept) + self._counts.total()),
            size=str(self.assignment.size),
            found=len(self.kept),
            reason=self._reasons[self._counts.most_common(1)[0][0]],
        )


def _identity(inputs: Inputs) -> str:
    """The inputs that the calculation read. Variants that differ only in the others are one problem."""
    used = (name for name, value in inputs.values.items() if value is not None and inputs.used(name))
    return repr([(name, inputs.fields[name].written(inputs.values[name])) for name in used])
