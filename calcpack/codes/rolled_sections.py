"""The catalogue of hot-rolled sections: "I30", "C12", "L50x5", and "2L100x8" for two angles back to back."""

from dataclasses import dataclass
from typing import Any

from calcpack.core import Document, Reading, Table, formula, look_up
from calcpack.core.units import Area, Inertia, Length, SectionModulus

GOST8239 = Document("GOST 8239", "Hot-rolled steel I-beams, 1989 edition")
GOST8240 = Document("GOST 8240", "Hot-rolled steel channels, 1997 edition")
GOST8509 = Document("GOST 8509", "Hot-rolled steel equal-leg angles")

_I_BEAMS = Table("steel/i-beams", GOST8239.whole())
_CHANNELS = Table("steel/channels", GOST8240.whole())
_ANGLES = Table("steel/equal-angles", GOST8509.whole())
_ANGLE_COLUMNS = {"h_mm": "b_mm", "t_f_mm": "t_mm", "t_w_mm": "t_mm"}


@dataclass(frozen=True)
class Rolled:
    label: str
    shape: str
    table: Table
    row: dict[str, Any]

    def cell(self, column: str) -> Reading:
        """A cell of the section's row; for paired angles, that of one angle."""
        return Reading(self.row[column if column in self.row else _ANGLE_COLUMNS[column]], self.table)

    def whole(self, column: str) -> Reading:
        """A property that adds up over the two angles of a pair."""
        if self.shape == "paired-angles":
            return self.cell(column).times(2).noting("Twice the value for one angle.")
        return self.cell(column)


SECTIONS = {
    **{row["name"]: Rolled(f"I-beam {row['name'][1:]}", "I", _I_BEAMS, row) for row in _I_BEAMS.rows},
    **{row["name"]: Rolled(f"channel {row['name'][1:]}", "channel", _CHANNELS, row) for row in _CHANNELS.rows},
    **{
        prefix + row["name"]: Rolled(prefix + row["name"].replace("x", "×"), shape, _ANGLES, row)
        for prefix, shape in (("", "angle"), ("2", "paired-angles"))
        for row in _ANGLES.rows
    },
}


def labels(*shapes: str) -> dict[str, str]:
    """The sections of these shapes, as the options of a choice."""
    return {name: section.label for name, section in SECTIONS.items() if section.shape in shapes}


def rank(section: str) -> float:
    """Orders sections by weight."""
    return SECTIONS[section].whole("A_cm2").value


@look_up("h", unit="mm")
def depth(section: str) -> Reading:
    """Depth of the rolled section."""
    return SECTIONS[section].cell("h_mm")


@look_up("b", unit="mm")
def flange_width(section: str) -> Reading:
    """Width of the flange or leg."""
    return SECTIONS[section].cell("b_mm")


@look_up("t_f", unit="mm")
def flange_thickness(section: str) -> Reading:
    """Thickness of the flange or leg."""
    return SECTIONS[section].cell("t_f_mm")


@look_up("t_w", unit="mm")
def web_thickness(section: str) -> Reading:
    """Thickness of the web or stem."""
    return SECTIONS[section].cell("t_w_mm")


@look_up("z_0", unit="cm")
def centroid(section: str) -> Reading:
    """Distance from the back of the rolled section to its centroid."""
    return SECTIONS[section].cell("z_0_cm")


@look_up("A", unit="cm**2")
def area(section: str) -> Reading:
    """Area of the section."""
    return SECTIONS[section].whole("A_cm2")


@look_up("I_x", unit="cm**4")
def inertia_x(section: str) -> Reading:
    """Second moment of area about `x`."""
    return SECTIONS[section].whole("I_x_cm4")


@look_up("I_y", unit="cm**4")
def inertia_y(section: str) -> Reading:
    """Second moment of area about `y`."""
    return SECTIONS[section].cell("I_y_cm4")


@look_up("I_min", unit="cm**4")
def least_inertia(section: str) -> Reading:
    """Least second moment of area."""
    rolled = SECTIONS[section]
    return rolled.whole({"angle": "I_min_cm4", "paired-angles": "I_x_cm4"}.get(rolled.shape, "I_y_cm4"))


@look_up("W_x", unit="cm**3")
def modulus_x(section: str) -> Reading:
    """Section modulus about `x`."""
    return SECTIONS[section].cell("W_x_cm3")


@look_up("W_y", unit="cm**3")
def modulus_y(section: str) -> Reading:
    """Section modulus about `y`."""
    return SECTIONS[section].cell("W_y_cm3")


@formula(unit="cm**4")
def paired_inertia_y(I_x: Inertia, A: Area, z_0: Length, t_g: Length) -> Inertia:
    """Second moment of area about `y`."""
    I_y = I_x + A * (z_0 + t_g / 2) ** 2
    return I_y


@formula(unit="cm**3")
def paired_modulus_y(I_y: Inertia, b: Length, t_g: Length) -> SectionModulus:
    """Section modulus about `y`."""
    W_y = I_y / (b + t_g / 2)
    return W_y


@formula(unit="cm**3")
def stem_modulus(I_x: Inertia, b: Length, z_0: Length) -> SectionModulus:
    """Section modulus about `x`, at the tip of the stem."""
    W_x = I_x / (b - z_0)
    return W_x


@formula(unit="cm**3")
def flange_modulus(I_x: Inertia, z_0: Length) -> SectionModulus:
    """Section modulus about `x`, at the flange."""
    W_x = I_x / z_0
    return W_x


@formula()
def flange_ratio(b: Length, t_f: Length, h: Length, t_w: Length) -> float:
    """Area of one flange over that of the web."""
    alpha_f = b * t_f / ((h - 2 * t_f) * t_w)
    return alpha_f
