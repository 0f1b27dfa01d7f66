"""The declaration of a case's inputs, and their validated values."""

import difflib
from collections.abc import Iterable, Mapping
from types import MappingProxyType
from typing import Any, ClassVar

from .errors import InputError, quoted
from .fields import Field, NumberField
from .text import Phrase, Text
from .typed import designation
from .values import Operand

OVERRIDES = "Overrides"


class Inputs:
    """Subclass this and declare fields. A subclass inherits its parents' fields, and may redeclare them.

    `class Wall(Masonry, fixed={"element": "wall"})` takes an input away and gives the case a constant in its place.
    """

    fields: ClassVar[dict[str, Field]] = {}
    values: Mapping[str, Any]
    given: Mapping[str, Any]

    def __init_subclass__(cls, fixed: Mapping[str, Any] | None = None) -> None:
        inherited = {name: field for parent in cls.__bases__ for name, field in getattr(parent, "fields", {}).items()}
        # A field that is redeclared under another heading gives up its old place, or that heading would jump forward.
        names = [
            name for name, old in inherited.items() if getattr(vars(cls).get(name), "group", old.group) == old.group
        ]
        names += vars(cls)
        for name, value in (fixed or {}).items():
            declared = getattr(cls, name)
            setattr(cls, name, None if value is None else declared.inside(declared.read(value)))
        cls.fields = {name: getattr(cls, name) for name in names if isinstance(getattr(cls, name, None), Field)}

    def __init__(self, given: Mapping[str, Any], subscript: str = "") -> None:
        for name in given:
            if name not in self.fields:
                raise unknown_name(name, self.fields)
        given = {name: value for name, value in given.items() if value is not None}
        values = {}
        for name, field in self.fields.items():
            if name not in given and field.required:
                raise InputError(name, "Required input is missing: {meaning}.", meaning=Text(field.meaning))
            value = field.read(given[name]) if name in given else field.default_value
            if subscript and isinstance(value, Operand):
                value = value._replace(symbol=f"{value.symbol}_{subscript}")
            values[name] = value
        # Typed text is kept as typed, so that "4⌀20" comes back as "4⌀20" when the work is opened again.
        typed = {name: value if isinstance(value, str) else None for name, value in given.items()}
        self.__dict__.update(values=MappingProxyType(values), given=MappingProxyType(typed))

    def __setattr__(self, name: str, value: Any) -> None:
        raise AttributeError("inputs cannot be changed")

    def __getitem__(self, name: str) -> Any:
        """The value as a user gets it. A case reads attributes instead."""
        stored = self.values[name]
        return None if stored is None else self.fields[name].outside(stored)

    def require(self, name: str, reason: Phrase | None = None) -> Any:
        """An optional input that this branch of the method cannot do without."""
        if (value := getattr(self, name)) is None:
            meaning = Text(self.fields[name].meaning)
            raise InputError(name, reason or Text("Required input is missing: {meaning}.", meaning=meaning))
        return value

    def used(self, name: str) -> bool:
        """Whether the case read this input."""
        return name in self.__dict__

    def written(self) -> dict[str, Any]:
        """The given inputs as they stand in an input file."""
        return {
            name: text
            if text and isinstance(field, NumberField) and field.unit.text
            else field.written(self.values[name])
            for name, field in self.fields.items()
            if name in self.given
            for text in [self.given[name]]
        }

    @classmethod
    def groups(cls) -> dict[str, list[Field]]:
        """The fields under their headings; a heading with only rare fields comes last."""
        groups: dict[str, list[Field]] = {}
        for field in cls.fields.values():
            groups.setdefault(field.group or "Inputs", []).append(field)
        return dict(sorted(groups.items(), key=lambda group: (group[0] == OVERRIDES, all(f.rare for f in group[1]))))


def unknown_name(name: object, known: Iterable[str]) -> InputError:
    """The refusal of a name, with the nearest known one."""
    text, names = quoted(name), list(known)
    alike = [other for other in names if designation(other) == designation(text)]
    nearest = alike or difflib.get_close_matches(text, names, 1, 0)
    return InputError(text, "Unknown name. The nearest known one is {nearest}.", nearest=", ".join(nearest))
