"""Runs, paragraphs and tables as WordprocessingML. A user's words reach the document only through `run`."""

import re
from collections.abc import Iterable, Sequence
from xml.sax.saxutils import escape

from calcpack.core import Text
from calcpack.core.formatting import Style
from calcpack.report import symbols

from .styles import TEXT_WIDTH, style_id

_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_MARK = "\x00"  # stands round a symbol's name, since no cleaned text holds it


def _clean(text: str) -> str:
    return _NOT_IN_XML.sub(" ", text)


def run(text: str, look: str = "", extra: str = "") -> str:
    """Plain text in a character style."""
    lines = (f'<w:t xml:space="preserve">{escape(line)}</w:t>' for line in _clean(text).split("\n"))
    properties = (look and f'<w:rStyle w:val="{style_id(look)}"/>') + extra
    return text and f"<w:r>{properties and f'<w:rPr>{properties}</w:rPr>'}{'<w:br/>'.join(lines)}</w:r>"


def symbol(name: str, lang: str, look: str = "") -> str:
    letter, subscript = symbols.parts(name, lang)
    return run(letter, look, "<w:i/>") + run(subscript, look, '<w:vertAlign w:val="subscript"/>')


def words(text: Text, style: Style, look: str = "") -> str:
    marked = text.render(style, _clean, lambda name: f"{_MARK}{name}{_MARK}").split(_MARK)
    return "".join(symbol(part, style.lang, look) if n % 2 else run(part, look) for n, part in enumerate(marked))


def bracketed(text: Text, style: Style, look: str) -> str:
    return run(" (", look) + words(text, style, look) + run(")", look)


def paragraph(content: str, look: str, keep_with_next: bool = False) -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style_id(look)}"/>{"<w:keepNext/>" * keep_with_next}</w:pPr>{content}</w:p>'


def displayed(equation: str) -> str:
    """An equation on a line of its own, where Word sets its fractions at full size."""
    return f'<m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>{equation}</m:oMathPara>'


class Table:
    """A ruled table across the page, whose columns have these shares of its width."""

    def __init__(self, *shares: float) -> None:
        self._widths = [round(TEXT_WIDTH.twips * share / sum(shares)) for share in shares]
        self._rows: list[str] = []

    def row(self, cells: Iterable[str]) -> None:
        self._add(_cell(paragraph(cell, "cell"), width) for cell, width in zip(cells, self._widths, strict=True))

    def head(self, cells: Sequence[str]) -> None:
        """The headings of the columns, which are repeated on each page."""
        self._add(map(_heading_cell, cells, self._widths), "<w:tblHeader/>")

    def subhead(self, content: str) -> None:
        self._add([_heading_cell(content, sum(self._widths), len(self._widths))])

    def _add(self, cells: Iterable[str], properties: str = "") -> None:
        self._rows.append(f"<w:tr><w:trPr><w:cantSplit/>{properties}</w:trPr>{''.join(cells)}</w:tr>")

    def xml(self) -> str:
        """The table, and the empty line without which Word would join it to the next."""
        size = f'<w:tblW w:w="{sum(self._widths)}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
        grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in self._widths)
        head = f'<w:tblPr><w:tblStyle w:val="TableGrid"/>{size}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>'
        return f"<w:tbl>{head}{''.join(self._rows)}</w:tbl>{paragraph('', 'Gap')}" if self._rows else ""


def _cell(content: str, width: int, properties: str = "") -> str:
    size = f'<w:tcW w:w="{width}" w:type="dxa"/>'
    return f'<w:tc><w:tcPr>{size}{properties}<w:vAlign w:val="center"/></w:tcPr>{content}</w:tc>'


def _heading_cell(content: str, width: int, span: int = 1) -> str:
    properties = f'<w:gridSpan w:val="{span}"/><w:shd w:val="clear" w:color="auto" w:fill="F0F2F5"/>'
    return _cell(paragraph(content, "cell-heading"), width, properties)
