"""Ways of writing on the sheet that several steel cases need."""

from typing import Any

from calcpack.codes import common
from calcpack.core import Calculation, Clause
from calcpack.core.formula import Source


def publish(calc: Calculation, **values: Any) -> None:
    for name, value in values.items():
        calc.publish(name, value)


def publish_from(calc: Calculation, sheet: Calculation, suffix: str) -> None:
    """Publish what the governing one of several runs recorded, under the names without its suffix."""
    for name, value in sheet.values.items():
        calc.publish(name.removesuffix(f"_{suffix}") if suffix else name, value)


def unprinted(calc: Calculation, source: Source, *args: Any) -> None:
    """Offer a result that this branch of the report has no use for."""
    calc.publish(source.name, calc.aside().step(source, *args))


def stop_unless_below(calc: Calculation, text: str, demand: Any, limit: Any, clause: Clause | None = None) -> None:
    """End the calculation where the later formulas would lose their meaning."""
    if calc.decide(demand, "<", limit):
        return
    if calc.decide(demand, ">", limit):
        calc.check(text, demand, limit, clause=clause)
    else:
        calc.rule(text, demand, "<", limit, clause=clause)
    calc.stop()


def size_of(calc: Calculation, value: Any, name: str) -> Any:
    """The value without its sign, with a step only where it has one."""
    return calc.step(common.magnitude, value, name=name) if value < 0 else value
