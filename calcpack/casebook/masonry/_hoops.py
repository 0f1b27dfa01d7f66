"""The closed jackets, whose hoops run all round a column or a pier."""

from collections.abc import Callable

from pint import Quantity

from calcpack.codes.documents import SP427
from calcpack.codes.strengthening import masonry_jackets as jackets
from calcpack.core import Calculation, InputError, choice, override
from calcpack.core.units import mm

from ._inputs import ELEMENTS, GEOMETRY
from ._strengthened import StrengthenedInputs

JACKET = "Jacket round the masonry"
BAR_HOOP_SPACING = 150 * mm
LOAD_TRANSFERS = {
    "none": "the load bears on the masonry only",
    "one-end": "the jacket is loaded but has no seat below",
    "both-ends": "the jacket is loaded and seated",
}


def load_transfer_choice(group: str) -> str:
    return choice("How the load reaches the jacket", LOAD_TRANSFERS, default="none", group=group)


def rebar_choice(group: str) -> str:
    classes = jackets.STEEL.keys("rebar")
    hint = "A240 is the former A-I, and A300 the former A-II."
    return choice("Class of the new bars", classes, default="A240", group=group, help=hint)


class ClosedJacketInputs(StrengthenedInputs):
    element: str = choice(
        "Kind of member",
        {kind: ELEMENTS[kind] for kind in ("column", "pier")},
        default="column",
        group=GEOMETRY,
        help="A continuous wall takes an overlay on both faces instead.",
    )
    R_sw: Quantity | None = override("Design strength of the transverse steel of a jacket", "MPa")


def limit_sides(calc: Calculation, given: ClosedJacketInputs) -> None:
    """Hoops confine only the corners of an elongated section."""
    short, long = sorted((given.b, given.h))
    if calc.decide(long, ">", 2.5 * short):
        raise InputError(
            "b" if given.b > given.h else "h",
            "A closed jacket needs sides that differ at most 2.5 times (SP 427, cl. 8.27): check this member as a "
            "wall with a two-sided overlay.",
        )
    if calc.decide(long, ">", 2 * short):
        calc.warn(
            "The sides differ more than twice: ties through the masonry are needed, at most {along} apart along the "
            "pier and {up} in height.",
            along=calc.aside().step(jackets.greatest_tie_spacing, short),
            up=750 * mm,
        )


def check_spacing(calc: Calculation, s: Quantity, s_max: Quantity) -> bool:
    reason = "Hoops so far apart do not confine the masonry: the jacket is not counted."
    return calc.rule("Spacing of the hoops", s, "<=", s_max, clause=SP427.clause("8.25"), otherwise=reason)


def check_bar_spacing(calc: Calculation, s: Quantity) -> bool:
    calc.publish("s_max", BAR_HOOP_SPACING)
    return check_spacing(calc, s, BAR_HOOP_SPACING)


def needed(calc: Calculation, given: ClosedJacketInputs, s: Quantity) -> Callable[[float], Quantity]:
    return lambda mu_req: calc.step(jackets.needed_hoop, mu_req, given.h, given.b, s)
