"""The expected values come from a separate script on plain floats, or follow from the formulas."""

import pytest

from tests.support.examples import assert_values, refused, run

CASE = "heated-dome"


def test_long_heating():
    result = run(CASE, heating="long")
    assert_values(result, 1e-4, psi_s=0.32272, H_t="35.941 kN/m", N="188.4 kN", T_2="274.52 kN/m", T_ult="845.64 kN/m")


def test_thrust_peaks_while_the_dome_warms_up():
    result = run(CASE, t_hot="1100 degC", t_cold="500 degC")
    assert_values(result, 1e-4, psi_s=0.81235, H_t="233.24 kN/m", N="825.66 kN", T_2="1763.3 kN/m")


def test_ring_that_outgrows_the_shell_gives_no_thermal_thrust():
    result = run(CASE, t_hot="120 degC", t_cold="80 degC", t_s="100 degC")
    assert_values(result, 1e-4, psi_s=0.2, H_t="0 kN/m", N="72.307 kN", T_2="15.986 kN/m")


def test_shell_and_ring_move_together():
    result = run(CASE, heating="long")
    shell = result["H_t"] * result["delta"]
    ring = result["H_t"] * result["r_s"] ** 2 * result["psi_s"] / (result["E_st"] * result["A_s"])
    assert (shell + ring).m_as("mm") == pytest.approx(result["u_t"].m_as("mm"))
    assert result["psi_s_prime"] == pytest.approx(result["psi_s"])


@pytest.mark.parametrize("changes", [{"f": "0.49 m"}, {"h": "75 mm"}, {"t_s": "460 degC"}, {"A_s": "200 mm**2"}])
def test_failures(changes):
    assert not run(CASE, **changes).passed


@pytest.mark.parametrize(("name", "value"), [("b_ring", "300 mm"), ("f", "1.45 m"), ("a", "280 mm")])
def test_refusals(name, value):
    assert refused(CASE, **{name: value}) == name
