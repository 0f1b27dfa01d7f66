import math

import pytest

from tools.crosschecks.heated_wall import CASES, Wall, comparisons, exact, section


def test_the_equation_gives_the_logarithmic_law_of_a_pipe():
    # Below 50 °C the tables hold their first conductivities: 0.73, 0.73 and 1.51 W/(m K).
    flux, t = exact(Wall(CASES[0], 45, ("fireclay-brick", "fireclay-brick", "1"), (0.1, 0.1, 0.2), 1))
    assert t[0, 0] - t[2, 0] == pytest.approx(flux * 0.5 * math.log(1.4) / 0.73, rel=1e-5)
    assert t[2, 0] - t[2, -1] == pytest.approx(flux * 0.5 * math.log(1.8 / 1.4) / 1.51, rel=1e-5)


def test_cutting_the_layers_removes_the_difference():
    for row in comparisons().values():
        assert row.sliced < 0.2 < 2 < row.face


@pytest.mark.parametrize("case", CASES)
def test_a_narrow_duct_differs_most(case):
    assert comparisons()[case, "Flat"].flux < 2 < comparisons()[case, "Round, 0.5-1 m inside"].flux < 5


def test_section_has_a_row_for_each_comparison():
    assert section().startswith("## ")
    assert all(f"| `{case}` | {shape} |" in section() for case, shape in comparisons())
