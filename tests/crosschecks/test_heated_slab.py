import pytest

from tools.crosschecks.heated_slab import comparisons, section


@pytest.mark.parametrize("name", ["single", "over", "double", "1976", "shear", "stirrups"])
def test_removing_the_cause_removes_the_difference(name):
    row = comparisons()[name]
    assert max(map(abs, row.found)) > 0.5
    assert max(map(abs, row.left)) < 0.01


@pytest.mark.parametrize("name", ["shear", "stirrups"])
def test_the_simplified_shear_check_errs_on_the_safe_side(name):
    assert comparisons()[name].found[1] < 0


def test_section_has_a_row_for_each_comparison():
    assert section().startswith("## ")
    assert all(row.subject in section() for row in comparisons().values())
