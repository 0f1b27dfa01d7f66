"""The old member's section and steel. A property is looked up, or asked for, only when a formula needs it."""

from typing import Any, NamedTuple

from pint import Quantity

from calcpack.codes import rolled_sections as catalogue
from calcpack.codes.rolled_sections import SECTIONS
from calcpack.codes.sp16 import buckling, materials
from calcpack.core import Calculation, Choice, InputError, Text
from calcpack.core.units import mm

from ._inputs import SHAPES, SteelInputs

_LOOK_UPS = {
    look_up.name: look_up
    for look_up in (
        catalogue.depth,
        catalogue.flange_width,
        catalogue.flange_thickness,
        catalogue.web_thickness,
        catalogue.centroid,
        catalogue.area,
        catalogue.inertia_x,
        catalogue.inertia_y,
        catalogue.modulus_x,
        catalogue.modulus_y,
    )
}
_SIZES = ("h", "b", "t_f", "t_w")
_OTHER_WALL = {"t_f": "t_w", "t_w": "t_f"}


class Profile(NamedTuple):
    """What a figure needs of a section, in metres. A size that is not known is None."""

    shape: str
    h: float | None = None
    b: float | None = None
    t_f: float | None = None
    t_w: float | None = None
    z_0: float | None = None
    gap: float = 0.0
    name: Choice | None = None


def rolled_profile(section: Any, gap: float = 0.01) -> Profile:
    rolled = SECTIONS[section]
    h, b, t_f, t_w = (_LOOK_UPS[size].si(section) for size in _SIZES)
    z_0 = None if rolled.shape == "I" else catalogue.centroid.si(section)
    return Profile(rolled.shape, h, b, t_f, t_w, z_0, gap, section)


class Section:
    """`section["W_x"]` is the value that the user gave, or else the catalogue's, which is then printed once."""

    def __init__(self, calc: Calculation, given: SteelInputs, *, flange_compressed: bool = False) -> None:
        self.calc, self.given, self.flange_compressed = calc, given, flange_compressed
        self.name: Any = given.section
        self.shape = SECTIONS[self.name].shape if self.name else given.shape
        self._found: dict[str, Any] = {}
        calc.section("Section and steel")
        calc.publish("shape", Choice(self.shape, SHAPES[self.shape]))
        calc.attach("profile", self._profile)

    def __getitem__(self, name: str) -> Any:
        if (value := getattr(self.given, name)) is not None:
            return value
        if name not in self._found:
            self._found[name] = self._find(name)
        return self._found[name]

    def take(self, *names: str) -> list[Any]:
        return [self[name] for name in names]

    def knows(self, *names: str) -> bool:
        """Whether these can be had without asking the user for more."""
        return bool(self.name) or all(self.given.values[name] is not None for name in names)

    def yield_strength(self) -> Quantity:
        given = self.given
        if given.R_y is not None:
            return given.R_y
        if given.steel is None:
            raise InputError("R_y", "Give the design strength of the existing steel, or its grade.")
        self.calc.warn(
            "The strength of a grade holds for modern certified steel. SP 16, cl. 18.2.4 allows at most 210 MPa for "
            "unidentified steel or steel made before 1950, and 170 MPa for puddled iron."
        )
        known = self.knows("t_f") or (self._one_thickness and self.knows("t_w"))
        return self.calc.step(materials.yield_strength, given.steel, self["t_f"] if known else None)

    @property
    def _one_thickness(self) -> bool:
        return self.shape in ("paired-angles", "pipe")

    def _find(self, name: str) -> Any:
        if name in ("i_x", "i_y"):
            text = Text(self.given.fields[name].meaning)
            return self.calc.step(buckling.radius_of_gyration, *self.take(f"I{name[1:]}", "A"), name=name, text=text)
        if name == "alpha_f":
            return self._flange_ratio()
        if self.name:
            return self._listed(name)
        if name in _OTHER_WALL and self._one_thickness and self.knows(_OTHER_WALL[name]):
            return self[_OTHER_WALL[name]]
        meaning = Text(self.given.fields[name].meaning)
        raise InputError(name, "Choose a rolled section, or give this property: {meaning}.", meaning=meaning)

    def _flange_ratio(self) -> float:
        if self.shape == "paired-angles":
            return self.calc.state("alpha_f", 1, catalogue.flange_ratio.text)
        if self.shape != "I" or not self.knows(*_SIZES):
            return self.given.require("alpha_f")
        self.require_web()
        return self.calc.step(catalogue.flange_ratio, *self.take("b", "t_f", "h", "t_w"))

    def require_web(self) -> None:
        if self["h"] <= 2 * self["t_f"]:
            raise InputError("t_f", "The two flanges must be thinner than the depth, {depth}.", depth=self["h"])

    def _listed(self, name: str) -> Any:
        """The catalogue's own value. A property that the user replaced does not change the ones derived from it."""
        key = name if self.given.values.get(name) is None else f"{name}_tab"
        if key not in self._found:
            source, *arguments = self._source(name)
            self._found[key] = self.calc.step(source, *arguments, name=key)
        return self._found[key]

    def _source(self, name: str) -> tuple[Any, ...]:
        listed = self._listed
        match name if self.shape == "paired-angles" else "":
            case "I_y":
                return catalogue.paired_inertia_y, listed("I_x"), listed("A"), listed("z_0"), self.given.t_gusset
            case "W_y":
                return catalogue.paired_modulus_y, listed("I_y"), listed("b"), self.given.t_gusset
            case "W_x" if self.flange_compressed:
                return catalogue.flange_modulus, listed("I_x"), listed("z_0")
            case "W_x":
                return catalogue.stem_modulus, listed("I_x"), listed("b"), listed("z_0")
        return _LOOK_UPS[name], self.name

    def _profile(self) -> Profile:
        values = self.given.values
        gap = values["t_gusset"].si
        listed = rolled_profile(self.name, gap) if self.name else Profile(self.shape, gap=gap)
        return listed._replace(**{size: values[size].si for size in _SIZES if values[size] is not None})


def catalogue_thickness(section: str) -> Quantity:
    return catalogue.flange_thickness.read(section).value * mm
