"""Each test changes the typical example. Expected values were computed by a separate script on plain floats."""

import pytest

from tests.support.examples import assert_values, refused, run

CASE = "steel-damaged-column"
BRANCHES = {
    "bowed-about-y": (dict(bow_axis="y"), dict(phi_e=0.42369, phi_out=0.88945, N_ult="298.9 kN", passed=False)),
    "straight": (dict(f="0 mm"), dict(phi_e=0.88945, phi_out=0.77523, N_ult="546.91 kN", passed=True)),
    "stem-concave": (
        dict(section="2L125x10", concave_side="stem", l_x="3 m"),
        dict(W_ef="63.611 cm**3", phi_e=0.41619, N_ult="340.23 kN", passed=False),
    ),
    "flange-concave": (
        dict(section="2L125x10", concave_side="flange", l_x="3 m"),
        dict(W_ef="166.86 cm**3", phi_e=0.50551, N_ult="413.25 kN", passed=True),
    ),
    "box": (
        dict(
            section=None,
            A="40 cm**2",
            I_x="2400 cm**4",
            I_y="1500 cm**4",
            W_x="240 cm**3",
            W_y="200 cm**3",
            t_f="8 mm",
            t_w="6 mm",
            alpha_f=0.55,
            shape="box",
        ),
        dict(A_ef="28.571 cm**2", phi_e=0.61077, phi_out=0.7147, passed=False),
    ),
    "pipe": (
        dict(
            section=None,
            A="40 cm**2",
            I_x="2400 cm**4",
            I_y="1500 cm**4",
            W_x="240 cm**3",
            W_y="200 cm**3",
            t_f="8 mm",
            t_w="6 mm",
            alpha_f=0.55,
            shape="pipe",
        ),
        dict(A_ef="28.571 cm**2", phi_e=0.63907, phi_out=0.7147, passed=False),
    ),
    "channel": (dict(section="C30", eta=1.4), dict(phi_e=0.76701, phi_out=0.5846, passed=False)),
    "too-slender-for-the-table": (dict(l_x="40 m"), dict(psi_0=0.24, phi_e=0.072766, passed=False)),
    "large-bow": (dict(f="700 mm", phi_b=0.9), dict(phi_e=0.15336, phi_out=0.12016, passed=False)),
    "bow-beyond-the-table": (dict(f="3 m"), dict(phi_e=0.030506, phi_out=0.026001, passed=False)),
}
REFUSALS = [
    ("l_x", dict(l_x=None)),
    ("R_y", dict(R_y=None)),
    ("steel", dict(R_y=None, steel="C235")),
    ("delta_t", dict(delta_t="6.5 mm")),
    ("environment", dict(environment=None)),
    ("eta", dict(section="C30")),
    ("eta", dict(section="2L125x10", concave_side="flange", alpha_f=2.5)),
    ("concave_side", dict(section="2L125x10")),
    ("section", dict(section="L50x5")),
    ("I_x", dict(section=None, A="40 cm**2")),
    ("t_f", dict(t_f="150 mm")),
]


@pytest.mark.parametrize("branch", BRANCHES)
def test_branch(branch):
    changes, expected = BRANCHES[branch]
    assert_values(run(CASE, **changes), 1e-4, **expected)


@pytest.mark.parametrize(("name", "changes"), REFUSALS)
def test_refusal_names_the_input(name, changes):
    assert refused(CASE, **changes) == name


@pytest.mark.parametrize(("name", "sizes"), [("f", (0, 5, 30, 90, 400)), ("delta_t", (0, 1, 2, 4, 6))])
def test_more_damage_never_adds_capacity(name, sizes):
    capacities = [run(CASE, **{name: f"{size} mm"})["N_ult"] for size in sizes]
    assert capacities == sorted(capacities, reverse=True)


def test_an_impossible_force_at_the_survey_does_not_straighten_the_column():
    high, absurd = run(CASE, N_0="900 kN"), run(CASE, N_0="9000 kN")
    assert high["f_0"] == absurd["f_0"]
    assert any("force at the survey" in warning for warning in high.warnings)


def test_an_unchecked_plane_is_named():
    assert any("out of the plane" in warning for warning in run(CASE, l_y=None).warnings)


def test_a_wall_left_exactly_5_mm_thick_takes_the_factor_for_heavy_corrosion():
    assert [run(CASE, delta_t=loss)["gamma_d"] for loss in ("1.49 mm", "1.5 mm")] == [1, 0.95]


@pytest.mark.parametrize(
    ("changes", "phrase"), [(dict(alpha_f=0.2), "beyond the rows"), (dict(f="3 mm"), "The table starts at")]
)
def test_a_shape_factor_read_at_the_edge_of_its_table_says_so(changes, phrase):
    assert phrase in run(CASE, **changes).to_html(figures=False)
    assert phrase not in run(CASE).to_html(figures=False)
