"""The `formula` decorator: one line of Python that both computes and prints."""

import inspect
import math
import typing
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from copy import copy
from functools import cached_property, update_wrapper
from types import FunctionType
from typing import TYPE_CHECKING, Any

import numpy as np
import pint

from . import typed
from .clause import Clause
from .errors import FormulaError, InputError, Undefined
from .expression import read_assignment
from .formatting import Style
from .maths import FUNCTIONS
from .record import Argument, Line, Step
from .text import Phrase, Text, as_text
from .units import PLAIN, Unit, registry, si, unit, usual_unit
from .values import Operand, in_unit, operand_of, settle

if TYPE_CHECKING:
    from calcpack.report.views import View

_LISTS = (list, tuple, np.ndarray)


class Source(ABC):
    """What a step takes its value from: a formula or a look-up."""

    name: str
    clause: Clause | None

    def __init__(self, function: Callable, unit_text: str | None, symbol: str | None) -> None:
        update_wrapper(self, function)
        self.function = function
        self.unit = None if unit_text is None else unit(unit_text)
        self.symbol = symbol
        self.signature = inspect.signature(function)
        self.parameters = tuple(self.signature.parameters)
        summary = " ".join((inspect.getdoc(function) or function.__name__).split("\n\n")[0].split())
        self.text = Text(summary.removesuffix("."))

    @abstractmethod
    def step(self, arguments: Sequence[Any], name: str, symbol: str, target: Unit | None) -> Step:
        """Find the value for arguments in the order of the parameters."""

    @cached_property
    def declared(self) -> tuple[Unit | None, ...]:
        """The unit that each parameter is annotated with, if any."""
        hints = typing.get_type_hints(self.function, include_extras=True)
        return tuple(_annotated_unit(hints.get(name)) for name in self.parameters)

    def bind(self, args: Sequence[Any], kwargs: dict[str, Any]) -> Sequence[Any]:
        if not kwargs and len(args) == len(self.parameters):
            return args
        rest = self.parameters[len(args) :]
        if len(rest) == len(kwargs) and all(name in kwargs for name in rest):
            return [*args, *(kwargs[name] for name in rest)]
        bound = self.signature.bind(*args, **kwargs)
        bound.apply_defaults()
        return list(bound.arguments.values())

    def alone(self, args: Sequence[Any], kwargs: dict[str, Any]) -> Step:
        given = zip(self.parameters, self.declared, self.bind(args, kwargs), strict=True)
        arguments = [self.accept(name, declared, value) for name, declared, value in given]
        return self.step(arguments, self.name, self.symbol or self.name, self.unit)

    def accept(self, name: str, declared: Unit | None, value: Any) -> Any:
        """A user's argument, which may be typed text or a quantity of any registry."""
        if isinstance(value, _LISTS):
            return [self.accept(name, declared, item) for item in value]
        if declared is None and not isinstance(value, pint.Quantity):
            return value
        return typed.read_argument(name, value, declared)

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        return self.alone(args, kwargs).value

    def show(self, *args: Any, lang: str = "en", units: str = "si", **kwargs: Any) -> "View":
        """The worked step for a notebook; its `.value` is the result."""
        from calcpack.report.views import step_view

        return step_view(self.alone(args, kwargs), Style(lang, units))


