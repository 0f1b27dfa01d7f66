"""How a name is printed as a symbol: `phi_b_cr` is φ with the subscript "b,cr", and `lambda_bar` has a bar."""

import unicodedata
from functools import cache
from html import escape
from typing import NamedTuple

from calcpack.locale import subscripts

_GREEK_NAMES = "alpha beta gamma delta zeta eta theta kappa lambda mu nu xi pi rho sigma tau chi psi omega"
_CAPITALS = "Gamma Delta Theta Lambda Sigma Phi Psi Omega"


def _letter(name: str) -> str:
    size = "CAPITAL" if name[0].isupper() else "SMALL"
    return unicodedata.lookup(f"GREEK {size} LETTER {name.upper().replace('LAMBDA', 'LAMDA')}")


GREEK = {name: (_letter(name), f"\\{name}") for name in f"{_GREEK_NAMES} {_CAPITALS}".split()} | {
    "phi": ("φ", r"\varphi"),
    "eps": ("ε", r"\varepsilon"),
    "epsilon": ("ε", r"\varepsilon"),
}
_MARKS = {"star": "*", "prime": "′"}


class Symbol(NamedTuple):
    base: str
    indices: tuple[str, ...]
    bar: bool
    mark: str


@cache
def parse(name: str, lang: str) -> Symbol:
    base, *rest = [part for part in name.split("_") if part] or [name]
    words = subscripts() if lang == "ru" else {}
    indices = tuple(words.get(part, part) for part in rest if part != "bar" and part not in _MARKS)
    return Symbol(base, indices, "bar" in rest, "".join(_MARKS.get(part, "") for part in rest))


def _glyphs(part: str) -> str:
    return GREEK[part][0] if part in GREEK else part


@cache
def latex(name: str, lang: str) -> str:
    symbol = parse(name, lang)
    base = GREEK[symbol.base][1] if symbol.base in GREEK else symbol.base
    base = rf"\mathit{{{base}}}" if len(_glyphs(symbol.base)) > 1 else base
    indices = ",".join(GREEK[part][1] if part in GREEK else rf"\mathrm{{{part}}}" for part in symbol.indices)
    mark = symbol.mark.replace("′", r"\prime")
    return (
        (rf"\bar{{{base}}}" if symbol.bar else base)
        + (f"_{{{indices}}}" if indices else "")
        + (mark and f"^{{{mark}}}")
    )


@cache
def mathml(name: str, lang: str) -> str:
    symbol = parse(name, lang)
    # A browser sets a letter in italics only when it stands alone.
    letters = "".join(f"<mi>{escape(letter)}</mi>" for letter in _glyphs(symbol.base))
    base = letters if len(_glyphs(symbol.base)) == 1 else f"<mrow>{letters}</mrow>"
    base = f'<mover accent="true">{base}<mo stretchy="false">¯</mo></mover>' if symbol.bar else base
    below = f"<mtext>{escape(','.join(map(_glyphs, symbol.indices)))}</mtext>" if symbol.indices else ""
    above = f"<mo>{symbol.mark}</mo>" if symbol.mark else ""
    tag = "msubsup" if below and above else "msub" if below else "msup" if above else ""
    return f"<{tag}>{base}{below}{above}</{tag}>" if tag else base


def parts(name: str, lang: str) -> tuple[str, str]:
    """The letter and its subscript as plain characters."""
    symbol = parse(name, lang)
    return _glyphs(symbol.base) + "\u0304" * symbol.bar + symbol.mark, ",".join(map(_glyphs, symbol.indices))


@cache
def html(name: str, lang: str) -> str:
    base, below = map(escape, parts(name, lang))
    return f"<var>{base}<sub>{below}</sub></var>" if below else f"<var>{base}</var>"
