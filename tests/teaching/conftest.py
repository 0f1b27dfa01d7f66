import pytest
import tomli_w

import calcpack

LOADS = {"N": {"from": "800 kN", "to": "1200 kN", "step": "20 kN"}, "mortar": ["M50", "M75", "M100"]}


@pytest.fixture
def assignment(tmp_path):
    """Writes an assignment on a case's example, and gives its path."""

    def write(case="masonry-pier", ask=("N_ult", "phi_1"), vary=LOADS, inputs=(), **more):
        record = {"case": case, "ask": list(ask), **more, "inputs": calcpack.example(case) | dict(inputs), "vary": vary}
        path = tmp_path / "task.toml"
        path.write_text(tomli_w.dumps(record), encoding="utf-8")
        return path

    return write
