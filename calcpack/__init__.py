"""Hand calculations to the Russian and CIS structural codes, for Jupyter, scripts and the command line."""

import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

from . import casebook
from .core import Case, InputError, Result
from .core import tables as _tables
from .core.inputs import unknown_name
from .resources import TABLES
from .version import __version__

if TYPE_CHECKING:
    import pandas as pd

    from .widgets.picker import Picker
    from .widgets.workbook import Workbook

__all__ = [
    "InputError",
    "Result",
    "__version__",
    "cases",
    "example",
    "load",
    "picker",
    "run",
    "table",
    "tables",
    "workbook",
]


def cases() -> list[str]:
    """The ids of the cases."""
    return casebook.case_ids()


def run(case: str | Case, /, **inputs: Any) -> Result:
    """Calculate a case. Inputs are typed text ("640 mm"), pint quantities, plain numbers, choices or flags."""
    return casebook.find(case).run(inputs)


def example(case: str | Case) -> dict[str, Any]:
    """A full set of inputs to start from."""
    return casebook.find(case).example


def load(path: str | os.PathLike) -> Result:
    """Calculate an input file, or the inputs inside an HTML report."""
    from .files.input_file import read_file

    return read_file(Path(path)).run()


def tables() -> list[str]:
    """The names of the codes' tables."""
    return _tables.table_names()


def table(name: str) -> "pd.DataFrame":
    """A table of a code. Its `attrs` hold its title, document, number and status."""
    if name not in tables():
        raise unknown_name(name, tables())
    return _tables.to_frame(TABLES / f"{name}.csv")


def workbook(case: str | Case, /, lang: str = "en", units: str = "si", **inputs: Any) -> "Workbook":
    """The live form and calculation of a case. It starts from the case's example, changed by these inputs."""
    from .widgets.workbook import Workbook

    return Workbook(casebook.find(case), inputs, lang, units)


def picker(lang: str = "en") -> "Picker":
    """A list of every case, with the workbook of the chosen one under it."""
    from .widgets.picker import Picker

    return Picker(lang)
