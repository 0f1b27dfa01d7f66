import csv
import io
import re

import openpyxl
import pandas as pd
import pytest

import calcpack
from calcpack.cli import main
from calcpack.files.spreadsheets import MAX_ROWS
from tests.support.examples import each_case, run

PIER = "masonry-pier"
HEADER = ["Марка", "b [mm]", "h (см)", "H, м", "brick", "mortar", "N, кН"]
ROWS = [["П-1", 640, 51, 3.3, "M100", "M50", 400.5], ["П-2", 510, 38, 3.6, "М75", "М25", 900]]
SHARED = dict(b="640 mm", h="510 mm", H="3.3 m", brick="M100", mortar="M50")
CAPACITIES = [
    calcpack.run(PIER, b=f"{b} mm", h=f"{h} cm", H=f"{H} m", brick=brick, mortar=mortar, N=f"{N} kN")["N_ult"].m
    for _, b, h, H, brick, mortar, N in ROWS
]


def as_text(rows, delimiter=",", decimal="."):
    cells = [[str(cell).replace(".", decimal) if isinstance(cell, float) else cell for cell in row] for row in rows]
    csv.writer(buffer := io.StringIO(), delimiter=delimiter).writerows(cells)
    return buffer.getvalue()


def write(path, rows):
    if path.suffix == ".csv":
        path.write_bytes(as_text(rows).encode())
        return path
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(path)
    return path


def assert_both_piers(frame):
    assert list(frame["Марка"]) == ["П-1", "П-2"]
    assert list(frame["N_ult [kN]"]) == pytest.approx(CAPACITIES)
    assert list(frame["passed"]) == [True, False]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1251"])
@pytest.mark.parametrize("marks", [",.", ";,", ";.", "\t,", ",,"])
def test_csv_in_any_encoding_with_any_marks_under_a_title(tmp_path, encoding, marks):
    rows = [["Ведомость простенков, корпус 2"], [], HEADER, ROWS[0], [""] * 7, ROWS[1], []]
    (path := tmp_path / "piers.csv").write_bytes(as_text(rows, *marks).encode(encoding))
    assert_both_piers(calcpack.batch(PIER, path))


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_units_in_a_row_under_the_header(tmp_path, suffix):
    rows = [["Марка", "b", "h", "H", "brick", "mortar", "N"], ["", "мм", "см", "м", "", "", "кН"], *ROWS]
    assert_both_piers(calcpack.batch(PIER, write(tmp_path / f"piers{suffix}", rows)))


def test_frame_keeps_its_index_and_is_not_changed():
    table = pd.DataFrame(ROWS, columns=HEADER, index=[7, 3])
    assert_both_piers(frame := calcpack.batch(PIER, table))
    assert list(frame.index) == [7, 3]
    assert list(table.columns) == HEADER


def test_cell_beats_its_column_and_a_row_beats_the_base():
    table = pd.DataFrame({"N [kN]": ["40 tf", 400], "b [mm]": [None, 900]})
    schedule = calcpack.schedule(PIER, table, SHARED)
    assert schedule.result(0)["N"].m_as("kN") == pytest.approx(392.266)
    assert [schedule.result(n)["b"].m_as("mm") for n in (0, 1)] == [640, 900]


def test_bad_rows_keep_their_place_and_say_why():
    frame = calcpack.batch(PIER, pd.DataFrame({"N": ["400 kN", 400, "much", None, "1,200 kN", "300 kN"]}), SHARED)
    assert list(frame["passed"]) == [True, False, False, False, False, True]
    assert [error.startswith("N: ") for error in frame["error"]] == [False, True, True, True, True, False]


@pytest.mark.parametrize("title", ["Н, м", "e0 [mm]", "Height H, m", "H_m", "mortr", "M [mm]"])
def test_title_that_is_nearly_an_input_is_refused_even_if_the_base_has_it(title):
    with pytest.raises(calcpack.InputError):
        calcpack.batch(PIER, pd.DataFrame({"N [kN]": [400], title: [9]}), SHARED)


def test_two_columns_for_one_input_are_refused():
    with pytest.raises(calcpack.InputError, match="Two columns"):
        calcpack.batch(PIER, pd.DataFrame({"N [kN]": [400], "N [tf]": [40]}), SHARED)


def test_decimal_comma_that_shifts_a_row_spoils_only_that_row(tmp_path):
    (path := tmp_path / "piers.csv").write_text("H [m],N [kN]\n3,3,400\n3.3,400\n", encoding="utf-8")
    errors = calcpack.batch(PIER, path, SHARED)["error"]
    assert "more cells than the header" in errors[0]
    assert errors[1] == ""


def test_dates_and_formulas_without_a_value_are_not_taken_for_numbers(tmp_path):
    rows = [["H [m]", "N [kN]"], [pd.Timestamp("2020-03-03"), 400], [3.3, "=200*2"], [3.3, 400]]
    errors = calcpack.batch(PIER, write(tmp_path / "piers.xlsx", rows), SHARED)["error"]
    assert ("date" in errors[0], "no saved value" in errors[1], errors[2]) == (True, True, "")


