import numpy as np
import pytest

from calcpack.casebook.steel._section import rolled_profile
from calcpack.codes import rolled_sections
from calcpack.codes.sp16 import buckling, eccentric, materials
from calcpack.core import Calculation
from calcpack.core.units import registry
from calcpack.figures.steel._sections import outlines
from tests.support.examples import run


def phi(lambda_bar, curve):
    return buckling.central_buckling(Calculation(), lambda_bar, curve)


@pytest.mark.parametrize("curve", "abc")
def test_a_buckling_curve_falls_from_one_and_stays_under_eulers(curve):
    slendernesses = np.linspace(0.01, 14, 300)
    factors = np.array([phi(float(value), curve) for value in slendernesses])
    assert factors[0] == 1
    assert (np.diff(factors) <= 0).all()
    assert (factors < np.pi**2 / slendernesses**2).all()


def test_the_curves_are_in_order_and_meet_at_the_cap():
    assert phi(3, "a") > phi(3, "b") > phi(3, "c")
    assert [phi(6, curve) for curve in "abc"] == pytest.approx([7.6 / 36] * 3)


def test_the_eccentric_factor_falls_with_both_arguments():
    table = np.array([row["phi_e"] for row in eccentric.FACTORS.rows]).reshape(15, 26)
    assert (np.diff(table, axis=0) < 0).all()
    assert (np.diff(table, axis=1) < 0).all()


@pytest.mark.parametrize(("t", "strength"), [("1 mm", 240), ("20 mm", 240), ("21 mm", 230), (None, 230)])
def test_strength_of_a_grade_follows_the_thickness(t, strength):
    thickness = [registry.Quantity(t)] if t else []
    assert materials.yield_strength.read("C245", *thickness).value == strength


def test_every_rolled_section_agrees_with_its_drawn_outline():
    """The outline has no root radii, so it is a little lighter."""
    for name in rolled_sections.SECTIONS:
        area = inertia = 0
        for contour in outlines(rolled_profile(name)):
            (x, y), (x_next, y_next) = contour.T, np.roll(contour, -1, axis=0).T
            cross = x * y_next - x_next * y
            area += cross.sum() / 2
            inertia += (cross * (y**2 + y * y_next + y_next**2)).sum() / 12
        assert area == pytest.approx(rolled_sections.area.si(name), rel=0.045), name
        assert inertia == pytest.approx(rolled_sections.inertia_x.si(name), rel=0.045), name


@pytest.mark.parametrize(("typed", "name"), [("Двутавр 30", "I30"), ("швеллер 16а", "C16a"), ("2L125х10", "2L125x10")])
def test_a_section_may_be_typed_as_engineers_write_it(typed, name):
    assert run("steel-damaged-column", section=typed, f=None)["section"] == name


def test_a_given_property_replaces_only_its_own_catalogue_value():
    changes = dict(section="2L125x10", concave_side="stem", delta_t=None)
    listed, changed = (run("steel-damaged-column", **changes, I_x=I_x) for I_x in (None, "180 cm**4"))
    assert (changed["W_x"], changed["I_y"]) == (listed["W_x"], listed["I_y"])
    assert changed["i_x"] < listed["i_x"]
