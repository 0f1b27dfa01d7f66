import os
import re

from hypothesis import given, settings
from hypothesis import strategies as st

import calcpack
from tests.support.examples import each_case, each_example, result_of
from tests.support.figures import assert_legible_russian
from tests.support.strategies import plausible_inputs

LISTS_OF_LIMITS = {"heated-detailing", "panel-building-limits"}


@each_example
def test_labels_are_russian_and_clear_of_each_other(name):
    result = result_of(name)
    figures = result.figures("ru")
    assert figures or result.case in LISTS_OF_LIMITS
    for figure in figures:
        assert_legible_russian(figure)


@each_case
@settings(max_examples=int(os.environ.get("CALCPACK_DRAWS", "25")) // 6)
@given(data=st.data())
def test_any_result_can_be_drawn(case, data):
    try:
        result = calcpack.run(case, **data.draw(plausible_inputs(case)))
    except calcpack.InputError:
        return
    assert all(figure.axes for figure in result.figures(units="kgf"))


@each_case
def test_report_is_small_and_asks_the_network_for_nothing(case):
    html = calcpack.run(case, **calcpack.example(case)).to_html()
    assert len(html.encode()) < 1_500_000
    assert all(link.startswith("data:") for link in re.findall(r'(?:src="|href="|url\()([^")]*)', html))
