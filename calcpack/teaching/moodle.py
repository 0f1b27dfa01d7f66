"""The variants as a question bank in Moodle's XML format: a category for each asked value, a question per variant."""

from collections.abc import Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from calcpack.core import Result, Text
from calcpack.core.formatting import Style
from calcpack.core.values import Operand
from calcpack.report.html import words

from . import problem
from .questions import Question, answer_in

_MAX_NAME = 200  # Moodle keeps 255 characters of a name
_NO_UNITS = "3"  # its value of showunits for an answer that is a number alone


def question_bank(
    title: str, results: Sequence[Result], questions: Sequence[Question], tolerance: float, style: Style
) -> str:
    quiz = Element("quiz")
    tables = [problem.inputs_table(result, style) for result in results]
    folder = " ".join(title.split())[:_MAX_NAME].replace("/", "∕")  # a slash would start a subcategory
    for question in (question for question in questions if question.unit is not None):
        _text(SubElement(quiz, "question", type="category"), "category", f"$course$/{folder}/{question.name}")
        for number, (result, table) in enumerate(zip(results, tables, strict=True), 1):
            name = Text("Variant {number}", number=number).render(style)
            statement = f"<p>{words(result.definition.title, style)}</p>{table}{_request(question, tolerance, style)}"
            quiz.append(_numerical(f"{name}: {question.name}", statement, _value(result, question), tolerance))
    indent(quiz)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(quiz, encoding="unicode")}\n'


def _request(question: Question, tolerance: float, style: Style) -> str:
    unit = problem.unit_of(question, style)
    rules = [Text("Type the number alone."), problem.tolerance_sentence(tolerance)]
    request = f"{words(Text('To be found'), style)}: <b>{problem.wording(question, style)}{unit and f', {unit}'}</b>."
    return f"<p>{request}</p><p>{' '.join(words(rule, style) for rule in rules)}</p>"


def _value(result: Result, question: Question) -> float:
    answer = answer_in(result, question.name)
    assert isinstance(answer, Operand) and question.unit is not None
    return answer.si / question.unit.to_si


def _numerical(name: str, statement: str, value: float, tolerance: float) -> Element:
    question = Element("question", type="numerical")
    _text(question, "name", name)
    _text(question, "questiontext", statement, format="html")
    SubElement(question, "defaultgrade").text = "1"
    answer = _text(question, "answer", f"{value:.6g}", fraction="100")
    SubElement(answer, "tolerance").text = f"{abs(value) * tolerance / 100:.4g}"  # Moodle's is absolute
    _text(answer, "feedback", "", format="html")
    SubElement(question, "unitgradingtype").text = "0"
    SubElement(question, "showunits").text = _NO_UNITS
    return question


def _text(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    element = SubElement(parent, tag, attributes)
    SubElement(element, "text").text = text
    return element
