"""Which columns of a schedule are inputs, and in what units."""

import difflib
import re
from dataclasses import dataclass
from functools import cached_property

from calcpack.core import Case, InputError, Text, typed
from calcpack.core.errors import quoted
from calcpack.core.fields import Field, NumberField, RowsField, ValuesField
from calcpack.locale import LANGUAGES, translate
from calcpack.report.symbols import GREEK

from .outcomes import VERDICT_COLUMNS
from .places import Place

RESULT_PREFIX = "result."  # of a result whose name is taken by an input or by a column of the user's

_BRACKETED = re.compile(r"(.+?),? ?(?:\[(.*)\]|\((.*)\))")
_NO_UNIT = ("", "-", "1")
_SHORTEST_WORD = 4  # a shorter name is a symbol, in which every letter and its case count
_LETTERS = str.maketrans({glyph: name for name, (glyph, _) in reversed(GREEK.items())} | {"'": "prime", "′": "prime"})
_ALIKE = str.maketrans("УЬПIL0", "YBN11O", "_-.")


@dataclass(frozen=True)
class Column:
    index: int
    place: Place
    unit: str


def number_field(field: Field) -> NumberField | None:
    return field.item if isinstance(field, ValuesField) else field if isinstance(field, NumberField) else None


def check_unit(place: Place, unit: str) -> str:
    """The unit to put after this column's bare numbers."""
    field = number_field(place.field)
    if unit in _NO_UNIT or (unit == "%" and field and field.percent):
        return ""
    if field is None or not field.unit.text:
        raise InputError(place.name, "This input takes no unit, but its column has “{typed}”.", typed=quoted(unit))
    if re.match(r"[-+.,0-9]", unit.removeprefix("1/")):
        raise InputError(place.name, "The unit “{typed}” is not known.", typed=quoted(unit))
    try:
        typed.read_quantity(place.name, f"1 {unit}", field.unit)
    except InputError as error:
        raise InputError(place.name, "The unit in the title of its column: {reason}", reason=error.reason) from None
    return unit


def _loose(text: str) -> str:
    """A key under which `e_0`, "e0", "E 0" and a Cyrillic "е0" are one."""
    return typed.designation(text.translate(_LETTERS)).translate(_ALIKE)


def _parts(title: str) -> tuple[str, str]:
    """The name and the unit of `b [mm]`, `N, кН` or `h (см)`."""
    title = typed.tidy(title[: typed.MAX_TEXT])
    name, comma, unit = title.partition(",")
    if (found := _BRACKETED.fullmatch(title)) and (not comma or len(name) >= len(found[1])):
        return found[1].strip(), (found[2] or found[3] or "").strip()
    return name.strip(), unit.strip()


