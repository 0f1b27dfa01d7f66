"""Puts the parts, the figures and the page numbers together as a .docx file."""

import datetime
import io

import docx
from docx.document import Document
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from calcpack.core import Result
from calcpack.core.formatting import Style

from . import parts
from .markup import paragraph, run, words
from .styles import TEXT_WIDTH, set_up, style_name

_MAX_PROPERTY = 255  # characters, in Word's file properties


def to_docx(result: Result, style: Style, figures: bool = True) -> bytes:
    document = docx.Document()
    set_up(document, style.lang)
    for part in (parts.title_block, parts.verdict, parts.checks, parts.main_results, parts.inputs):
        _append(document, part(result, style))
    if figures:
        _add_figures(document, result, style)
    _append(document, parts.sections(result, style) + parts.closing(result, style))
    _number_pages(document)
    _describe(document, result, style)
    buffer = io.BytesIO()
    document.save(buffer)
    return buffer.getvalue()


def _elements(xml: str) -> list:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm')}>{xml}</w:body>"))


def _append(document: Document, xml: str) -> None:
    end = document.element.body.sectPr
    for element in _elements(xml):
        end.addprevious(element)


def _add_figures(document: Document, result: Result, style: Style) -> None:
    from calcpack.figures import draw

    for sheet in draw(result, style):
        place = document.add_paragraph(style=style_name("figure")).add_run()
        place.add_picture(io.BytesIO(sheet.image("png")), width=TEXT_WIDTH)
        place.element.xpath(".//wp:docPr")[0].set("descr", sheet.caption.render(style))
        _append(document, paragraph(words(sheet.caption, style), "caption"))


def _number_pages(document: Document) -> None:
    page, pages = (f'<w:fldSimple w:instr="{name}">{run("1")}</w:fldSimple>' for name in ("PAGE", "NUMPAGES"))
    document.sections[0].footer.paragraphs[0].paragraph_format.element.extend(_elements(page + run(" / ") + pages))


def _describe(document: Document, result: Result, style: Style) -> None:
    properties, block = document.core_properties, result.title_block
    properties.title = (block.title or result.definition.title.render(style))[:_MAX_PROPERTY]
    properties.author = dict(block.project).get("author", "")[:_MAX_PROPERTY]
    properties.comments, properties.language = "", style.lang
    properties.created = properties.modified = datetime.datetime.now(datetime.UTC)
