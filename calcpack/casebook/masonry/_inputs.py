"""The inputs that every masonry case has."""

from pint import Quantity

from calcpack.codes.sp15.materials import STRENGTH
from calcpack.core import Inputs, choice, number, override, quantity

GEOMETRY, MASONRY, LOADS = "Geometry", "Masonry", "Loads"

ELEMENTS = {"column": "isolated column", "pier": "pier between openings", "wall": "strip of a continuous wall"}
SUPPORTS = {
    "pinned": "pinned at both ends",
    "precast-floors": "between precast floors",
    "monolithic-floors": "between monolithic floors built into the masonry",
    "elastic-multi-span": "elastic top support, multi-span building",
    "elastic-single-span": "elastic top support, single-span building",
    "free-standing": "free at the top",
}
BRICK_TYPES = {
    "ceramic": "plastic-moulded ceramic brick",
    "ceramic-semidry": "semi-dry pressed ceramic brick",
    "silicate": "silicate brick",
    "ceramic-stone": "slotted ceramic stone",
}
MORTAR_TYPES = {
    "mixed": "cement mortar with lime or clay",
    "cement": "harsh cement mortar",
    "plasticised": "cement mortar with an organic plasticiser",
}


class MasonryInputs(Inputs):
    element: str = choice("Kind of member", ELEMENTS, default="column", group=GEOMETRY)
    h: Quantity = quantity(
        "Side in the plane of the moment (wall thickness)",
        "mm",
        group=GEOMETRY,
        help="Sizes are what remains once crumbled or burnt layers are cleaned off.",
    )
    b: Quantity = quantity("Other side (width of a pier, length of a wall strip)", "mm", group=GEOMETRY)
    H: Quantity = quantity("Clear height between lateral supports", "m", group=GEOMETRY)
    supports: str = choice("End restraint", SUPPORTS, default="pinned", group=GEOMETRY)
    f: Quantity = quantity("Measured lean or bulge within the storey", "mm", default=0, group=GEOMETRY, rare=True)

    brick: str = choice("Grade of the brick", STRENGTH.keys("brick")[::-1], group=MASONRY)
    mortar: str = choice(
        "Grade of the mortar",
        STRENGTH.keys("mortar")[::-1],
        group=MASONRY,
        help="M0 is mortar of no strength, and M2 mortar of 0.2 MPa.",
    )
    brick_type: str = choice("Kind of brick", BRICK_TYPES, default="ceramic", group=MASONRY)
    mortar_type: str = choice("Kind of mortar", MORTAR_TYPES, default="mixed", group=MASONRY, rare=True)
    voids: float = number(
        "Voids of the brick", percent=True, default=0, below=100, symbol="v", group=MASONRY, rare=True
    )

    N: Quantity = quantity("Design axial force", "kN", group=LOADS)
    M: Quantity | None = quantity("Design moment", "kN*m", default=None, signed=True, group=LOADS)
    e_0: Quantity | None = quantity(
        "Eccentricity, in place of the moment", "mm", default=None, signed=True, group=LOADS
    )
    N_l: Quantity | None = quantity(
        "Long-term part of the force, if not all of it", "kN", default=None, at_least=0, group=LOADS, rare=True
    )
    e_0l: Quantity | None = quantity(
        "Eccentricity of the long-term part, if it differs", "mm", default=None, signed=True, group=LOADS, rare=True
    )

    R: Quantity | None = override("Design strength of the masonry before `gamma_c`", "MPa")
    alpha: float | None = override("Elastic characteristic of the masonry", at_least=100, at_most=1500)
    gamma_c: float | None = override(
        "Working factor of the masonry", at_most=2, help="The whole product of the factors of SP 15, cl. 6.14."
    )
    l_0: Quantity | None = override("Effective height", "m")
    l_0b: Quantity | None = override(
        "Effective height in the other plane",
        "m",
        help="For a narrow pier, the height of the opening (SP 15, cl. 7.5).",
        when={"element": ["column", "pier"]},
    )
    e_v: Quantity | None = override("Accidental eccentricity", "mm", at_least=0, help="10 mm for a self-bearing wall.")
    k_beta: float | None = override("Factor on the limit of the height ratio", at_most=3)