def test_cells_of_a_list():
    case, table = "heated-wall-temperature", pd.DataFrame({"layers.1.thickness [mm]": [115, 345]})
    schedule = calcpack.schedule(case, table, calcpack.example(case))
    assert [schedule.result(n)["layers"][0]["thickness"].m_as("mm") for n in (0, 1)] == [115, 345]


def test_too_many_rows_are_refused(tmp_path):
    (path := tmp_path / "piers.csv").write_text("N [kN]\n" + "400\n" * (MAX_ROWS + 1), encoding="utf-8")
    with pytest.raises(calcpack.InputError, match="rows: split it"):
        calcpack.batch(PIER, path, SHARED)


def test_output_marks_failures_and_keeps_text_as_text(tmp_path):
    table = pd.DataFrame({"mark": ["=1+1", "@x", "+A1"], "N [kN]": [400, 4000, -1]})
    schedule = calcpack.schedule(PIER, table, SHARED)
    cells = [row[0] for row in openpyxl.load_workbook(schedule.save(tmp_path / "out.xlsx")).active.iter_rows(2)]
    assert [(cell.value, cell.data_type) for cell in cells] == [(mark, "s") for mark in table["mark"]]
    assert len({cell.fill.fgColor.rgb for cell in cells}) == 3
    written = pd.read_csv(schedule.save(tmp_path / "out.csv"))
    assert list(written["mark"]) == ["'=1+1", "'@x", "'+A1"]


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_output_can_be_calculated_again(tmp_path, suffix):
    first = calcpack.schedule(PIER, pd.DataFrame(ROWS, columns=HEADER))
    assert_both_piers(again := calcpack.batch(PIER, first.save(tmp_path / f"out{suffix}")))
    assert list(again.columns) == list(first.frame.columns)


def test_reports_stay_in_their_folder_and_are_linked(tmp_path):
    marks = ["../../up", "/root", "CON", "<script>alert(1)</script>", "same", "same"]
    table, folder = pd.DataFrame({"mark": marks, "N [kN]": range(301, 307)}), tmp_path / "a" / "reports"
    calcpack.batch(PIER, table, SHARED, reports=folder, figures=False)
    index = (folder / "index.html").read_text(encoding="utf-8")
    links = re.findall(r'<a href="([^"]+)"', index)
    assert [calcpack.load(folder / link)["N"].m for link in links] == list(range(301, 307))
    assert {path.parent for path in tmp_path.rglob("*.html")} == {folder}
    assert "<script>alert" not in index


def test_sizing_in_every_row():
    frame = calcpack.batch(PIER, pd.DataFrame({"N [kN]": [300, 600]}), SHARED, size="b", step="130 mm")
    assert list(frame["result.b [mm]"]) == [520, 910]
    assert not calcpack.run(PIER, **SHARED | dict(b="780 mm", N="600 kN")).passed


@pytest.mark.parametrize(("forces", "status"), [([400], 0), ([400, 4000], 1), ([4000, "much"], 2)])
def test_command_exit_status(tmp_path, forces, status):
    base = calcpack.run(PIER, **SHARED, N="1 kN").save(tmp_path / "base.toml")
    table, output = write(tmp_path / "piers.csv", [["N [kN]"], *([N] for N in forces)]), tmp_path / "out.csv"
    assert main(["batch", PIER, str(table), "-o", str(output), "--base", str(base)]) == status
    assert len(pd.read_csv(output)) == len(forces)


def test_command_never_writes_over_its_table(tmp_path):
    before = (table := write(tmp_path / "piers.csv", [HEADER, *ROWS])).read_bytes()
    assert main(["batch", PIER, str(table), "-o", str(table)]) == 2
    assert table.read_bytes() == before


@each_case
@pytest.mark.parametrize("style", [["--lang", "en"], ["--lang", "ru", "--units", "kgf"]], ids=["en", "ru"])
def test_blank_schedule_calculates_the_example(tmp_path, case, style):
    main(["new", case, "-o", str(path := tmp_path / "blank.xlsx"), *style])
    result, example = calcpack.schedule(case, path).result(0), run(case)
    numbers = {name: value.si for name, value in example.outcomes.items() if hasattr(value, "si")}
    assert {name: result.outcomes[name].si for name in numbers} == pytest.approx(numbers, rel=1e-6, abs=1e-9)


def test_blank_schedule_offers_the_choices(tmp_path):
    main(["new", PIER, "-o", str(path := tmp_path / "blank.xlsx")])
    book = openpyxl.load_workbook(path)
    column = next(cell.column_letter for cell in book.active[3] if cell.value == "mortar")
    (rule,) = (rule for rule in book.active.data_validations.dataValidation if f"{column}4" in rule.sqref)
    sheet, _, cells = rule.formula1.partition("!")
    assert {"M25", "M100"} <= {cell.value for (cell,) in book[sheet][cells]}
