from calcpack.core import Calculation
from calcpack.core.formatting import Style
from calcpack.report import content, html
from tests.support.examples import result_of


def test_a_note_marks_every_step_that_rests_on_it_but_not_a_repeat_of_one():
    calc, said = Calculation(), set()
    for name, phrase in [("k_1", "First factor"), ("k_2", "Second factor"), ("k_1_long", "First factor")]:
        calc.state(name, 1.0, phrase, note="Recalled.")
    assert [len(list(content.new_notes(entry, Style(), said))) for entry in calc.entries] == [1, 1, 0]


def test_verdict_holds_the_warnings_and_says_that_its_check_is_not_met():
    result = result_of("masonry-pier--example-1-4")
    verdict = html.verdict(result, Style())
    assert verdict.count("<li>") == len(result.warnings) > 0
    assert "Not met: Strength in compression" in verdict
