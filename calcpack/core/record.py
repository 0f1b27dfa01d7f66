"""What a calculation leaves behind: steps, comparisons, checks and remarks, in sections. All of it is immutable."""

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

from .clause import Clause
from .formatting import Style
from .text import Text
from .values import Choice, Operand

if TYPE_CHECKING:
    from .formula import Formula

Argument = Operand | tuple[Operand, ...]
_ROUND_OFF = 1e-9


class Line(NamedTuple):
    """One printed equation. Without a formula it only states a value."""

    result: Operand
    formula: "Formula | None" = None
    arguments: tuple[Argument, ...] = ()
    in_symbols: bool = True  # an interpolation is printed in numbers alone

    @property
    def has_arithmetic(self) -> bool:
        """False where the numbers would only repeat the result: a value, its copy or negative, a sum of one term."""
        if self.formula is None or not self.formula.expression.args:
            return False
        expression, first = self.formula.expression, self.arguments[0] if self.arguments else None
        if expression.op == "neg" and not expression.args[0].args:
            return self.result.magnitude >= 0
        is_whole_list = expression.runs_over_lists and not expression.args[0].args
        return not (is_whole_list and first is not None and len(first) <= 1)


@dataclass(frozen=True, slots=True)
class Step:
    """A named value with how it was found. `kind` is "formula", "table", "given", "solved" or "stated"."""

    name: str
    kind: str
    text: Text
    clause: Clause | None
    outcome: Operand | Choice | bool
    lines: tuple[Line, ...] = ()
    keys: tuple[Operand | Choice | Text, ...] = ()  # what a table was entered with
    notes: tuple[Text, ...] = ()

    @property
    def value(self) -> Any:
        return public(self.outcome)

    @property
    def latex(self) -> str:
        return self.to_latex()

    def to_latex(self, lang: str = "en", units: str = "si") -> str:
        from calcpack.report.equations import step_latex

        return step_latex(self, Style(lang, units))


class Comparison(NamedTuple):
    """Two values and the relation that is true of them."""

    left: Operand
    relation: str
    right: Operand


@dataclass(frozen=True, slots=True)
class Decision:
    """The branch that was taken, with the comparison that decided it."""

    text: Text
    clause: Clause | None
    comparison: Comparison
    notes: tuple[Text, ...] = ()


@dataclass(frozen=True, slots=True)
class Check:
    """A requirement. A rule (a limit of the code that is simply met or not) has no utilisation."""

    text: Text
    clause: Clause | None
    passed: bool
    comparison: Comparison | None = None
    utilization: float | None = None
    notes: tuple[Text, ...] = ()

    @property
    def name(self) -> str:
        return str(self.text)

    @property
    def demand(self) -> Any:
        return public(self.comparison.left) if self.comparison else None

    @property
    def capacity(self) -> Any:
        return public(self.comparison.right) if self.comparison else None


@dataclass(frozen=True, slots=True)
class Remark:
    text: Text
    clause: Clause | None = None


Entry = Step | Decision | Check | Remark


@dataclass(frozen=True, slots=True)
class Section:
    title: Text
    entries: tuple[Entry, ...]


def public(outcome: Any) -> Any:
    """A recorded value as a user gets it: a quantity, a number, a choice or a flag."""
    if isinstance(outcome, Operand):
        return outcome.unit.outside(outcome.magnitude)
    return str(outcome) if isinstance(outcome, Choice) else outcome


def compare(left: Operand, relation: str, right: Operand) -> tuple[bool, Comparison]:
    """Whether the relation holds, allowing for round-off, and the comparison as it truly stands."""
    a, b = left.si, right.si
    equal = math.isclose(a, b, rel_tol=_ROUND_OFF)
    holds, opposite = {
        "<=": (equal or a < b, ">"),
        "<": (not equal and a < b, ">="),
        ">=": (equal or a > b, "<"),
        ">": (not equal and a > b, "<="),
    }[relation]
    return holds, Comparison(left, relation if holds else opposite, right)
