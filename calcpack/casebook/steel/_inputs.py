"""The inputs that every steel case has: the old member's steel and section, and the steel that is added."""

from typing import Any, Unpack

from pint import Quantity

from calcpack.codes import rolled_sections
from calcpack.codes.sp16.materials import GRADES
from calcpack.core import Inputs, choice, number, override, quantity
from calcpack.core.declarations import Options

GEOMETRY, LOADS, STEEL = "Geometry", "Loads", "Steel"
SECTION, ADDED = "Existing steel section", "Added steel"
PROPERTIES = "Section properties, in place of the catalogue"

SHAPES = {
    "I": "I-section",
    "channel": "channel section",
    "tee": "tee section",
    "paired-angles": "two angles back to back",
    "box": "box section",
    "pipe": "round pipe",
}
_WORKING_FACTORS = (
    "SP 16, table 1: 0.9 for ties, and for floor beams and truss struts under halls, shops or archives whose live "
    "load is within the weight of the floor; 0.95 for columns of multi-storey buildings; 0.8 for slender web struts "
    "of paired angles; 0.75 for a single-angle strut fixed by one leg."
)


def rolled(meaning: str, *shapes: str, **options: Unpack[Options]) -> Any:
    """A choice of the catalogue's sections of these shapes."""
    return choice(meaning, rolled_sections.labels(*shapes), rank=rolled_sections.rank, **options)


def old_section(*shapes: str) -> Any:
    hint = "Leave it empty for a section outside the catalogue, and give its shape and properties."
    return rolled("Rolled section of the member", *shapes, default=None, group=SECTION, help=hint)


def old_shape(*shapes: str) -> Any:
    options = {shape: SHAPES[shape] for shape in shapes}
    return choice("Shape of the steel section", options, default=shapes[0], group=PROPERTIES, rare=True)


def working_factor(default: float | None, most: float = 1.2) -> Any:
    meaning = "Working factor of the steel member"
    return number(meaning, default=default, at_most=most, group=STEEL, help=_WORKING_FACTORS)


class SteelInputs(Inputs):
    section: str | None = old_section("I", "channel", "paired-angles")
    t_gusset: Quantity = quantity(
        "Gap between paired angles", "mm", default="10 mm", at_least=0, symbol="t_g", group=SECTION, rare=True
    )
    shape: str = old_shape(*SHAPES)
    A: Quantity | None = override("Area of the section", "cm**2", group=PROPERTIES)
    I_x: Quantity | None = override("Second moment of area about `x`", "cm**4", group=PROPERTIES)
    I_y: Quantity | None = override("Second moment of area about `y`", "cm**4", group=PROPERTIES)
    W_x: Quantity | None = override("Section modulus about `x`", "cm**3", group=PROPERTIES)
    W_y: Quantity | None = override("Section modulus about `y`", "cm**3", group=PROPERTIES)
    i_x: Quantity | None = override("Radius of gyration about `x`", "cm", group=PROPERTIES)
    i_y: Quantity | None = override("Radius of gyration about `y`", "cm", group=PROPERTIES)
    h: Quantity | None = override("Depth of the steel section", "mm", group=PROPERTIES)
    b: Quantity | None = override("Width of the flange or leg", "mm", group=PROPERTIES)
    t_f: Quantity | None = override("Thickness of the flange or leg", "mm", group=PROPERTIES)
    t_w: Quantity | None = override("Thickness of the web or stem", "mm", group=PROPERTIES)
    alpha_f: float | None = override(
        "Area of one flange over that of the web", group=PROPERTIES, help="For a box, over both webs."
    )
    steel: str | None = choice("Grade of the existing steel", GRADES.keys("steel"), default=None, group=STEEL)
    R_y: Quantity | None = quantity(
        "Design yield strength of the existing steel",
        "MPa",
        default=None,
        group=STEEL,
        help="From tests or a certificate. It replaces the grade.",
    )
    E: Quantity = quantity("Modulus of elasticity of the steel", "MPa", default="206000 MPa", group=STEEL, rare=True)
    gamma_c: float = working_factor(1)


class AddedSteelInputs(SteelInputs):
    steel_ad: str | None = choice("Grade of the added steel", GRADES.keys("steel"), default=None, group=ADDED)
    R_yad: Quantity | None = quantity(
        "Design yield strength of the added steel", "MPa", default=None, symbol="R_y_ad", group=ADDED
    )
