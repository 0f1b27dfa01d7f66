import re

import calcpack
from calcpack.cli import main
from calcpack.teaching.gallery import build_gallery
from tests.support.examples import NAMES
from tests.support.reports import assert_russian


def test_every_example_is_there_in_both_languages_and_every_link_is_inside(tmp_path):
    build_gallery(tmp_path, figures=False)
    for lang, index in (("en", "index.html"), ("ru", "index-ru.html")):
        text = (tmp_path / index).read_text(encoding="utf-8")
        assert sorted(re.findall(rf'href="{lang}/(.*?)\.html"', text)) == sorted(NAMES)
        assert set(re.findall('<h2 id="(.*?)"', text)) == {case.partition("-")[0] for case in calcpack.cases()}
    assert_russian(re.sub("<code>.*?</code>|<nav.*?</nav>|<style>.*?</style>", "", text.partition("<body>")[2]))
    for page in tmp_path.rglob("*.html"):
        for link in re.findall('(?:href|src)="(?!data:|#)(.*?)"', page.read_text(encoding="utf-8")):
            assert not link.startswith("/")
            assert (page.parent / link).is_file()


def test_command_rebuilds_a_gallery_but_spares_another_site(tmp_path):
    words = ["gallery", "-o", str(tmp_path), "--case", "survey-load"]
    assert [main(words), main(words)] == [0, 0]
    report = tmp_path / "ru/survey-load--typical.html"
    assert "<img" in report.read_text(encoding="utf-8")
    assert calcpack.load(report).case == "survey-load"
    (tmp_path / "index.html").write_text("mine")
    assert main(words) == 2
    assert (tmp_path / "index.html").read_text() == "mine"
