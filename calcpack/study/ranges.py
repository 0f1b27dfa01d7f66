"""The values that an input is swept through."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from calcpack.core import InputError
from calcpack.core.fields import ListField, NumberField
from calcpack.core.values import Operand, settle

from .places import Place

MAX_POINTS = 2500


@dataclass(frozen=True)
class Between:
    """Evenly spaced values from `first` to `last`: every `step`, or else so many `points`."""

    first: Any
    last: Any
    step: Any = None
    points: int = 21

    def values(self, place: Place) -> list[Any]:
        field = place.field
        if not isinstance(field, NumberField):
            return self._options(place)
        first, last = place.read(self.first).magnitude, place.read(self.last).magnitude
        if self.step is None:
            if not isinstance(self.points, int) or self.points < 2:
                raise InputError("points", "A range needs at least two points.")
            count, step = self.points, (last - first) / (self.points - 1)
        else:
            step = math.copysign(read_step(place, self.step), last - first)
            count = int(settle((last - first) / step)) + 1
        check_count(place.name, count)
        numbers = (round(first + n * step, 0 if field.whole else 12) for n in range(count))
        return [field.written(Operand(settle(number), field.unit)) for number in dict.fromkeys(numbers)]

    def _options(self, place: Place) -> list[Any]:
        options = ordered_options(place)
        first, last = options.index(place.read(self.first)), options.index(place.read(self.last))
        return options[first : last + 1] if first <= last else options[last : first + 1][::-1]


def ordered_options(place: Place) -> list[Any]:
    """A choice's options from the lightest up. A flag is a choice of two."""
    options, rank = list(getattr(place.field, "options", (False, True))), getattr(place.field, "rank", None)
    return sorted(options, key=rank) if rank else options


def read_step(place: Place, step: Any) -> float:
    magnitude = place.read(step).magnitude
    if magnitude <= 0:
        raise InputError(place.name, "The step must be greater than zero.")
    return magnitude


def check_count(name: str, count: int) -> None:
    if not 1 <= count <= MAX_POINTS:
        raise InputError(name, "A sweep takes from 1 to {limit} points.", limit=MAX_POINTS)


def values_of(place: Place, given: Any) -> list[Any] | None:
    """The values to sweep through, or None where one value is given."""
    if isinstance(place.field, ListField):
        return None
    if isinstance(given, Between):
        return given.values(place)
    if isinstance(given, str | Mapping) or not isinstance(getattr(given, "magnitude", given), Iterable):
        return None
    values = [value for value, _ in zip(given, range(MAX_POINTS + 1), strict=False)]
    check_count(place.name, len(values))
    return values
