"""HTML that stands alone: its style sheet and maths font are inside it, and it asks the network for nothing."""

import base64
from functools import cache
from html import escape
from pathlib import Path

from calcpack.core import Result
from calcpack.core.formatting import Style
from calcpack.files.results import embedded_record

from . import html

_ASSETS = Path(__file__).parent / "assets"
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:"


@cache
def style_sheet() -> str:
    font = base64.b64encode((_ASSETS / "stix-two-math.woff2").read_bytes()).decode()
    face = f'@font-face{{font-family:"calcpack maths";src:url(data:font/woff2;base64,{font}) format("woff2")}}'
    return f"<style>{face}\n{(_ASSETS / 'report.css').read_text(encoding='utf-8')}</style>"


def fragment(body: str, lang: str, classes: str = "") -> str:
    """The element that the style sheet applies to. MathJax must leave alone a user's $ signs inside it."""
    return f'<div class="calcpack tex2jax_ignore mathjax_ignore {classes}" lang="{lang}">{body}</div>'


def document(title: str, body: str, lang: str, tail: str = "") -> str:
    """A whole page round some HTML, in the look of a report."""
    return (
        f'<!DOCTYPE html>\n<html lang="{lang}"><head><meta charset="utf-8">'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f'<title>{escape(title)}</title><link rel="icon" href="data:,">{style_sheet()}'
        "<style>@page{size:A4;margin:16mm 14mm 18mm 20mm;@bottom-right{content:counter(page);font:9pt serif}}</style>"
        f"</head>\n<body>{fragment(body, lang, 'page')}\n{tail}</body></html>\n"
    )


def page(result: Result, style: Style, figures: bool) -> str:
    title = result.title_block.title or result.definition.title.render(style)
    body = html.body(result, style, html.figures(result, style) if figures else "")
    return document(title, body, style.lang, embedded_record(result, style))
