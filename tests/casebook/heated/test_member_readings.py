"""A doubtful reading of the code is stated at the step that it moves, on every branch that has the step."""

import pytest

import calcpack
from tests.support.examples import run

STOCKY, BUCKLED = {"l": "1.8 m"}, {"l": "19 m"}


def notes(result, name):
    return " ".join(str(note) for step in result.steps if step.name == name for note in step.notes)


@pytest.mark.parametrize(
    ("case", "changes", "name", "words"),
    [
        ("heated-column", STOCKY, "N_b", "(7.13) and (7.14) are damaged"),
        ("heated-column", BUCKLED, "N_cr", "(7.17)-(7.19) are damaged"),
        ("heated-column", {"a_c": "35 mm"}, "e", "equal covers only"),
        ("heated-tension-member", {}, "N_ult_sc", "the tensile one is taken"),
        ("heated-local-bearing", {}, "A_bmax", "figure 8.9"),
        ("heated-dome", {}, "r_s", "inner face of the ring"),
        ("heated-dome", {}, "T_ult", "1/30 is taken"),
        ("heated-dome", {"heating": "long"}, "D", "understates the hoop compression"),
    ],
)
def test_reading_is_stated_at_its_step(case, changes, name, words):
    assert words in notes(run(case, **changes), name)


def test_equal_covers_leave_the_lever_arm_in_no_doubt():
    assert not notes(run("heated-column"), "e")


def test_refusal_of_a_composition_for_prestress_names_the_concretes():
    with pytest.raises(calcpack.InputError, match=r"fireclay \(10, 11\)"):
        run("heated-prestress-loss", composition="19", concrete="B30")
