import io

import pandas as pd
import pytest

import calcpack
from calcpack.cli import main
from tests.support.examples import run
from tests.support.figures import assert_legible_russian
from tests.support.reports import assert_russian

PIER = run("masonry-pier")


def test_each_point_is_the_run_it_stands_for():
    frame = calcpack.sweep(PIER, N=calcpack.between("400 kN", "1400 kN", step="500 kN"), mortar=["M50", "M100"]).frame
    points = [(N, mortar) for N in (400, 900, 1400) for mortar in ("M50", "M100")]
    assert list(zip(frame["N [kN]"], frame["mortar"], strict=True)) == points
    runs = [run("masonry-pier", N=f"{N} kN", mortar=mortar) for N, mortar in points]
    assert list(frame["utilization"]) == [result.utilization for result in runs]
    assert list(frame["governing"]) == [result.governing.name for result in runs]


def test_plot_draws_the_utilisation_and_the_limit():
    study = calcpack.sweep(PIER, N=calcpack.between("600 kN", "1400 kN", points=5))
    lines = [list(line.get_ydata()) for line in study.figure().axes[0].lines]
    assert pytest.approx(list(study.frame["utilization"])) in lines
    assert [1, 1] in lines


def test_refused_point_stays_with_its_message():
    frame = calcpack.sweep(PIER, b=["0 mm", "1030 mm"]).frame
    assert list(frame["passed"]) == [False, True]
    assert frame["error"][0].startswith("b: ")


@pytest.mark.parametrize(
    "changes",
    [
        dict(N="400 kN"),
        dict(N=["1 kN"], b=["1 m"], h=["1 m"]),
        dict(N=calcpack.between("1 kN", "1000 kN", step="1 N")),
        dict(N=["1 m", "2 m"]),
    ],
    ids=["nothing swept", "three inputs", "too many points", "wrong unit"],
)
def test_bad_sweep_is_refused(changes):
    with pytest.raises(calcpack.InputError):
        calcpack.sweep(PIER, **changes)


def test_comparison_holds_each_result_and_keeps_labels_as_text():
    plain = calcpack.rerun(PIER, mesh=False)
    options = calcpack.compare({"<b>With</b>": PIER, "Without": plain}, show=["N_ult"])
    assert list(options.frame["N_ult [kN]"]) == pytest.approx([PIER["N_ult"].m, plain["N_ult"].m])
    assert "&lt;b&gt;With" in options._repr_html_()


def test_studies_speak_russian():
    views = [
        calcpack.sweep(PIER, b=["0 mm", "1030 mm"], mortar=["M50", "M75"], lang="ru").table(),
        calcpack.compare(PIER, run("masonry-steel-jacket"), lang="ru", units="kgf"),
        calcpack.size(PIER, "mortar", N="9000 kN", lang="ru"),
    ]
    for view in views:
        assert_russian(view._repr_html_().rpartition("</style>")[2])


def test_long_russian_legend_fits():
    spacings = calcpack.between("200 mm", "600 mm", points=5)
    study = calcpack.sweep(run("masonry-steel-jacket"), s=spacings, angle=["L50x5", "L80x6"], lang="ru")
    assert_legible_russian(study.figure())


def test_sweep_command_prints_and_saves_the_same_points(tmp_path, capsys):
    file, saved = str(PIER.save(tmp_path / "pier.toml")), tmp_path / "sweep.xlsx"
    words = ["--values", "mortar", "M50", "M100", "--range", "N", "400 kN", "1400 kN", "500 kN", "-o", str(saved)]
    assert main(["sweep", file, *words]) == 1
    wanted = calcpack.sweep(PIER, N=["400 kN", "900 kN", "1400 kN"], mortar=["M50", "M100"]).frame
    for frame in (pd.read_csv(io.StringIO(capsys.readouterr().out)), pd.read_excel(saved)):
        assert list(frame.columns) == list(wanted.columns)
        assert list(frame["utilization"]) == pytest.approx(list(wanted["utilization"]))


@pytest.mark.parametrize(
    "words", ["", "--range N 1kN", "--values N", "--values N 1kN --values N 2kN", "--values N 1kN -o sweep.pdf"]
)
def test_bad_sweep_command_gets_one_message(words, tmp_path, capsys):
    assert main(["sweep", str(PIER.save(tmp_path / "pier.toml")), *words.split()]) == 2
    out, err = capsys.readouterr()
    assert (out, len(err.splitlines())) == ("", 1)


def test_compare_command_labels_by_title_or_file_and_names_a_bad_file(tmp_path, capsys):
    meshed = str(PIER.titled("=Meshed").save(tmp_path / "a.toml"))
    plain = calcpack.rerun(PIER, mesh=False).save(tmp_path / "plain.toml")
    assert main(["compare", meshed, str(plain), "--show", "N_ult", "-o", str(tmp_path / "both.html")]) == 1
    frame = pd.read_csv(io.StringIO(capsys.readouterr().out))
    assert list(zip(frame["option"], frame["passed"], strict=True)) == [("'=Meshed", True), ("plain", False)]
    assert "Inputs that differ" in (tmp_path / "both.html").read_text("utf-8")
    plain.write_text(plain.read_text("utf-8").replace("M75", "M76"), "utf-8")
    assert main(["compare", meshed, str(plain)]) == 2
    assert "plain.toml: mortar: " in capsys.readouterr().err


def test_comparison_of_two_cases_gives_each_ones_meaning_of_a_name():
    jackets = run("masonry-steel-jacket"), run("masonry-concrete-jacket")
    shown = calcpack.compare(*jackets, show=["N_tot"])._repr_html_()
    assert "Design axial force" in shown
    assert "Force with the added weight" in shown
