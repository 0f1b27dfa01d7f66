"""The two notations that equations are written in: LaTeX, and MathML for pages that run no script."""

import re
from abc import ABC, abstractmethod
from functools import cache, lru_cache
from html import escape, unescape

from calcpack.core.formatting import SUPERSCRIPTS, split_number, unit_text
from calcpack.core.units import Unit

from . import symbols
from .layout import SLOT

RELATIONS = {"<=": "≤", ">=": "≥"}
_LOWERED = {raised: plain for plain, raised in SUPERSCRIPTS.items()}


class Notation(ABC):
    @abstractmethod
    def template(self, latex: str) -> str:
        """A piece of a layout as a format string with a field for each slot."""

    @abstractmethod
    def symbol(self, name: str, lang: str) -> str: ...

    @abstractmethod
    def relation(self, sign: str) -> str: ...

    @abstractmethod
    def _value(self, figures: str, power: int, unit: str, enclosed: bool) -> str: ...

    def value(self, magnitude: float, unit: Unit, digits: int, lang: str, role: str) -> str:
        return _value(self, magnitude, unit, digits, lang, role)


@lru_cache(maxsize=8192)
def _value(notation: Notation, magnitude: float, unit: Unit, digits: int, lang: str, role: str) -> str:
    figures, power = ("∞", 0) if magnitude == float("inf") else split_number(magnitude, digits)
    enclosed = (magnitude < 0 and role != "alone") or (role == "base" and bool(unit.text or power))
    return notation._value(
        figures.replace(".", ",") if lang == "ru" else figures, power, unit_text(unit, lang), enclosed
    )


class _Latex(Notation):
    def template(self, latex: str) -> str:
        parts = SLOT.split(latex)
        return "".join(f"{{{p}}}" if n % 2 else p.replace("{", "{{").replace("}", "}}") for n, p in enumerate(parts))

    def symbol(self, name: str, lang: str) -> str:
        return symbols.latex(name, lang)

    def relation(self, sign: str) -> str:
        return {"<=": r" \le ", ">=": r" \ge "}.get(sign, f" {sign} ")

    def _value(self, figures: str, power: int, unit: str, enclosed: bool) -> str:
        text = figures.replace(",", "{,}").replace("∞", r"\infty") + (rf" \cdot 10^{{{power}}}" if power else "")
        text += _latex_unit(unit)
        return rf"\left( {text} \right)" if enclosed else text


@cache
def _latex_unit(unit: str) -> str:
    if unit in ("", "°"):
        return unit and r"^{\circ}"
    unit = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻˙]+", lambda raised: f"^{{{raised[0].translate(_LOWERED)}}}", unit)
    return r"\,\mathrm{" + unit.replace("·", r" \cdot ").replace("°", r"{}^{\circ}") + "}"


class _MathML(Notation):
    def template(self, latex: str) -> str:
        from latex2mathml.converter import convert

        # The converter knows these by other spellings only.
        spelled = latex.replace(r"\lparen", "(").replace(r"\rparen", ")").replace(r"\surd", r"\text{√}")
        markup = convert(spelled).partition(">")[2].removesuffix("</math>")
        markup = re.sub("&#x[0-9A-F]+;", lambda entity: escape(unescape(entity[0])), markup)
        markup = re.sub(r"<mo>([a-z]{2,})</mo>", r"<mi>\1</mi>", markup)
        markup = re.sub(r"<mi>([;/])</mi>", r"<mo>\1</mo>", markup)
        if latex.startswith(("+", "-", r"\cdot", "/")):  # the operator continues the piece before it
            markup = markup.replace("<mo>", '<mo form="infix">', 1)
        return re.sub(r"<mtext>#(\d+)</mtext>", r"{\1}", markup)

    def symbol(self, name: str, lang: str) -> str:
        return symbols.mathml(name, lang)

    def relation(self, sign: str) -> str:
        return f'<mo form="infix">{escape(RELATIONS.get(sign, sign))}</mo>'

    def _value(self, figures: str, power: int, unit: str, enclosed: bool) -> str:
        # A decimal comma inside the number, and not as an operator, leaves no gap after it.
        markup = f"<mn>{figures.replace('-', '−')}</mn>"
        if power:
            markup += f"<mo>·</mo><msup><mn>10</mn><mn>{str(power).replace('-', '−')}</mn></msup>"
        if unit:
            markup += f"<mtext>{'' if unit == '°' else chr(0xA0)}{escape(unit)}</mtext>"
        return f"<mrow><mo>(</mo>{markup}<mo>)</mo></mrow>" if enclosed else f"<mrow>{markup}</mrow>"


LATEX: Notation = _Latex()
MATHML: Notation = _MathML()
