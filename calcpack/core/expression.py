"""Reads the one assignment of a formula out of its source, as a tree that can be printed."""

import ast
import inspect
import math
import textwrap
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import pint

from .errors import FormulaError
from .maths import FUNCTIONS
from .units import spell, unit
from .values import Operand, operand_of

_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}


class Node(NamedTuple):
    """An operator or function with its arguments, or a leaf.

    The leaves are "argument", whose `leaf` is a parameter's name and a place in its list, and "constant",
    whose `leaf` is an Operand.
    """

    op: str
    args: tuple["Node", ...] = ()
    leaf: Any = None

    @property
    def runs_over_lists(self) -> bool:
        return self.op in ("total", "min", "max") and len(self.args) == 1

    def walk(self) -> Iterator["Node"]:
        yield self
        for argument in self.args:
            yield from argument.walk()


def read_assignment(function: Callable) -> tuple[str, Node]:
    """The name that the function assigns and returns, and the expression it is given."""
    try:
        definition = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]
    except OSError as error:
        raise FormulaError(f"{function.__name__}: define a formula in a file or a notebook cell") from error
    assert isinstance(definition, ast.FunctionDef)
    match definition.body[1:] if ast.get_docstring(definition) else definition.body:
        case [ast.Assign([ast.Name(name)], value), ast.Return(ast.Name(returned))] if returned == name:
            reader = _Reader(function)
            if name in reader.parameters:
                raise FormulaError(f"{function.__name__}: the result {name} needs a name of its own")
            expression = reader.node(value)
            if unused := set(reader.parameters) - reader.used:
                raise FormulaError(f"{function.__name__}: {', '.join(sorted(unused))} is not used")
            return name, expression
    raise FormulaError(f"{function.__name__}: a formula is a docstring, one assignment, and the return of its name")


class _Reader:
    def __init__(self, function: Callable) -> None:
        self.function = function
        self.parameters = tuple(inspect.signature(function).parameters)
        self.used: set[str] = set()

    def node(self, source: ast.expr) -> Node:
        if (folded := self.quantity(source)) is not None:
            magnitude, units = folded
            return Node("constant", leaf=Operand(magnitude, unit(spell(units._units.items()))))
        match source:
            case ast.Name(name) if name in self.parameters:
                self.used.add(name)
                return Node("argument", leaf=(name, None))
            case ast.Name(name) if isinstance(
                value := self.function.__globals__.get(name), int | float | pint.Quantity
            ):
                return Node("constant", leaf=operand_of(value)._replace(symbol="pi" if value is math.pi else None))
            case ast.Constant(int() | float() as number) if not isinstance(number, bool):
                return Node("constant", leaf=operand_of(number))
            case ast.UnaryOp(ast.USub(), operand):
                return Node("neg", (self.node(operand),))
            case ast.BinOp(left, operator, right) if type(operator) in _OPERATORS:
                return Node(_OPERATORS[type(operator)], (self.node(left), self.node(right)))
            case ast.Call(ast.Name(name), arguments, []) if name in FUNCTIONS and name not in self.parameters:
                return Node(name, tuple(map(self.node, arguments)))
        raise FormulaError(
            f"{self.function.__name__}: cannot print `{ast.unparse(source)}`. A formula may hold its arguments, "
            f"numbers, units, + - * / ** and {', '.join(FUNCTIONS)}; branches belong in the case."
        )

    def quantity(self, source: ast.expr) -> tuple[float, Any] | None:
        """A number times units, such as `25 * kN / metre**3`, which prints as one value."""
        match source:
            case ast.Name(name) if name not in self.parameters:
                value = self.function.__globals__.get(name)
                return (1.0, value) if isinstance(value, pint.Unit) else None
            case ast.BinOp(base, ast.Pow(), ast.Constant(int() as power)) if inner := self.quantity(base):
                return inner[0] ** power, inner[1] ** power
            case ast.BinOp(left, ast.Mult() | ast.Div() as operator, right) if after := self.quantity(right):
                sign = 1 if isinstance(operator, ast.Mult) else -1
                if isinstance(left, ast.Constant) and isinstance(left.value, int | float):
                    return left.value * after[0] ** sign, after[1] ** sign
                if before := self.quantity(left):
                    return before[0] * after[0] ** sign, before[1] * after[1] ** sign
        return None
