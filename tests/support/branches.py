"""A member of one case, and what its branches, refusals and warnings must do when some inputs are changed."""

import pytest

import calcpack

from .examples import assert_values
from .reports import assert_sound


class Member:
    def __init__(self, case, inputs):
        self.case, self.inputs = case, inputs

    def run(self, **changes):
        return calcpack.run(self.case, **self.inputs | changes)

    def assert_branch(self, changes, expected):
        result = self.run(**changes)
        assert_values(result, 1e-4, **expected)
        assert_sound(result, "ru", "si")

    def refused(self, changes):
        with pytest.raises(calcpack.InputError) as refusal:
            self.run(**changes)
        return refusal.value.input

    def assert_warns(self, changes, words):
        assert words in " ".join(self.run(**changes).warnings)
        assert words not in " ".join(self.run().warnings)
