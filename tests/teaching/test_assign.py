import csv
import re
from xml.etree import ElementTree

import nbformat
import pytest

import calcpack
from calcpack.cli import main
from calcpack.files.sheet_writing import write_table
from calcpack.teaching.assignment import Assignment, ready_assignments
from calcpack.teaching.class_list import read_class_list
from calcpack.teaching.variants import draw_variants
from tests.support.reports import assert_russian


def drawn(path, count, seed=1, only=None):
    return list(draw_variants(Assignment.read(path), count, seed, only))


def loads(results):
    return [(result["N"].m_as("kN"), result["mortar"]) for result in results]


def key_of(folder):
    return list(csv.DictReader((folder / "teacher/key.csv").read_text(encoding="utf-8-sig").splitlines()))


def test_variants_are_distinct_and_follow_the_seed(assignment):
    everything = loads(drawn(assignment(), 63))
    assert sorted(everything) == sorted((N, m) for N in range(800, 1201, 20) for m in ("M50", "M75", "M100"))
    assert loads(drawn(assignment(), 10)) == everything[:10]
    assert loads(drawn(assignment(), 10, seed=2)) != everything[:10]


def test_only_failing_or_only_passing(assignment):
    assert not any(result.passed for result in drawn(assignment(), 8, only="failing"))
    assert all(result.passed for result in drawn(assignment(), 8, only="passing"))


def test_refused_combinations_are_passed_over(assignment):
    path = assignment(vary={"N": {"from": "-800 kN", "to": "1200 kN", "step": "400 kN"}})
    assert sorted(N for N, _ in loads(drawn(path, 3))) == [400, 800, 1200]


@pytest.mark.parametrize(
    ("changes", "count", "only", "message"),
    [
        ({}, 64, None, "only 63 combinations"),
        ({"vary": {"H": ["3 m", "3000 mm", "4 m"]}}, 3, None, "only 2 combinations"),
        ({}, 60, "failing", "63 of their 63 combinations were tried.*Every check holds"),
        ({"vary": {"s": ["77 mm", "154 mm"]}, "inputs": {"mesh": False}}, 2, None, "varied input is not used"),
        ({"ask": ["N_utl"]}, 2, None, "N_utl: Unknown name. The nearest known one is N_ult"),
        ({"ask": ["b"]}, 2, None, "b: This is an input"),
        ({"ask": []}, 2, None, "ask: Name the results"),
        ({"vary": {}}, 1, None, "vary: An assignment needs"),
        ({"vary": {"mortar": ["M50", "M76"]}}, 1, None, "mortar: “M76” is not one of"),
        ({"vary": {"N": {"from": "1 kN", "to": "2 kN"}}}, 1, None, "N: Give a list"),
        ({"vary": {"N": {"from": "1 kN", "to": "2 kN", "step": "0 kN"}}}, 1, None, "N: The step"),
        ({"vary": {"n": ["1 kN"]}}, 1, None, "n: Unknown name"),
        ({"inputs": {"b": "1 kN"}}, 1, None, "^b: "),
        ({}, 0, None, "count: "),
    ],
)
def test_refusal_says_why_and_writes_nothing(assignment, tmp_path, changes, count, only, message):
    with pytest.raises(calcpack.InputError, match=message):
        calcpack.assign(assignment(**changes), tmp_path / "out", count, only=only)
    assert not (tmp_path / "out").exists()


def test_command_writes_the_students_and_the_teachers_parts(assignment, tmp_path):
    words = ["assign", str(assignment()), "--count", "2", "--seed", "5", "-o", str(folder := tmp_path / "out")]
    assert main([*words, "--lang", "ru"]) == 0
    assert sorted(path.suffix for path in (folder / "students").iterdir()) == [".html", ".html", ".ipynb", ".ipynb"]
    sheet = (folder / "students/variant-0001.html").read_text(encoding="utf-8").partition("<body>")[2]
    assert "<img" in sheet
    assert_russian(re.sub("<code>.*?</code>", "", sheet))
    key = key_of(folder)
    assert list(key[0]) == ["variant", "N_ult", "phi_1"]
    for row in key:
        solved = calcpack.load(folder / f"teacher/variant-000{row['variant']}.toml")
        assert row["N_ult"] == f"{solved['N_ult'].m_as('kN'):.6g} kN"
        assert calcpack.load(folder / f"teacher/variant-000{row['variant']}.html")["N"] == solved["N"]
    assert loads(drawn(folder / "assignment.toml", 2, 5)) == loads(drawn(assignment(), 2, 5))
    assert main([*words, "--seed", "6"]) == 2
    assert key_of(folder) == key


