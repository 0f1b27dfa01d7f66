"""What a student is asked to find, worded so that the question gives nothing away."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from calcpack.core import Result, Text
from calcpack.core.formatting import Style, shown_unit
from calcpack.core.units import PLAIN, Unit
from calcpack.core.values import Choice, Operand
from calcpack.report.content import source_step
from calcpack.study.outcomes import label_of

Answer = Operand | Choice | bool

VERDICTS = {"utilization": "Utilisation", "passed": "Does every check hold? (yes or no)"}


class Question(NamedTuple):
    name: str
    meaning: Text
    symbol: str
    unit: Unit | None  # that the answer is asked in; None where the answer is a word


def answer_in(result: Result, name: str) -> Answer | None:
    """A computed value. None where this run has none of that name, or only repeats what the user gave."""
    if name == "passed":
        return result.passed if result.checks else None
    if name == "utilization":
        ratio = result.utilization
        return Operand(ratio, PLAIN) if ratio is not None and math.isfinite(ratio) else None
    answer = result.outcomes.get(name)
    given = result.inputs.values[name] if name in result.inputs.given else None
    if isinstance(answer, Operand):
        return None if isinstance(given, Operand) and math.isclose(given.si, answer.si) else answer
    return None if answer == given else Choice(answer) if type(answer) is str else answer


def place_of(result: Result, name: str) -> int:
    """How far into the calculation a value is found. The verdict comes last."""
    step = source_step(result, name)
    last = len(result.steps) + (name in VERDICTS) + (name == "passed")
    return next((place for place, other in enumerate(result.steps) if other is step), last)


def questions(results: Sequence[Result], ask: Sequence[str], style: Style) -> list[Question]:
    """In the order of the calculation. All variants share one wording, since a branch's own would betray it."""
    return [_question(results, name, style) for name in sorted(ask, key=lambda name: place_of(results[0], name))]


def _question(results: Sequence[Result], name: str, style: Style) -> Question:
    meaning, symbol = (Text(VERDICTS[name]), "") if name in VERDICTS else label_of(results, name)
    answer = answer_in(results[0], name)
    unit = shown_unit(answer.unit, style.units) if isinstance(answer, Operand) else None
    return Question(name, _without_numbers(meaning), symbol, unit)


def _without_numbers(value: Any) -> Any:
    """A phrase with each of its numbers replaced by its symbol."""
    if isinstance(value, Text):
        return Text(value.template, **{key: _without_numbers(item) for key, item in value.values.items()})
    if isinstance(value, str | Unit) or type(value) is int:  # a whole number counts a layer or a stage
        return value
    symbol = getattr(getattr(value, "operand", value), "symbol", None)
    return Text(f"`{symbol}`") if symbol else "…"
