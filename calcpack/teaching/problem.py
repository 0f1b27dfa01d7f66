"""The problem as a student sees it: the inputs, the drawing and the questions, with nothing that was computed."""

from collections.abc import Sequence
from html import escape

from calcpack.core import Result, Text
from calcpack.core.formatting import Style, unit_text
from calcpack.report import content, html, symbols
from calcpack.study import markup

from .questions import Question


def inputs_table(result: Result, style: Style) -> str:
    """Unlike a report's, it does not say which inputs the calculation turned out not to need."""
    rows: list[list[str]] = []
    for heading, group in content.input_groups(result, style):
        rows.append([html.words(heading, style)])
        for meaning, symbol, value, _ in group:
            rows.append(
                [html.words(meaning, style), symbol and symbols.html(symbol, style.lang), html.words(value, style)]
            )
    return markup.table([html.words(Text(head), style) for head in ("Meaning", "Symbol", "Value")], rows)


def drawing(result: Result, asked: Sequence[Question], style: Style) -> str:
    from calcpack.figures.bare import draw_bare

    return "".join(map(markup.figure, draw_bare(result, style, [question.name for question in asked])))


def statement(result: Result, asked: Sequence[Question], style: Style, figures: bool = True) -> str:
    summary = f"<p>{html.words(result.definition.summary, style)}</p>"
    given = f"<h2>{html.words(Text('Inputs'), style)}</h2>{inputs_table(result, style)}"
    return html.title_block(result, style) + summary + given + (drawing(result, asked, style) if figures else "")


def wording(question: Question, style: Style) -> str:
    symbol = question.symbol and f"{symbols.html(question.symbol, style.lang)} — "
    return symbol + html.words(question.meaning, style)


def unit_of(question: Question, style: Style) -> str:
    return escape(unit_text(question.unit, style.lang)) if question.unit else ""


def tolerance_sentence(tolerance: float) -> Text:
    return Text("An answer within {tolerance} % counts as right.", tolerance=tolerance)


def to_find(questions: Sequence[Question], tolerance: float, style: Style) -> str:
    """The questions, with room to write each answer."""
    heads = [html.words(Text(head), style) for head in ("Meaning", "Name", "Your answer", "Unit")]
    blank = '<span style="display:inline-block;width:9em;height:1.8em"></span>'
    rows = [[wording(q, style), f"<code>{escape(q.name)}</code>", blank, unit_of(q, style)] for q in questions]
    heading, rule = html.words(Text("To be found"), style), html.words(tolerance_sentence(tolerance), style)
    return f'<div style="break-inside:avoid"><h2>{heading}</h2>{markup.table(heads, rows)}<p>{rule}</p></div>'