def test_moodle_has_a_numerical_question_for_each_variant_and_number(assignment, tmp_path):
    path = assignment(ask=["N_ult", "phi_1", "passed"], title="Piers <1/2> & ]]>")
    results = calcpack.assign(path, tmp_path, 3, tolerance=5, units="kgf", figures=False)
    quiz = ElementTree.parse(tmp_path / "teacher/moodle.xml").getroot()
    assert [question.get("type") for question in quiz] == ["category", *["numerical"] * 3] * 2
    assert quiz[4].findtext("category/text") == "$course$/Piers <1∕2> & ]]>/N_ult"
    for question, result in zip(quiz[5:], results, strict=True):
        capacity = result["N_ult"].m_as("kgf")
        assert float(question.findtext("answer[@fraction='100']/text")) == pytest.approx(capacity, rel=1e-5)
        assert float(question.findtext("answer/tolerance")) == pytest.approx(0.05 * capacity, rel=1e-3)
        assert re.search(f"{result['mortar']}<.*, kgf</b>", question.findtext("questiontext[@format='html']/text"))


def test_names_stay_text_and_inside_the_folder(assignment, tmp_path):
    names = ["Иванов И. И.", "Иванов И. И.", "../../<script>x", "=1+1"]
    calcpack.assign(assignment(), tmp_path / "out", 5, names=names, figures=False)
    assert [row["student"] for row in key_of(tmp_path / "out")] == [*names[:3], "'=1+1", ""]
    sheets = sorted((tmp_path / "out/students").glob("*.html"))
    assert [sheet.stem[13:] for sheet in sheets] == ["Иванов-И-И", "Иванов-И-И", "script-x", "1-1", ""]
    assert "&lt;script&gt;x" in sheets[2].read_text(encoding="utf-8")
    book = nbformat.read(sheets[2].with_suffix(".ipynb"), 4)
    nbformat.validate(book)
    assert "<" not in book.cells[0].source
    with pytest.raises(calcpack.InputError, match="4 names"):
        calcpack.assign(assignment(), tmp_path / "other", 3, names=names)


@pytest.mark.parametrize(
    ("name", "text", "encoding"),
    [
        ("list.txt", "1. Иванов Иван\n\n2) Петрова Анна\n", "cp1251"),
        ("list.txt", "ФИО\nИванов Иван\nПетрова  Анна", "utf-16"),
        ("list.csv", "Группа 41\n№;Фамилия;Имя;Почта\n1;Иванов;Иван;нет\n2;Петрова;Анна;нет\n", "cp1251"),
        ("list.csv", "Иванов Иван\nПетрова Анна\n", "utf-8"),
        ("list.xlsx", None, None),
    ],
)
def test_class_list_as_people_keep_it(tmp_path, name, text, encoding):
    if text:
        (tmp_path / name).write_text(text, encoding=encoding)
    else:
        write_table(tmp_path / name, ["No.", "Student", "Year"], [[1, "Иванов Иван", 3], [2, "Петрова Анна", 3]])
    assert read_class_list(tmp_path / name) == ["Иванов Иван", "Петрова Анна"]


@pytest.mark.parametrize("case", ["masonry-pier", "concrete-column-jacket", "heated-slab"])
def test_ready_assignment_gives_a_class_both_verdicts_and_different_answers(case, tmp_path):
    assert case in ready_assignments()
    results = calcpack.assign(case, tmp_path, 20, figures=False)
    assert {result.passed for result in results} == {True, False}
    assert len({tuple(row.values())[1:] for row in key_of(tmp_path)}) == 20
