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


def test_index_names_the_rule_that_fails_a_lightly_used_member(tmp_path):
    index = build_gallery(tmp_path, ["concrete-beam-rigid-support"], figures=False).read_text(encoding="utf-8")
    result = calcpack.load(tmp_path / "en/concrete-beam-rigid-support--example-3-4a.html")
    assert not result.passed and result.utilization < 1
    assert str(result.governing.text) in re.search("example-3-4a.*?</tr>", index, re.S)[0]


def test_command_rebuilds_a_gallery_but_spares_another_site(tmp_path):
    words = ["gallery", "-o", str(tmp_path), "--case", "survey-load"]
    assert [main(words), main(words)] == [0, 0]
    report = tmp_path / "ru/survey-load--typical.html"
    assert "<img" in report.read_text(encoding="utf-8")
    assert calcpack.load(report).case == "survey-load"
    (tmp_path / "index.html").write_text("mine")
    assert main(words) == 2
    assert (tmp_path / "index.html").read_text() == "mine"
