"""A difference between two cases, its cause, and what is left of it once the cause is removed."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Comparison:
    """The least and greatest difference in per cent, as found and with its cause removed."""

    subject: str
    cause: str
    removal: str
    found: tuple[float, float]
    left: tuple[float, float]


def span(measure: Callable[[Any], float], group: Iterable[Any]) -> tuple[float, float]:
    differences = list(map(measure, group))
    return min(differences), max(differences)


def _range(ends: tuple[float, float]) -> str:
    return "under 0.01" if max(map(abs, ends)) < 0.01 else f"{ends[0]:+.2f} to {ends[1]:+.2f}"


def table(heading: str, rows: Iterable[Comparison]) -> list[str]:
    return [
        f"| {heading} | Difference, % | Cause | Removed by | Difference left, % |",
        "| --- | --- | --- | --- | --- |",
        *(
            f"| {row.subject} | {_range(row.found)} | {row.cause} | {row.removal} | {_range(row.left)} |"
            for row in rows
        ),
    ]
