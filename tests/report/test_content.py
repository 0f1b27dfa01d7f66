from calcpack.core import Calculation
from calcpack.core.formatting import Style
from calcpack.report import content


def test_a_note_marks_every_step_that_rests_on_it_but_not_a_repeat_of_one():
    calc, said = Calculation(), set()
    for name, phrase in [("k_1", "First factor"), ("k_2", "Second factor"), ("k_1_long", "First factor")]:
        calc.state(name, 1.0, phrase, note="Recalled.")
    assert [len(list(content.new_notes(entry, Style(), said))) for entry in calc.entries] == [1, 1, 0]
