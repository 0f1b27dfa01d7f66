"""Word's equations (OMML), translated from the MathML that the HTML report prints, and set in lines that fit.

LibreOffice reads an equation as source text of its own formula language, and cannot break one. So whatever it might
take for a command or an unmatched bracket is marked as literal text, and the lines are measured and broken here.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring
from xml.sax.saxutils import escape

_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
_OPERATORS = {"−": "-", "·": "⋅"} | {sign: sign for sign in "+-⋅/=<>≤≥"}
_FUNCTIONS = {"|": "abs", "⌈": "ceil", "⌊": "floor"}
_NARROW, _WIDE = " \u00a0.,;()|/ilrtfj′*°⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "mwмшщжфюω∑√"
_SCRIPT = 0.72  # the size of an index beside that of its letter


class Part(NamedTuple):
    """Something that stays on one line. Its width is in ems, and errs on the wide side."""

    xml: str
    width: float
    is_operator: bool = False


def _run(text: str, literal: bool = True) -> Part:
    width = sum(0.33 if c in _NARROW else 0.82 if c in _WIDE or c.isupper() else 0.56 for c in text)
    kind = "<m:rPr><m:nor/></m:rPr>" if literal else ""
    return Part(f'<m:r>{kind}{_FONT}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>', width)


def _operator(sign: str) -> Part:
    return Part(_run(_OPERATORS[sign], literal=False).xml, 0.75 if sign in "·⋅/" else 1.3, True)


# A line that starts with "=" or "+" needs something for the sign to follow.
_NOTHING = _run("\u200b").xml


def _width(parts: Iterable[Part]) -> float:
    return sum(part.width for part in parts)


def _inside(tag: str, parts: Iterable[Part]) -> str:
    return f"<m:{tag}>{''.join(part.xml for part in parts)}</m:{tag}>"


def _spilled(parts: list[Part], function: str = "") -> list[Part]:
    """Plain brackets, between which a line may break."""
    return [_run(f"{function}("), *parts, _run(")")]


def _parts(element: Element, room: float) -> list[Part]:
    text = element.text or ""
    match element.tag:
        case "mo" | "mi" if text in _OPERATORS:
            return [_operator(text)]
        case "mi":
            return [_run(text, literal=len(text) > 1 or not text.isalpha())]
        case "mn":
            return [_run(text, literal=not text[0].isdigit())]
        case "mo" | "mtext":
            return [_run(text)]
        case "mspace":
            return [_run(" ")]
        case "mrow" if len(element) > 2 and _is_fence(element[0], "(") and _is_fence(element[-1], ")"):
            return _fenced(element[0].text or "", _row(element[1:-1], room), element[-1].text or "", room)
        case "mrow":
            return _row(element, room)
        case "msup" | "msubsup" if element[-1].text == "′":  # a prime is raised already, and as an index would vanish
            base, *index, _ = (_parts(child, room) for child in element)
            primed = [*base, _run("′")]
            return _stacked("msub", [primed, *index], room) if index else primed
        case "msqrt":
            inner = _row(element, room)
            root = f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>{_inside("e", inner)}</m:rad>'
            return [Part(root, _width(inner) + 1)] if _width(inner) + 1 <= room else _spilled(inner, "√")
    return _stacked(element.tag, [_parts(child, room) for child in element], room)


def _row(elements: Iterable[Element], room: float) -> list[Part]:
    return [part for element in elements for part in _parts(element, room)]


def _is_fence(element: Element, bracket: str) -> bool:
    """A bracket that is closed in the same row, unlike one that a long formula leaves open across its pieces."""
    return element.tag == "mo" and (element.get("fence") == "true" or (element.text == bracket and not element.attrib))


def _fenced(opening: str, inner: list[Part], closing: str, room: float) -> list[Part]:
    if _width(inner) + 1.2 > room:
        return _spilled(inner, _FUNCTIONS.get(opening, ""))
    brackets = f'<m:dPr><m:begChr m:val="{opening}"/><m:endChr m:val="{closing}"/></m:dPr>'
    return [Part(f"<m:d>{brackets}{_inside('e', inner)}</m:d>", _width(inner) + 1.2)]


def _stacked(tag: str, tiers: list[list[Part]], room: float) -> list[Part]:
    base, *rest = tiers
    if tag == "mfrac":
        width = max(map(_width, tiers)) + 0.4
        if width > room:
            return [*_spilled(base), _operator("/"), *_spilled(rest[0])]
        return [Part(f"<m:f>{_inside('num', base)}{_inside('den', rest[0])}</m:f>", width)]
    if tag == "mover":
        return [Part(f'<m:bar><m:barPr><m:pos m:val="top"/></m:barPr>{_inside("e", base)}</m:bar>', _width(base))]
    name, *places = {"msub": ("sSub", "sub"), "msup": ("sSup", "sup"), "msubsup": ("sSubSup", "sub", "sup")}[tag]
    before, base = (base[:-1], base[-1:]) if _width(base) > room else ([], base)
    scripts = "".join(map(_inside, places, rest))
    width = _width(base) + _SCRIPT * max(map(_width, rest))
    return [*before, Part(f"<m:{name}>{_inside('e', base)}{scripts}</m:{name}>", width)]


@lru_cache(maxsize=4096)
def _piece(mathml: str, room: float) -> tuple[Part, ...]:
    return tuple(_row(fromstring(f"<math>{mathml}</math>"), room))


def _terms(parts: Sequence[Part], room: float) -> Iterator[list[Part]]:
    """A piece whole if it fits, or else cut before its operators."""
    term: list[Part] = []
    for part in parts:
        if term and _width(parts) > room and (part.is_operator or _width(term) + part.width > room):
            yield term
            term = []
        term.append(part)
    yield term


def equations(pieces: Iterable[str], room: float) -> list[str]:
    """An equation for each line that these pieces of MathML take, where a line has `room` ems."""
    lines: list[list[Part]] = [[]]
    for piece in pieces:
        for term in _terms(_piece(piece, room - 2), room):
            if lines[-1] and _width(lines[-1]) + _width(term) > room:
                lines.append([])
            lines[-1] += term
    return [f"<m:oMath>{_NOTHING * line[0].is_operator}{''.join(p.xml for p in line)}</m:oMath>" for line in lines]
