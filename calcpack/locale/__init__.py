"""The Russian catalogue. Text is written in English in the source, and the English is the key."""

import tomllib
from functools import cache
from pathlib import Path

LANGUAGES = ("en", "ru")
CATALOGUE = Path(__file__).parent / "ru"

_added: dict[str, str] = {}


@cache
def _files() -> list[dict]:
    return [tomllib.loads(path.read_text(encoding="utf-8")) for path in sorted(CATALOGUE.glob("*.toml"))]


@cache
def phrases() -> dict[str, str]:
    return {english: russian for file in _files() for english, russian in file.items() if isinstance(russian, str)}


@cache
def subscripts() -> dict[str, str]:
    """Russian abbreviations for subscripts that are English words, such as the `short` of `M_short`."""
    return {english: russian for file in _files() for english, russian in file.get("subscripts", {}).items()}


def translate(english: str, lang: str) -> str:
    """The phrase in that language. A phrase the catalogue lacks, such as one of a user's own case, stays as it is."""
    if lang == "en":
        return english
    return _added.get(english) or phrases().get(english, english)


def add_russian(translations: dict[str, str]) -> None:
    """Give the Russian for the phrases of your own formulas and cases."""
    _added.update(translations)
