"""Nothing that a student gets holds a computed value or the verdict, for any case."""

import json
import re
from dataclasses import replace
from html import unescape

import pytest

import calcpack
from calcpack.core.formatting import Style
from calcpack.core.values import Operand
from calcpack.figures import Drawing, drawn_sheets
from calcpack.figures.bare import draw_bare
from calcpack.teaching import handouts
from calcpack.teaching.questions import answer_in, questions
from tests.support.examples import each_case, run

STYLE = Style()


def numbers(text):
    return {float(number) for number in re.findall(r"(?<![\w.])\d+(?:\.\d+)?", text)}


def words(html):
    return unescape(re.sub("<var>.*?</var>|<code>.*?</code>|<[^>]+>", " ", html))


def given_numbers(result):
    """Every number of the inputs, rounded as a label may round it."""
    exact = numbers(words(result.show("inputs").body))
    return exact | {float(f"{number:.4g}") for number in exact} | set(map(round, exact))


@each_case
def test_drawing_is_labelled_with_given_numbers_alone(case):
    result = run(case)
    sheets = draw_bare(result, STYLE)
    assert sheets or not any(
        isinstance(p, Drawing) for sheet in drawn_sheets(result, STYLE) for *_, p in sheet.panels()
    )
    assert not any(axes.axison for sheet in sheets for axes in sheet.figure.axes), "a graph"
    labels = " ".join(text.get_text() for sheet in sheets for axes in sheet.figure.axes for text in axes.texts)
    assert numbers(re.sub(r"\$.*?\$", " ", labels)) <= given_numbers(result) | {1, 2, 3, 4}


@each_case
def test_sheet_and_notebook_are_the_same_whatever_the_answers(case):
    result = run(case)
    asked = questions([result], [name for name in result.outcomes if answer_in(result, name) is not None], STYLE)
    other = {
        n: v._replace(magnitude=v.magnitude + 1) if isinstance(v, Operand) else v for n, v in result.outcomes.items()
    }
    blank = replace(result, outcomes=other, sections=(), warning_texts=())
    sheet = handouts.sheet_body(result, asked, 2, STYLE, figures=False)
    assert sheet == handouts.sheet_body(blank, asked, 2, STYLE, figures=False)
    assert handouts.student_notebook(result, asked, 2, STYLE) == handouts.student_notebook(blank, asked, 2, STYLE)
    assert "not used" not in sheet

    def stated(text):
        """The numbers that a phrase has of its own, such as a limit of the code."""
        inner = (value for value in text.values.values() if isinstance(value, type(text)))
        labels = (getattr(value, "label", value) for value in text.values.values() if isinstance(value, str | int))
        return numbers(f"{text.template} {list(labels)}").union(*map(stated, inner))

    for question in asked:
        assert numbers(str(question.meaning)) <= stated(question.meaning)


def test_drawing_shows_neither_the_compressed_zone_nor_a_size_that_is_asked_for():
    result = run("masonry-pier", M=None, e_0="60 mm")

    def labels(hidden):
        plan, _ = draw_bare(result, STYLE, hidden)[0].figure.axes
        assert not any(patch.get_hatch() for patch in plan.patches)
        return {re.sub(r"[${}]|\\mathrm", "", text.get_text()) for text in plan.texts}

    assert labels([]) - labels(["h_c"]) == {"h_c"}
    assert "h = 510\u00a0mm" in labels(["h_c"])


def test_students_folder_and_running_notebook_hold_no_answer(assignment, tmp_path):
    (result,) = calcpack.assign(assignment(ask=["N_ult", "phi_1", "R_skb"]), tmp_path, 1)
    book = json.loads((tmp_path / "students/variant-0001.ipynb").read_text(encoding="utf-8"))
    first, last = ("".join(cell["source"]) for cell in book["cells"] if cell["cell_type"] == "code")
    scope = {}
    exec(f"{first}\nwidget = {last}", scope)  # noqa: S102
    for attempt in scope["widget"].attempts:
        attempt.field.value = "5"
        attempt.show_button.click()

    def shown(widget):
        return str(getattr(widget, "value", "")) + "".join(map(shown, getattr(widget, "children", ())))

    files = [path.read_text(encoding="utf-8") for path in (tmp_path / "students").iterdir()]
    text = re.sub(r"<style>.*?</style>|data:[^\")]*", "", "".join([*files, shown(scope["widget"])]), flags=re.DOTALL)
    assert not re.search("checks hold|calcpack-record|Utilisation", text)
    for answer in (result["N_ult"].m_as("kN"), result["phi_1"], result["R_skb"].m_as("MPa")):
        assert not [number for number in numbers(words(text)) if number == pytest.approx(answer, rel=0.002)]