class Headers:
    def __init__(self, case: Case) -> None:
        self.case, self.fields = case, case.inputs.fields
        self._words = {name.lower(): name for name in self.fields if re.fullmatch("[a-z]{4,}[a-z_]*", name)}

    def _place(self, name: str) -> Place | None:
        name = name if name in self.fields else self._words.get(name.lower().replace(" ", "_"), name)
        if name not in self.fields and not re.fullmatch(r"\w+\.[0-9]+(\.\w+)?", name):
            return None
        return Place.find(self.case, name) if name.partition(".")[0] in self.fields else None

    def input_of(self, title: str) -> tuple[Place, str] | None:
        """The input that a title names exactly, with its unit. A unit that does not suit the input is refused."""
        name, unit = _parts(title)
        if place := self._place(name):
            return place, check_unit(place, unit)
        name, *rest = re.split("[ /]", typed.tidy(title[: typed.MAX_TEXT]), maxsplit=1)
        if rest and (place := self._place(name)) and self._suits(place, rest[0].strip("/ ")):
            return place, rest[0].strip("/ ")
        return None

    @staticmethod
    def _suits(place: Place, unit: str) -> bool:
        try:
            return bool(check_unit(place, unit))
        except InputError:
            return False

    @cached_property
    def _spellings(self) -> dict[str, list[str]]:
        spellings: dict[str, list[str]] = {}
        for name, field in self.fields.items():
            meanings = {translate(field.meaning, lang).replace("`", "") for lang in LANGUAGES}
            columns = field.model.fields if isinstance(field, RowsField) else ()
            for key in {_loose(text) for text in (name, field.symbol, *meanings)}:
                spellings.setdefault(key, []).append(name)
            for column in columns:
                spellings.setdefault(_loose(column), []).append(f"{name}.1.{column}")
        return spellings

    def near(self, title: str) -> list[str]:
        """The inputs that a title may have been meant for, though it names none."""
        name, unit = _parts(title)
        if (
            name in (*VERDICT_COLUMNS, *self.case.results)
            or name.startswith(RESULT_PREFIX)
            or title in ("№", "No", "No.")
        ):
            return []
        if alike := self._spellings.get(_loose(name)) or self._spellings.get(_loose(title)):
            return alike
        # "Height H, m", "b_mm", a Cyrillic "Н м": one word is an input, and the unit suits it.
        words = re.split(r"[ /]", name)
        head, _, tail = name.rpartition("_")
        for word, its_unit in [(words[0], unit or words[-1]), (words[-1], unit), (head, tail)]:
            meant = [
                n for n in self._spellings.get(_loose(word), []) if self._suits(Place.find(self.case, n), its_unit)
            ]
            if meant:
                return meant
        stem = re.sub(r"[\W_]*[0-9]+([\W_]+\w+)?$", "", name)  # "layer 1 thickness", "samples_2"
        lists = [n for n, field in self.fields.items() if isinstance(field, RowsField | ValuesField)]
        long_names = [n for n in self.fields if len(n) >= _SHORTEST_WORD]
        close = difflib.get_close_matches(name.lower(), long_names, 1, 0.8) if len(name) >= _SHORTEST_WORD else []
        return close or difflib.get_close_matches(stem.lower(), lists, 1, 0.8)

    def is_title(self, title: str) -> bool:
        """Whether a cell looks like the title of an input's column. A meaning in words may be a line above it."""
        try:
            name = _parts(title)[0]
            return bool(self.input_of(title)) or (" " not in name and _loose(name) in self._symbols)
        except InputError:
            return len(_parts(title)[1]) < 12 and "," not in _parts(title)[1]

    @cached_property
    def _symbols(self) -> set[str]:
        return set(map(_loose, self.fields))

    def columns(self, titles: list[str]) -> tuple[list[Column], list[Text]]:
        """The inputs' columns, and remarks on the others. A title that nearly names a missing input is refused."""
        found: dict[str, Column] = {}
        others = []
        for index, title in enumerate(titles):
            if (named := self.input_of(title)) is None:
                others += [title] if title else []
            elif found.setdefault(named[0].name, Column(index, *named)).index != index:
                raise InputError(named[0].name, "Two columns give this input. Letter case counts: `h` and `H` differ.")
        remarks = [Text("Columns that are only copied: {titles}", titles=list(map(quoted, others)))] if others else []
        for title in others:
            meant = self.near(title)
            if missing := [name for name in meant if name not in found]:
                raise _near_miss(title, missing)
            if meant:
                remarks.append(
                    Text("The column “{title}” is not used: {name} has its own.", title=quoted(title), name=meant[0])
                )
        return sorted(found.values(), key=lambda column: column.place.item), remarks


def _near_miss(title: str, meant: list[str]) -> InputError:
    name = _parts(title)[0]
    is_cyrillic = len(name) < 8 and bool(re.search("[А-я]", name)) and _loose(name) in map(_loose, meant)
    return InputError(
        quoted(title),
        "This title has Cyrillic letters. For the input, write {names} in Latin ones; otherwise rename the column."
        if is_cyrillic
        else "This title is nearly an input. For the input, write exactly {names}; otherwise rename the column.",
        names=" / ".join(meant),
    )
