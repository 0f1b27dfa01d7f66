"""The expected values of the branches come from a separate calculation in plain floats."""

import pytest

from tests.support.examples import assert_values, refused, run

CASE = "panel-lintel-compliance"
BRANCHES = {
    "a tee": (
        dict(b_f="900 mm", h_f="160 mm"),
        dict(
            I="4.3904e+05 cm**4",
            y="386.86 mm",
            lambda_lin="2.3421e-06 mm/N",
            Q_crc="50.818 kN",
            Q_gamma="104.78 kN",
            passed=True,
        ),
    ),
    "a tee with the other area": (
        dict(b_f="900 mm", h_f="160 mm", A_gamma="88000 mm**2"),
        dict(Q_gamma="147.77 kN", passed=True),
    ),
    "with piers": (
        dict(H="2.8 m", d_1="1.5 m", d_2="3 m", t="200 mm"),
        dict(lambda_tot="4.1849e-06 mm/N", passed=True),
    ),
    "so short that it cracks diagonally first": (
        dict(l="120 mm", h="550 mm", b_f="900 mm", h_f="300 mm", Q="200 kN"),
        dict(Q_crc="448.5 kN", Q_gamma="148.85 kN", passed=False),
    ),
    "cracked": (dict(Q="40 kN"), dict(Q_crc="36.121 kN", passed=False)),
}


@pytest.mark.parametrize(("changes", "expected"), BRANCHES.values(), ids=BRANCHES)
def test_branch(changes, expected):
    assert_values(run(CASE, **changes), 1e-4, **expected)


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("h_f", dict(b_f="900 mm", h_f="550 mm")),
        ("b_f", dict(b_f="100 mm", h_f="160 mm")),
        ("h_f", dict(b_f="900 mm")),
        ("H", dict(H="500 mm", d_1="1 m", d_2="1 m")),
        ("d_2", dict(H="2.8 m", d_1="1 m")),
    ],
)
def test_refusal(name, changes):
    assert refused(CASE, **changes) == name


def test_a_tee_without_overhangs_differs_only_in_the_shear_factor():
    # The rectangle's formula holds the shape factor 1.2 on its shear term, 3 l / (E A); the tee's has none.
    rectangle, tee = run(CASE), run(CASE, b_f="160 mm", h_f="100 mm")
    difference = (rectangle["lambda_lin"] - tee["lambda_lin"]).m_as("mm/N")
    assert difference == pytest.approx(0.5 * 1230 / (30000 * 88000))


def test_piers_soften_the_spring():
    result = run(CASE, H="2.8 m", d_1="1.5 m", d_2="3 m")
    assert_values(result, K_lin="268.25 kN/mm")
    assert (result["K"] * result["lambda_tot"]).m_as("") == pytest.approx(1)
    assert result["K"] < result["K_lin"]


def test_the_stiffness_with_the_piers_says_which_model_it_is_for():
    result = run(CASE, H="2800 mm", d_1="1500 mm", d_2="900 mm")
    (step,) = (step for step in result.steps if step.name == "K")
    assert "continuous links" in str(step.notes[0])
    assert result["K"] < result["K_lin"] == run(CASE)["K"]
