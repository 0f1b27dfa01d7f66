import csv

import pytest

import calcpack
from calcpack.cli import main
from calcpack.core.formatting import Style
from calcpack.core.units import unit
from calcpack.core.values import Choice, Operand
from calcpack.files.sheet_writing import write_table
from calcpack.teaching import key
from calcpack.teaching.marking import mark
from calcpack.teaching.questions import VERDICTS, answer_in, questions
from tests.support.examples import each_case

FORCE, FACTOR, HEAT = Operand(1062.1, unit("kN")), Operand(1.186, unit("")), Operand(83.5, unit("degC"))


@pytest.mark.parametrize(
    ("answer", "typed"),
    [
        (FORCE, [1062.1, "1062", "1062,1", "1 062,1 кН", "1.062 MN", "1,062 МН", "1,062", "108,3 тс", "N = 1080 kN"]),
        (FACTOR, [1.19, "1,186", "≈ 1,2", "118.6 %"]),
        (HEAT, ["83,5 °С", "84", "356.65 K"]),
        (Operand(0.0, unit("mm")), [0, "0", "0,0 мм"]),
        (Operand(-12.5, unit("MPa")), ["−12,5", "-12.5 MPa"]),
        (False, ["нет", "No", False, 0]),
        (Choice("none", "no cracks"), ["None", "no cracks", "Трещин нет"]),
    ],
)
def test_right_answers_as_students_type_them(answer, typed):
    assert [given for given in typed if not mark(given, answer, None, 2).right] == []


@pytest.mark.parametrize(
    ("answer", "typed", "hint"),
    [
        (FORCE, "1084", None),
        (FORCE, "500 kN", None),
        (FORCE, "1062100", "Too large by a factor of 1000: check the units."),
        (FORCE, "1062 N", "Too small by a factor of 1000: check the units."),
        (FORCE, "108.3", "Too small by a factor of 9.807: check the units."),
        (FORCE, "108300", "Too large by a factor of 102: check the units."),
        (FORCE, "-1062", "The sign is wrong."),
        (FORCE, "1062 mm", "“1062 mm” cannot be converted to kN."),
        (FORCE, "9**9**9", "“9**9**9” is not a number."),
        (FORCE, float("nan"), "“nan” is not a number."),
        (FORCE, " ", "No answer."),
        (FORCE, None, "No answer."),
        (FACTOR, "1186", "Too large by a factor of 1000: check the units."),
        (HEAT, "356.6", "This is the temperature in kelvins: check the unit."),
        (True, "нет", None),
    ],
)
def test_wrong_answers_and_their_hints(answer, typed, hint):
    outcome = mark(typed, answer, None, 2)
    assert not outcome.right
    assert (outcome.hint and str(outcome.hint)) == hint


@pytest.fixture
def solved(assignment, tmp_path):
    """The capacity in kN and the buckling factor of each of four variants, which are in `tmp_path`."""
    results = calcpack.assign(assignment(), tmp_path, 4, figures=False)
    return [(result["N_ult"].m_as("kN"), result["phi_1"]) for result in results]


def test_first_wrong_is_the_earliest_step_of_the_calculation(solved, tmp_path, capsys):
    (N1, phi1), (N2, phi2), (N3, phi3), (N4, _) = solved
    lines = ["Группа 41", "Вариант;Фамилия;N_ult, МН;phi_1", f"1;А;{N1 / 1000};{phi1}", f"2;Б;{N2};{phi2}", ""]
    lines += [f"3;В;{N3 * 0.9} кН;{phi3 * 0.9}", f"№ 4;Г;{N4} кН;"]
    (answers := tmp_path / "answers.csv").write_text("\n".join(lines).replace(".", ","), encoding="cp1251")
    assert main(["grade", str(tmp_path), str(answers)]) == 0
    out, err = capsys.readouterr()
    assert list(csv.reader(out.splitlines())) == [
        ["variant", "score", "first_wrong", "hint"],
        ["1", "1", "", ""],
        ["2", "0.5", "N_ult", "N_ult: Too large by a factor of 1000: check the units."],
        ["3", "0", "phi_1", ""],
        ["4", "0.5", "phi_1", "phi_1: No answer."],
    ]
    assert "within 2 %" in err
    assert list(calcpack.grade(tmp_path, answers, tolerance=15)["score"]) == [1, 0.5, 1, 0.5]


def test_row_of_an_unknown_variant_is_kept_and_the_rest_are_marked(solved, tmp_path, capsys):
    answers = write_table(
        tmp_path / "a.xlsx", ["variant", "N_ult", "phi_1"], [["=1+1", 1, 1], [9, 1, 1], [2, *solved[1]]]
    )
    assert main(["grade", str(tmp_path), str(answers)]) == 2
    out, err = capsys.readouterr()
    assert [row[:2] for row in csv.reader(out.splitlines())][1:] == [["'=1+1", ""], ["9", ""], ["2", "1"]]
    assert "no row: 1, 3, 4" in err


def test_blank_table_of_the_assignment_scores_nothing(solved, tmp_path):
    assert list(calcpack.grade(tmp_path, tmp_path / "answers.xlsx")["score"]) == [0] * len(solved)


@pytest.mark.usefixtures("solved")
def test_refusals(tmp_path):
    answers = write_table(tmp_path / "a.csv", ["variant", "Nult", "phi_1"], [[1, 1, 1]])
    with pytest.raises(calcpack.InputError, match="no column headed N_ult"):
        calcpack.grade(tmp_path, answers)
    with pytest.raises(calcpack.InputError, match="not a folder made by"):
        calcpack.grade(tmp_path / "students", answers)
    (tmp_path / "teacher/marking.json").write_text("[]")
    with pytest.raises(calcpack.InputError, match="key is damaged"):
        calcpack.grade(tmp_path, answers)


@each_case
@pytest.mark.parametrize("units", ["si", "kgf"])
def test_key_of_every_value_scores_full_marks(case, units, tmp_path):
    result, style = calcpack.run(case, **calcpack.example(case)), Style("ru", units)
    ask = [name for name in dict.fromkeys([*result.outcomes, *VERDICTS]) if answer_in(result, name) is not None]
    for part in (ask[start : start + 150] for start in range(0, len(ask), 150)):
        key.write_key(tmp_path, [result], part, [], style)
        key.write_rules(tmp_path, [result], questions([result], part, style), 0.01, style)
        for name, read in key.Key.read(tmp_path).answers[1].items():
            true = answer_in(result, name)
            assert read.si == pytest.approx(true.si, rel=1e-5) if isinstance(true, Operand) else read == true
        assert calcpack.grade(tmp_path, tmp_path / "key.csv").loc[0, ["score", "hint"]].tolist() == [1, ""]