class Formula(Source):
    """A function of one assignment.

    pint runs it on the first call with each combination of units, which proves its dimensions. The value comes
    from the same code run on SI floats, which is some fifty times quicker.
    """

    def __init__(
        self, function: Callable, clause: Clause | None, unit_text: str | None, symbol: str | None, note: Phrase | None
    ) -> None:
        super().__init__(function, unit_text, symbol)
        self.clause = clause
        self.notes = (as_text(note),) if note else ()
        self.name, self.expression = read_assignment(function)
        self._proven: dict[tuple, Unit] = {}
        used = {name: function.__globals__[name] for name in function.__code__.co_names if name not in FUNCTIONS}
        self._with_units = self._twin(used)
        self._on_floats = self._twin({name: si(1 * value) for name, value in used.items()})
        self._takes_lists = any(node.runs_over_lists for node in self.expression.walk())

    def cited(self, clause: Clause, note: Phrase | None = None) -> "Formula":
        """The same formula, where another document has it too."""
        twin = copy(self)
        twin.clause, twin.notes = clause, (as_text(note),) if note else ()
        return twin

    def _twin(self, constants: dict[str, Any]) -> Callable:
        return FunctionType(self.function.__code__, FUNCTIONS | constants, argdefs=self.function.__defaults__)

    def si(self, *args: Any, **kwargs: Any) -> float:
        """The value on plain SI floats, for iteration. Nothing is checked or recorded."""
        if not self._takes_lists:
            return self._on_floats(*args, **kwargs)
        arguments = [np.array(a, float) if isinstance(a, _LISTS) else a for a in self.bind(args, kwargs)]
        with np.errstate(divide="raise", invalid="raise", over="raise"):
            return float(self._on_floats(*arguments))

    def accept(self, name: str, declared: Unit | None, value: Any) -> Any:
        if isinstance(value, str):
            return typed.read_argument(name, value, declared)
        return super().accept(name, declared, value)

    def step(self, arguments: Sequence[Any], name: str, symbol: str, target: Unit | None) -> Step:
        line = self.line(arguments, name, symbol, target)
        return Step(name, "formula", self.text, self.clause, line.result, (line,), (), self.notes)

    def line(self, arguments: Sequence[Any], name: str, symbol: str | None, target: Unit | None) -> Line:
        operands = tuple(map(_operands, arguments, self.declared))
        floats = [a.si if isinstance(a, Operand) else [item.si for item in a] for a in operands]
        try:
            value = self.si(*floats)
            if not math.isfinite(value):  # a complex value raises TypeError here
                raise OverflowError
        except (ArithmeticError, ValueError, TypeError) as error:
            self._refuse(operands, error)
        key = (target, *(a.unit if isinstance(a, Operand) else tuple(item.unit for item in a) for a in operands))
        target = self._proven.get(key) or self._proven.setdefault(key, self._prove(operands, target))
        magnitude = value / target.to_si
        if 0 < abs(magnitude) < 1e-6 and self.is_round_off(value, floats):
            magnitude = 0.0
        return Line(Operand(settle(magnitude), target, symbol, name), self, operands)

    def _refuse(self, operands: tuple[Argument, ...], error: Exception) -> typing.NoReturn:
        lengths = {len(a) for a in operands if not isinstance(a, Operand)}
        if len(lengths) > 1 or (isinstance(error, TypeError) and "complex" not in str(error)):
            raise FormulaError(f"{self.function.__name__}: {error}") from error
        names = [a.name for a in operands if isinstance(a, Operand) and a.name]
        raise Undefined(
            (names or self.parameters)[0],
            "The step “{step}” has no finite value for these inputs: they are outside the method.",
            step=self.text,
        ) from error

    def _prove(self, operands: tuple[Argument, ...], target: Unit | None) -> Unit:
        """Run the formula through pint, and return the unit of its result."""
        quantities = []
        for name, declared, argument in zip(self.parameters, self.declared, operands, strict=True):
            items = (argument,) if isinstance(argument, Operand) else argument
            own = next((item.unit for item in items if item.unit.text), declared or PLAIN)
            try:
                magnitudes = np.array([in_unit(item, declared or own).magnitude for item in items], float)
            except TypeError as error:
                raise FormulaError(f"{self.function.__name__}({name}): {error}") from error
            quantities.append((declared or own).inside(magnitudes[0] if isinstance(argument, Operand) else magnitudes))
        try:
            with np.errstate(all="ignore"):
                found = usual_unit(registry.Quantity(self._with_units(*quantities))._units)
        except pint.DimensionalityError as error:
            raise FormulaError(f"{self.function.__name__}: {error}") from error
        if target is None:
            like = (a if isinstance(a, Operand) else a[0] for a in operands if a)
            return next((a.unit for a in like if found.dimension and a.unit.dimension == found.dimension), found)
        if found.dimension != target.dimension:
            raise FormulaError(f"{self.function.__name__} gives '{found.text}', but is declared in '{target.text}'")
        return target

    def is_round_off(self, value: float, floats: list[Any]) -> bool:
        """Whether a tiny value is only what is left of a cancellation, as in 0.08 + 0.15 - 0.23."""
        nudge = 1 + 1e-11
        for place, argument in enumerate(floats):
            nudged = [argument[0] * nudge, *argument[1:]] if isinstance(argument, list) and argument else argument
            nudged = argument * nudge if isinstance(argument, float | int) else nudged
            try:
                if abs(self.si(*floats[:place], nudged, *floats[place + 1 :]) - value) > abs(value):
                    return True
            except (ArithmeticError, ValueError):
                continue
        return False

    def alone(self, args: Sequence[Any], kwargs: dict[str, Any]) -> Step:
        try:
            return super().alone(args, kwargs)
        except FormulaError as error:
            if None not in self.declared:
                raise
            loose = self.parameters[self.declared.index(None)]
            raise InputError(loose, "The units do not agree: {reason}", reason=str(error)) from error


def _operands(value: Any, declared: Unit | None) -> Argument:
    if isinstance(value, _LISTS) and not isinstance(value, Operand):
        return tuple(_operand(item, declared) for item in value)
    return _operand(value, declared)


def _operand(value: Any, declared: Unit | None) -> Operand:
    operand = operand_of(value)
    if declared and operand.magnitude == 0 and not operand.unit.text:
        return operand._replace(unit=declared)
    return operand


def _annotated_unit(hint: Any) -> Unit | None:
    if hint in (float, int):
        return PLAIN
    if typing.get_origin(hint) is typing.Annotated:
        return unit(hint.__metadata__[0])
    if typing.get_origin(hint) in (list, tuple, Sequence):
        return _annotated_unit(typing.get_args(hint)[0])
    return None


def formula(
    clause: Clause | None = None, *, unit: str | None = None, symbol: str | None = None, note: Phrase | None = None
) -> Callable[[Callable], Formula]:
    """Make a formula of a function that has a docstring, one assignment and a return.

    `unit` is the unit of the result; without it the result is a plain number, or takes its arguments' unit.
    `symbol` is printed in place of a result name that is a word. `note` is printed under every use of the formula.
    """
    return lambda function: Formula(function, clause, unit, symbol, note)
