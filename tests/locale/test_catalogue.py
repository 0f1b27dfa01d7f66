import re
import tomllib
from collections import Counter

import pytest

from calcpack.locale import CATALOGUE, phrases
from tools.messages import ROOT, missing

FOLDERS = sorted(path for path in (ROOT / "calcpack").iterdir() if path.is_dir())


@pytest.mark.parametrize("place", [*FOLDERS, ROOT / "tables"], ids=lambda path: path.name)
def test_every_phrase_has_its_russian(place):
    assert missing([place]) == []


def test_russian_keeps_the_placeholders():
    for english, russian in phrases().items():
        assert russian, english
        assert set(re.findall(r"\{\w+\}", english)) == set(re.findall(r"\{\w+\}", russian)), english


def test_no_phrase_is_in_two_files():
    files = [tomllib.loads(path.read_text(encoding="utf-8")) for path in CATALOGUE.glob("*.toml")]
    counts = Counter(key for file in files for key in file if key != "subscripts")
    assert [key for key, count in counts.items() if count > 1] == []
