"""The sheet that a case writes its hand calculation on."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NoReturn

from pint import Quantity

from .clause import Clause
from .formula import Source, formula
from .record import Check, Decision, Entry, Line, Remark, Section, Step, compare
from .text import Phrase, Text, as_text
from .units import PLAIN, Unit, si
from .units import unit as unit_named
from .values import Choice, Operand, in_unit, labelled, operand_of, settle

Notes = Phrase | Sequence[Phrase] | None


class Stopped(Exception):
    """Raised by `Calculation.stop`; the run ends with what has been recorded."""


@formula()
def _same(other: Quantity) -> Quantity:
    """Taken as equal to another value."""
    value = other
    return value


class Calculation:
    """Collects steps, branches, checks and remarks in the order of the hand calculation.

    Every method that records a value returns it for the next step. The value remembers its symbol, so a formula
    prints the symbols of the values it is given. A value that was never recorded prints as its number.
    """

    def __init__(self) -> None:
        self.entries: list[Entry | Text] = []  # a Text opens a section
        self.values: dict[str, Any] = {}
        self.warnings: list[Text] = []
        self.assumptions: list[Text] = []
        self.omissions: list[Text] = []
        self.attachments: dict[str, Callable[[], Any]] = {}
        self._suffix = ""

    def section(self, title: str, /, **values: Any) -> None:
        self.entries.append(Text(title, **values))

    def step(
        self,
        source: Source,
        /,
        *args: Any,
        name: str | None = None,
        symbol: str | None = None,
        text: Phrase | None = None,
        clause: Clause | None = None,
        unit: str | None = None,
        note: Notes = None,
        given: Any = None,
        **kwargs: Any,
    ) -> Any:
        """Apply a formula or a look-up. Where the override `given` is not None, it is recorded instead."""
        name, symbol = name or source.name, symbol or name or source.symbol
        if given is not None:
            return self.given(name, given, text or source.text, symbol=symbol)
        name, symbol = self._named(name, symbol)
        target = source.unit if unit is None else unit_named(unit)
        step = source.step(source.bind(args, kwargs), name, symbol, target)
        phrase, clause = as_text(text) if text else step.text, clause or step.clause
        notes = (*step.notes, *_notes(note))
        return self._record(Step(name, step.kind, phrase, clause, step.outcome, step.lines, step.keys, notes))

    def state(
        self,
        name: str,
        value: Any,
        text: Phrase,
        *,
        symbol: str | None = None,
        clause: Clause | None = None,
        unit: str | None = None,
        note: Notes = None,
    ) -> Any:
        """Record a value that is simply taken: a constant of the code, another value, a choice or a flag."""
        return self._plain("stated", name, value, text, symbol, clause, unit, note)

    def given(self, name: str, value: Any, text: Phrase, *, symbol: str | None = None) -> Any:
        """Record a user's override, which the report marks as given."""
        return self._plain("given", name, value, text, symbol, None, None, None)

    def solved(
        self,
        name: str,
        value_si: float,
        text: Phrase,
        *,
        unit: str = "",
        symbol: str | None = None,
        clause: Clause | None = None,
        note: Notes = None,
    ) -> Any:
        """Record an SI float found by iteration. Follow it with the step that shows it is the solution."""
        target = unit_named(unit)
        value = Operand(settle(value_si / target.to_si), target)
        return self._plain("solved", name, value, text, symbol, clause, unit, note)

    def publish(self, name: str, value: Any) -> None:
        """Make a value available as `result[name]` without printing it again, as for the governing one of several."""
        self.values[name] = value if isinstance(value, str | bool) else operand_of(value)

    def attach(self, name: str, compute: Callable[[], Any]) -> None:
        """Offer a figure some data, such as a curve. It is computed only if `result.data(name)` is asked for."""
        self.attachments[name + self._suffix] = compute

    def decide(
        self,
        left: Any,
        relation: str,
        right: Any,
        *,
        yes: Phrase | None = None,
        no: Phrase | None = None,
        clause: Clause | None = None,
        note: Notes = None,
    ) -> bool:
        """Compare for a branch, and print the comparison under the phrase for the outcome, if that has one."""
        holds, comparison = compare(*_sides(left, relation, right))
        if phrase := yes if holds else no:
            self.entries.append(Decision(as_text(phrase), clause, comparison, _notes(note)))
        return holds

    def check(
        self, text: Phrase, demand: Any, capacity: Any, *, clause: Clause | None = None, note: Notes = None
    ) -> bool:
        """Check that the demand does not exceed the capacity. Their ratio counts in the utilisation."""
        holds, comparison = compare(*_sides(demand, "<=", capacity))
        if si(capacity) > 0:
            ratio = max(si(demand) / si(capacity), 0.0)
            utilization = min(ratio, 1.0) if holds else ratio
        else:
            utilization = 0.0 if holds else math.inf
        self.entries.append(Check(as_text(text), clause, holds, comparison, utilization, _notes(note)))
        return holds

    def rule(
        self,
        text: Phrase,
        left: Any,
        relation: str,
        right: Any,
        *,
        clause: Clause | None = None,
        note: Notes = None,
        otherwise: Phrase | None = None,
    ) -> bool:
        """Check a limit that counts in the verdict but not in the utilisation. `otherwise` explains a failure."""
        holds, comparison = compare(*_sides(left, relation, right))
        notes = _notes(note) + (() if holds else _notes(otherwise))
        self.entries.append(Check(as_text(text), clause, holds, comparison, None, notes))
        return holds

    def fail(self, text: Phrase, reason: Phrase, *, clause: Clause | None = None) -> None:
        """Record a failed requirement that is no comparison of two numbers."""
        self.entries.append(Check(as_text(text), clause, False, None, None, _notes(reason)))

    def stop(self) -> NoReturn:
        """End the calculation after a failed check, leaving the later steps out."""
        if not any(isinstance(entry, Check) and not entry.passed for entry in self.entries):
            raise AssertionError("a calculation may stop only after a failed check")
        self.remark("The calculation stops here: the remaining checks are not made.")
        raise Stopped

    def remark(self, text: str, /, *, clause: Clause | None = None, **values: Any) -> None:
        """A sentence among the steps."""
        self.entries.append(Remark(Text(text, **values), clause))

    def warn(self, text: str, /, **values: Any) -> None:
        self.warnings.append(Text(text, **values))

    def assume(self, text: str, /, **values: Any) -> None:
        self.assumptions.append(Text(text, **values))

    def omit(self, text: str, /, **values: Any) -> None:
        """Name something that the calculation does not check."""
        self.omissions.append(Text(text, **values))

    @contextmanager
    def suffix(self, suffix: str) -> Iterator[None]:
        """Add a subscript to every name recorded inside, so that shared code can run once per stage or section."""
        outer = self._suffix
        self._suffix = f"_{suffix}{outer}" if suffix else outer
        try:
            yield
        finally:
            self._suffix = outer

    def aside(self) -> "Calculation":
        """A scratch sheet for a trial run. Nothing on it is reported unless it is adopted."""
        other = Calculation()
        other._suffix = self._suffix
        return other

    def adopt(self, other: "Calculation") -> None:
        self.entries += other.entries
        self.values |= other.values
        self.warnings += other.warnings
        self.assumptions += other.assumptions
        self.omissions += other.omissions
        self.attachments |= other.attachments

    def sections(self) -> tuple[Section, ...]:
        parts: list[tuple[Text, list[Entry]]] = [(Text("Calculation"), [])]
        for entry in self.entries:
            if isinstance(entry, Text):
                parts.append((entry, []))
            else:
                parts[-1][1].append(entry)
        return tuple(Section(title, tuple(entries)) for title, entries in parts if entries)

    def _named(self, name: str, symbol: str | None) -> tuple[str, str]:
        return name + self._suffix, (symbol or name) + self._suffix

    def _plain(
        self,
        kind: str,
        name: str,
        value: Any,
        text: Phrase,
        symbol: str | None,
        clause: Clause | None,
        unit: str | None,
        note: Notes,
    ) -> Any:
        name, symbol = self._named(name, symbol)
        if isinstance(value, str | bool):
            outcome = Choice(value) if type(value) is str else value
            assert isinstance(outcome, Choice | bool)
            return self._record(Step(name, kind, as_text(text), clause, outcome, notes=_notes(note)))
        source = operand_of(value)
        if not math.isfinite(source.magnitude):
            raise ValueError(f"{name} is not finite")
        target = source.unit if unit is None else unit_named(unit)
        result = in_unit(source, target)._replace(symbol=symbol, name=name)
        is_copy = kind == "stated" and source.symbol not in (None, symbol)
        line = Line(result, _same, (source,)) if is_copy else Line(result)
        return self._record(Step(name, kind, as_text(text), clause, result, (line,), notes=_notes(note)))

    def _record(self, step: Step) -> Any:
        self.entries.append(step)
        self.values[step.name] = step.outcome
        return labelled(step.outcome) if isinstance(step.outcome, Operand) else step.outcome


def _notes(notes: Notes) -> tuple[Text, ...]:
    if not notes:
        return ()
    return (as_text(notes),) if isinstance(notes, str | Text) else tuple(map(as_text, notes))


def _sides(left: Any, relation: str, right: Any) -> tuple[Operand, str, Operand]:
    """Both sides in one unit, so that a reader can compare them."""
    a, b = operand_of(left), operand_of(right)
    if math.isnan(a.magnitude + b.magnitude):
        raise ValueError(f"cannot compare {a} with {b}")
    common: Unit = b.unit if a.unit is PLAIN or (b.symbol and not a.symbol and b.unit.text) else a.unit
    return in_unit(a, common), relation, in_unit(b, common)
