import statistics

import pytest

from tools.crosschecks.concrete_section import ALARM, CASES, buried_bars, section, trials


@pytest.mark.parametrize("case", CASES)
def test_capacity_agrees_with_strain_compatibility(case):
    ratios = [trial.ratio for trial in trials() if trial.case == case]
    assert 0.99 < statistics.median(ratios) < 1.02
    assert min(ratios) > 0.8
    assert max(ratios) < ALARM


def test_buried_top_bars_explain_any_greater_excess_and_are_warned_of():
    overrated = [(heavy, bare) for heavy, bare in buried_bars() if heavy.ratio > 1.04]
    assert overrated
    assert all(heavy.warned and bare.ratio < 1.03 for heavy, bare in overrated)


def test_section_reports_at_least_a_hundred_sections():
    assert len(trials()) >= 100
    assert section().startswith("## ")
    assert f"The {len(trials())} sections" in section()
