import re

import pytest

import calcpack
from calcpack.core.formatting import Style, shown
from tests.support.examples import each_case, run
from tests.support.reports import assert_russian


def page(widget):
    """The HTML that has been sent to the browser, without its style sheet and pictures."""
    own = re.sub(r"<style>.*?</style>|<img[^>]*>", "", str(getattr(widget, "value", "")), flags=re.DOTALL)
    return own + "".join(map(page, getattr(widget, "children", ())))


def test_result_is_hidden_until_it_has_been_tried():
    practice = calcpack.practice("masonry-pier")
    (area,) = practice.attempts
    for typed in ("", "large"):
        area.field.value = typed
        area.show_button.click()
        assert "525300" not in page(practice)
    area.field.value = "0,5253"
    assert "Too small by a factor of 1·10⁶" in page(practice)
    assert "525300" not in page(practice)
    area.show_button.click()
    assert "525300" in page(practice)
    assert len(practice.attempts) == 2


def test_asked_values_come_in_the_order_of_the_calculation():
    practice = calcpack.practice(run("masonry-pier"), ask=["passed", "N_ult", "phi_1"], lang="ru", mortar="M75")
    practice.attempts[0].field.value = "0,91"
    assert "0,9366" in page(practice)
    assert "1062" not in page(practice)
    practice.attempts[1].field.value = "900"
    practice.attempts[1].field.value = "108 тс"
    assert "1062" in page(practice)
    assert "Все условия выполнены" not in page(practice)
    practice.attempts[2].field.value = "да"
    assert "Верно с первой попытки: 2 из 3" in page(practice)
    assert_russian(page(practice))


@pytest.mark.parametrize(("ask", "message"), [(["N_utl"], "nearest known one is N_ult"), (["b"], "not computed")])
def test_only_a_computed_value_can_be_asked(ask, message):
    with pytest.raises(calcpack.InputError, match=message):
        calcpack.practice("masonry-pier", ask=ask)


@each_case
def test_any_case_can_be_worked_through(case, monkeypatch):
    monkeypatch.setattr("calcpack.teaching.problem.drawing", lambda *_: "")
    practice = calcpack.practice(case)
    for attempt in practice.attempts:  # the list grows with each answer
        attempt.field.value = repr(shown(attempt.task.answer, Style())[0])
    count = len(practice.attempts)
    assert f"Right at the first try: {count} of {count}." in practice.children[-1].value
