"""calcpack works from a wheel, away from the checkout."""

import os
import subprocess
import sys
import zipfile
from pathlib import Path

from hatchling.builders.wheel import WheelBuilder

ROOT = Path(__file__).parent.parent
SCRIPT = """
import calcpack
from calcpack.cli.lab import copy_notebooks
from pathlib import Path

assert Path(calcpack.__file__).is_relative_to(Path.cwd()), calcpack.__file__
calcpack.workbook("heated-slab", lang="ru").result.save("slab.html", lang="ru")
copy_notebooks(Path("lessons"))
print(len(calcpack.table("masonry/buckling_factor")))
"""


def test_wheel_holds_its_tables_examples_and_notebooks(tmp_path):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    zipfile.ZipFile(wheel).extractall(tmp_path / "site")
    alone = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    run = subprocess.run([sys.executable, "-c", SCRIPT], cwd=tmp_path, env=alone, capture_output=True, text=True)
    assert run.stdout == "17\n", run.stderr
    assert (tmp_path / "lessons/ru/start.ipynb").exists()
    assert "Все условия выполнены" in (tmp_path / "slab.html").read_text(encoding="utf-8")
