import importlib.util
import random
import re
from html import unescape

import pytest

from calcpack.core import formula
from calcpack.core.maths import ceil, sin, sqrt, total
from calcpack.core.units import Angle, Force, Length, Stress, kN, metre, mm
from calcpack.report.layout import LINE_WIDTH
from tests.support import printed


@formula(unit="mm")
def core_distance(h: Length, a: Length, k: float) -> Length:
    """A formula with a bracket that matters."""
    r = k * (h - 2 * a)
    return r


@formula(unit="mm")
def centroid(E: list[Stress], y: list[Length]) -> Length:
    """A weighted mean."""
    y_c = total(E * y) / total(E)
    return y_c


@formula(unit="kN")
def assorted(N: Force, alpha: Angle, l: Length) -> Force:
    """Units, powers and functions inside a formula."""
    S = -(N + 2 * kN) / sin(alpha) + 25 * kN / metre**3 * l**3 + ceil(l / (20 * mm)) * sqrt(abs(N) * kN)
    return S


def latex_of(source, *arguments, **style):
    return source.alone(arguments, {}).to_latex(**style)


def test_line_is_symbols_then_numbers_then_result():
    assert latex_of(core_distance, "0.5 m", "40 mm", 0.25) == (
        r"r = k \cdot \left( h - 2 \cdot a \right)"
        r" = 0.25 \cdot \left( 0.5\,\mathrm{m} - 2 \cdot 40\,\mathrm{mm} \right) = 105\,\mathrm{mm}"
    )


def test_the_recomputation_catches_a_dropped_bracket():
    latex = latex_of(core_distance, "0.5 m", "40 mm", 0.25)
    assert printed.recompute_latex(latex) == 1
    with pytest.raises(AssertionError, match="is printed"):
        printed.recompute_latex(latex.replace(r"\left(", "").replace(r"\right)", ""))
    html = core_distance.show("0.5 m", "40 mm", 0.25).body
    assert printed.recompute_html(html) == 1
    with pytest.raises(AssertionError, match="is printed"):
        printed.recompute_html(re.sub(r"<mo[^>]*>[()]</mo>", "", html))


def test_the_recomputation_catches_a_wrong_unit():
    latex = latex_of(core_distance, "0.5 m", "40 mm", 0.25)
    with pytest.raises(AssertionError, match="is printed"):
        printed.recompute_latex(latex.replace(r"40\,\mathrm{mm}", r"40\,\mathrm{cm}"))


def test_close_numbers_get_the_figures_that_their_difference_needs():
    assert "80.003" in latex_of(core_distance, "80.0031234 mm", "40 mm", 1)


def test_russian_has_the_decimal_comma_and_its_own_units():
    text = unescape(re.sub("<[^>]+>", "", core_distance.show("0.5 m", "40 mm", 0.25, lang="ru", units="kgf").body))
    assert "0,25·(0,5\u00a0м−2·4\u00a0см)=10,5\u00a0см" in text


@pytest.mark.parametrize("count", [1, 2, 12])
def test_sum_is_written_out_term_by_term(count):
    view = centroid.show([f"{30 + n} GPa" for n in range(count)], [f"{10 * n - 15} mm" for n in range(count)])
    assert printed.recompute_html(view.body) == 1


@pytest.mark.parametrize("style", [{}, {"lang": "ru", "units": "kgf"}])
def test_units_and_functions_inside_a_formula(style):
    arguments = "-0.00004 kN", "30 deg", "1.21 m"
    assert printed.recompute_latex(latex_of(assorted, *arguments, **style)) == 1
    assert printed.recompute_html(assorted.show(*arguments, **style).body) == 1


def random_expression(draw, depth):
    if depth == 0 or draw.random() < 0.12:
        return draw.choice(["a", "b", "c", "d", "2", "0.35", "1e-5"])
    x, y = random_expression(draw, depth - 1), random_expression(draw, depth - 1)
    binary = [f"({x}) {sign} ({y})" for sign in "+-*/"]
    other = [f"-({x})", f"({x}) ** 2", f"sqrt(abs({x}))", f"min({x}, {y})", f"max({x}, {y}, 1)", f"1.01 ** sin({x})"]
    return draw.choice(binary * 3 + other)


def test_any_shape_of_expression_prints_truly_and_breaks_to_fit(tmp_path):
    draw = random.Random(1)
    definitions = [
        f"@formula()\ndef f{n}(a, b, c, d):\n    y = {random_expression(draw, 2 + n % 5)} + a*b*c*d\n    return y\n"
        for n in range(150)
    ]
    path = tmp_path / "shapes.py"
    path.write_text(
        "from calcpack.core import formula\nfrom calcpack.core.maths import sin, sqrt\n" + "".join(definitions)
    )
    spec = importlib.util.spec_from_file_location("shapes", path)
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    recomputed = 0
    for n in range(len(definitions)):
        source, arguments = getattr(module, f"f{n}"), (1.37, -2.91, 0.0004, 7.3e6 if n % 2 else 12.5)
        try:
            html = source.show(*arguments, lang="ru").body
        except ValueError:  # a division by zero
            continue
        recomputed += printed.recompute_html(html) + printed.recompute_latex(latex_of(source, *arguments))
        for piece in re.findall("<math.*?</math>", html):
            assert "<mfrac>" in piece or len(re.sub("<[^>]+>", "", piece)) < 1.5 * LINE_WIDTH
    assert recomputed > 250
