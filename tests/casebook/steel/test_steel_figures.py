"""Figures on branches that the examples do not take."""

import pytest

from tests.support.examples import run
from tests.support.figures import assert_legible_russian, labels

CROWDED = {
    "steel-damaged-section": dict(section="2L100x8", N="200 kN", M_x=None, x_cut="8 cm", y_cut="2.3 cm"),
    "steel-column-enlargement": dict(section="I55", a_w="12 cm"),
}


def texts(case, **changes):
    return " ".join(text for text, _ in labels(run(case, **changes).figures()[0]))


@pytest.mark.parametrize("case", CROWDED)
def test_crowded_labels_stay_apart(case):
    assert_legible_russian(run(case, **CROWDED[case]).figures("ru")[0])


@pytest.mark.parametrize(("axis", "shown"), [("x", False), ("y", True)])
def test_new_ends_are_drawn_only_if_they_act_in_the_plane_that_governs(axis, shown):
    assert ("0.7" in texts("steel-column-end-fixing", fixed_axes=axis)) == shown


@pytest.mark.parametrize(("l", "bound"), [("3 m", False), ("4.5 m", True)])
def test_a_capacity_beyond_the_table_is_drawn_as_an_upper_bound(l, bound):
    assert ("at most" in texts("steel-bowed-angles", l=l)) == bound


@pytest.mark.parametrize(("side", "upwards"), [("flange", False), ("stem", True)])
def test_a_strut_bows_away_from_its_concave_side(side, upwards):
    view = run("steel-strut-bracing", concave_side=side).figures()[0].axes[0]
    strut = max(view.lines, key=lambda line: len(line.get_ydata()))
    assert (sum(strut.get_ydata()) > 0) == upwards
