"""The inputs that a study starts from, and one run of them with something changed."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from calcpack.casebook import find
from calcpack.core import Case, InputError, Result
from calcpack.files.input_file import InputFile

from .places import Place

Start = Result | InputFile | Case | str


class Trial(NamedTuple):
    """A run that either has a result or was refused."""

    result: Result | None
    error: InputError | None = None

    @property
    def passed(self) -> bool:
        return self.result is not None and self.result.passed

    @property
    def utilization(self) -> float | None:
        return None if self.result is None else self.result.utilization


def starting_point(start: Start) -> InputFile:
    if isinstance(start, Result):
        return InputFile.of(start)
    return start if isinstance(start, InputFile) else InputFile(find(start), {})


def changed(base: InputFile, changes: Mapping[str, Any]) -> InputFile:
    inputs = base.inputs
    for name, value in changes.items():
        inputs = Place.find(base.case, name).put(inputs, value)
    return replace(base, inputs=inputs)


def attempt(base: InputFile, changes: Mapping[str, Any]) -> Trial:
    try:
        return Trial(changed(base, changes).run())
    except InputError as error:
        return Trial(None, InputError(error.input, error.reason))  # without the traceback, which holds the whole run
