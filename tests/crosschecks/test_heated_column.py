import pytest

from tools.crosschecks.heated_column import comparisons, section


@pytest.mark.parametrize("name", ["eccentric", "axial", "shallow", "unequal"])
def test_removing_the_cause_removes_the_difference(name):
    row = comparisons()[name]
    assert max(map(abs, row.found)) > 1
    assert max(map(abs, row.left)) < 0.01


def test_the_cap_on_eccentricity_explains_part_of_the_difference():
    row = comparisons()["far"]
    assert row.found[0] < row.left[0]
    assert row.found[1] < row.left[1] < 0.01


@pytest.mark.parametrize("name", ["axial", "far"])
def test_the_heated_case_errs_on_the_safe_side(name):
    assert comparisons()[name].found[1] < 0


def test_section_has_a_row_for_each_comparison():
    assert section().startswith("## ")
    assert all(row.subject in section() for row in comparisons().values())
