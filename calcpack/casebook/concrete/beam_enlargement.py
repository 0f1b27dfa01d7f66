"""A reinforced-concrete beam strengthened with new concrete and bars."""

from dataclasses import replace

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.documents import SP63, SP349
from calcpack.codes.strengthening import concrete_enlargement as enlargement
from calcpack.core import Calculation, case, choice, quantity, root
from calcpack.core.units import si

from . import _beam, _buried, _enlargement, _member, _resistance, _shear
from ._enlargement import FACTORED, LOAD_RATIO, WORKS, EnlargementInputs
from ._inputs import BeamInputs
from ._section import ADDED_BOTTOM, Row, Section, Shape, lay_out, with_rows

_MOST_STEEL = 0.04  # of the enlarged section: the end of the search for the added bars


class EnlargedBeamInputs(BeamInputs, EnlargementInputs, fixed={"h_loss": "0 mm"}):
    M_0: Quantity | None = quantity(
        "Moment in the old beam while the new concrete hardens",
        "kN*m",
        default=None,
        at_least=0,
        group=WORKS,
        help="With the weight of the new concrete. Not needed if the share of the capacity is given as an override.",
    )
    gamma_r_on: str = choice(
        "Materials that take the factor `gamma_r`", FACTORED, default="added", group=WORKS, rare=True
    )


@case("concrete-beam-enlargement", results=("M_ult_old", "M_ult", "A_sad_req", "load_ratio", "Q_ult"))
def concrete_beam_enlargement(calc: Calculation, given: EnlargedBeamInputs) -> None:
    """Reinforced-concrete beam strengthened by enlarging its section.

    Checks a rectangular or T-beam with new concrete and bars below, above or beside it, compares its capacity before
    and after, and finds the least area of the added bars.
    """
    _member.refuse_heavy_damage(calc, given, "corrosion_s")
    _enlargement.refuse_conflicts(given, "t_bottom")
    _shear.refuse_conflicts(given)
    old, gamma_b1 = _member.existing(calc, given, tension=given.Q is not None)

    calc.section("The beam before strengthening")
    with calc.suffix("old"):
        old_section = lay_out(calc, old)
        M_ult_old = _resistance.bending(calc, old_section, text="Bending capacity of the existing beam").M_ult

    calc.section("The old beam during the works")
    load_ratio = _load_ratio(calc, given, old, M_ult_old)
    _enlargement.check_works(calc, load_ratio)
    note = "The textbook has 0.8 on the old materials here; the standard is followed."
    gamma_r = _enlargement.working_factor(calc, load_ratio, 0.9, SP349.clause("7.1.6, 7.2.1.2"), note)
    if given.t_bottom + given.t_side == 0 and not _member.at_most(load_ratio, 0.8):
        calc.warn(
            "A topping alone is not advised for a beam loaded to over 0.8 of its capacity during the works; "
            "SP 349, cl. Г.4.9 advises against it for over-reinforced beams."
        )

    enlarged = _enlargement.enlarge(calc, given, old, gamma_b1, gamma_r)
    calc.section("Bending of the enlarged section")
    section, resistance = _beam.capacity(calc, enlarged, "Bending capacity of the enlarged beam")
    _resistance.describe_enlarged(calc, section, resistance.zone)
    calc.check("Bending of the beam", given.M, resistance.M_ult, clause=SP63.formula("8.3"))
    _enlargement.warn_if_weaker(calc, M_ult_old, resistance.M_ult)
    _buried.review_beam(calc, section, resistance.M_ult)
    if given.A_sad > 0:
        _required_bars(calc, section, given.M)
    if given.Q is not None:
        calc.assume("The new concrete and its links are not counted in shear, which is on the safe side.")
    _shear.check_if_given(calc, given, enlarged, old_section.h_0)


def _load_ratio(calc: Calculation, given: EnlargedBeamInputs, old: Shape, M_ult_old: Quantity) -> float:
    stage, M_ult_0 = calc.aside(), M_ult_old
    if given.duration != "long":
        stage.remark(
            "The works last for weeks, so all of their load is sustained. Values of this stage have the index I."
        )
        with stage.suffix("I"):
            M_ult_0 = _resistance.bending(stage, lay_out(stage, _member.sustained(stage, given, old))).M_ult
    calc.publish("M_ult_0", M_ult_0)
    if given.load_ratio is not None:
        return calc.given("load_ratio", given.load_ratio, LOAD_RATIO, symbol="k_0")
    M_0 = given.require("M_0", "Give the moment during the works, or its share of the capacity as `k_0`.")
    calc.adopt(stage)
    return calc.step(common.quotient, M_0, M_ult_0, name="load_ratio", symbol="k_0", text=LOAD_RATIO)


def _required_bars(calc: Calculation, section: Section, M: Quantity) -> None:
    calc.section("Least area of the added bottom bars")
    shape = section.shape
    most = _MOST_STEEL * si(shape.b_tot) * si(shape.h_tot)
    if _capacity_with(section, 0) >= si(M):
        calc.state("A_sad_req", 0, "The moment needs no added bottom bars", unit="mm**2", symbol="A_s_ad_req")
        return
    if _capacity_with(section, most) < si(M):
        calc.remark(
            "Even bars of 4 % of the section would not carry the moment: the compression zone must be enlarged."
        )
        return
    area = root(lambda A: _capacity_with(section, A) - si(M), 0, most)
    text = "Area of the added bottom bars at which the beam just carries the moment"
    note = "Found by iteration with all else unchanged, in place of the textbook's formulas (2.30)–(2.36)."
    A_req = calc.solved("A_sad_req", area, text, unit="mm**2", symbol="A_s_ad_req", note=note)
    rows = [row._replace(bars=row.bars._replace(A=A_req)) if _is_added(row) else row for row in section.rows]
    with calc.suffix("req"):
        _resistance.bending(calc, with_rows(calc, shape, False, section.layers, tuple(rows)))


def _is_added(row: Row) -> bool:
    return row.bars.place is ADDED_BOTTOM


def _capacity_with(section: Section, area: float) -> float:
    """`M_ult` with this area of added bottom bars, in SI floats."""
    rows = [
        row._replace(A=area) if _is_added(source) else row
        for source, row in zip(section.rows, section.statics.rows, strict=True)
    ]
    far = [row for row in rows if row.far and row.A > 0]
    R_s, A, d = [row.R_s for row in far], [row.A for row in far], [row.d for row in far]
    h_0 = enlargement.reduced_effective_depth.si(R_s, A, d, enlargement.yield_force.si(R_s, A))
    statics = replace(section.statics, rows=tuple(rows), h_0=h_0, xi_R=min(row.xi_R for row in far))
    return statics.bending(statics.depth(0))
