"""The colours and lettering that all figures share."""

from typing import Any

from calcpack.core.formatting import Style
from calcpack.core.text import Phrase, as_text
from calcpack.report import symbols

FONT_SIZE = 8.5
INK, FAINT, GRID = "#1b2430", "#6b7480", "#dfe3e8"
LOAD, LIMIT, HOLDS, BEFORE, AFTER = "#b3261e", "#b3261e", "#17693a", "#7b8794", "#1f5fa8"
SERIES = (AFTER, "#d9822b", HOLDS, "#7a4fa3", BEFORE, "#1b8a8f")

# What a shape is made of, as matplotlib's patch options.
MATERIALS: dict[str, dict[str, Any]] = {
    "masonry": {"facecolor": "#ecc9b0"},
    "concrete": {"facecolor": "#d9dce0"},
    "new-concrete": {"facecolor": "#bcd6ee"},
    "mortar": {"facecolor": "#efe6c8"},
    "lining": {"facecolor": "#f3dfa8"},
    "steel": {"facecolor": "#8793a1"},
    "new-steel": {"facecolor": "#3f7fc4"},
    "void": {"facecolor": "white"},
    "compressed": {"facecolor": "none", "hatch": "////", "edgecolor": "#4a5866", "linewidth": 0.5},
    "lost": {"facecolor": "white", "hatch": "xxxx", "edgecolor": LOAD, "linewidth": 0.5},
    "outline": {"facecolor": "none", "linestyle": "--", "linewidth": 0.7},
}


def lettering(phrase: Phrase, style: Style) -> str:
    """A phrase as matplotlib sets it, with its symbols in maths."""
    return as_text(phrase).render(
        style, lambda words: words.replace("$", r"\$"), lambda name: f"${symbols.latex(name, style.lang)}$"
    )
