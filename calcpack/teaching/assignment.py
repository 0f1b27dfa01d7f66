"""An assignment: an input file that also says what to ask for and which inputs vary."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

import tomli_w

from calcpack.core import InputError
from calcpack.files.input_file import InputFile, read_file
from calcpack.resources import ASSIGNMENTS
from calcpack.study.places import Place
from calcpack.study.ranges import Between
from calcpack.study.trials import changed

_RANGE = ("from", "to", "step")


@dataclass(frozen=True)
class Assignment:
    base: InputFile
    ask: tuple[str, ...]
    values: Mapping[str, list[Any]]  # of each varied input, as they are written in an input file

    @classmethod
    def read(cls, source: Path) -> Self:
        """From a file, or the ready assignment of a case whose id is given in place of one."""
        if not source.is_file() and str(source) in ready_assignments():
            source = ASSIGNMENTS / f"{source}.toml"
        base = read_file(source, also=("ask", "vary"))
        ask, vary = base.extras.get("ask"), base.extras.get("vary")
        if not (isinstance(ask, list) and ask and all(isinstance(name, str) for name in ask)):
            raise InputError("ask", 'Name the results to ask for, above [inputs], as in ask = ["phi_1", "N_ult"].')
        if not (isinstance(vary, dict) and vary):
            raise InputError("vary", "An assignment needs a table headed [vary], with at least one input.")
        values = {name: _values(Place.find(base.case, name), given) for name, given in _dotted(vary).items()}
        assignment = cls(base, tuple(dict.fromkeys(ask)), values)
        assignment._check_fixed_inputs()
        return assignment

    @property
    def size(self) -> int:
        """The number of combinations of the varied inputs."""
        return math.prod(map(len, self.values.values()))

    def combination(self, index: int) -> dict[str, Any]:
        chosen = {}
        for name, values in self.values.items():
            index, place = divmod(index, len(values))
            chosen[name] = values[place]
        return chosen

    def to_toml(self) -> str:
        return tomli_w.dumps(self.base.record() | {"ask": list(self.ask), "vary": self.base.extras["vary"]})

    def _check_fixed_inputs(self) -> None:
        """A slip in an input that does not vary would spoil every variant, so it is reported as itself."""
        try:
            self.base.case.inputs(changed(self.base, self.combination(0)).inputs)
        except InputError as error:
            if error.input not in {name.partition(".")[0] for name in self.values}:
                raise


def ready_assignments() -> list[str]:
    return sorted(path.stem for path in ASSIGNMENTS.glob("*.toml"))


def _dotted(table: Mapping[str, Any], prefix: str = "") -> dict[str, Any]:
    """TOML reads an unquoted `lining.1.thickness` as tables within tables."""
    flat: dict[str, Any] = {}
    for key, value in table.items():
        is_nested = isinstance(value, dict) and value and (prefix.count(".") == 1 or all(map(str.isdigit, value)))
        is_range = isinstance(value, dict) and "from" in value
        flat |= _dotted(value, f"{prefix}{key}.") if is_nested and not is_range else {prefix + key: value}
    return flat


def _values(place: Place, given: Any) -> list[Any]:
    if isinstance(given, dict) and set(given) == set(_RANGE):
        return Between(*(given[key] for key in _RANGE)).values(place)
    if not (isinstance(given, list) and given):
        raise InputError(place.name, "Give a list of values, or a range with the keys {keys}.", keys=", ".join(_RANGE))
    distinct: dict[str, Any] = {}
    for value in given:  # "1 m" and "1000 mm" are one value
        distinct.setdefault(repr(place.field.written(place.field.read(value))), value)
    return list(distinct.values())
