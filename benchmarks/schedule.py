"""What a schedule of masonry piers costs: per row against bare pint, in growth with its length, and in memory.

    python benchmarks/schedule.py

Times are the process's CPU time, which other work on the machine disturbs least. The exit status is 1 if a target is
missed. Peak memory is measured on Linux and macOS only.
"""

import random
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import pandas as pd

import calcpack
from calcpack.core.values import Operand

CASE = "masonry-pier"
MOST_PER_ROW, MOST_GROWTH, MOST_MEMORY_MB = 5, 11, 500


def piers(count: int) -> pd.DataFrame:
    """A third have meshes and a third are cracked. Widths, heights and loads differ from row to row."""
    draw = random.Random(1)
    rows = [
        {
            "mark": f"P-{number}",
            "element": "pier",
            "b [mm]": draw.randrange(640, 1550),
            "h [mm]": draw.choice([380, 510, 640]),
            "H [m]": round(draw.uniform(2.7, 4.5), 3),
            "brick": draw.choice(["M75", "M100", "M125"]),
            "mortar": draw.choice(["M50", "M75"]),
            "N [kN]": round(draw.uniform(300, 1100), 2),
            "e_0 [mm]": round(draw.uniform(0, 60), 2),
        }
        | [{}, {"cracks": "two-courses"}, {"mesh": True, "d [mm]": 4, "s [mm]": 231}][number % 3]
        for number in range(count)
    ]
    return pd.DataFrame(rows)


def cpu_time(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def bare_arithmetic(results: list[calcpack.Result]) -> Callable[[], object]:
    """The formulas that the reports print, as plain functions on ready-made quantities: no look-up, no conversion."""

    def quantity(argument: Operand | tuple[Operand, ...]) -> object:
        if isinstance(argument, Operand):
            return argument.unit.inside(argument.magnitude)
        return [quantity(item) for item in argument]

    calls = [
        (line.formula.function, list(map(quantity, line.arguments)))
        for result in results
        for step in result.steps
        for line in step.lines
        if line.formula and line.has_arithmetic
    ]
    return lambda: [function(*arguments) for function, arguments in calls]


def row_costs(count: int = 300) -> tuple[float, float]:
    """Seconds for a row of a DataFrame, and for the bare arithmetic of that row. The best of five turns each."""
    table = piers(count)
    schedule = calcpack.schedule(CASE, table, progress=False)
    bare = bare_arithmetic([schedule.result(place) for place in range(count)])
    turns = [(cpu_time(lambda: calcpack.batch(CASE, table, progress=False)), cpu_time(bare)) for _ in range(5)]
    whole, arithmetic = map(min, zip(*turns, strict=True))
    return whole / count, arithmetic / count


def command_cost(count: int, folder: Path) -> tuple[float, float]:
    """Seconds and peak megabytes of the whole command, from one workbook to another."""
    table = folder / f"{count}.xlsx"
    piers(count).to_excel(table, index=False)
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    command = [sys.executable, "-m", "calcpack", "batch", CASE, str(table), "-o", str(folder / "out.xlsx")]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode in (0, 1) and not done.stderr, done.stderr
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    seconds = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    return seconds, after.ru_maxrss / (1024**2 if sys.platform == "darwin" else 1024)


def growth_costs(rounds: int = 3) -> tuple[float, float]:
    """Mean seconds for 1,000 rows and for 10,000. Short runs flank each long one, since a machine's speed drifts."""
    many = piers(10_000)
    tenths = [many[start : start + 1000] for start in range(0, 10_000, 1000)]
    tables = [*tenths[:5], many, *tenths[5:]] * rounds
    times: dict[int, list[float]] = {1000: [], 10_000: []}
    for table in tables:
        times[len(table)].append(cpu_time(partial(calcpack.batch, CASE, table, progress=False)))
    return statistics.mean(times[1000]), statistics.mean(times[10_000])


def main() -> int:
    row, bare = row_costs()
    print(f"A row: {row * 1000:.2f} ms; its formulas in bare pint: {bare * 1000:.2f} ms")
    with tempfile.TemporaryDirectory() as folder:
        (short, _), (long, memory) = (command_cost(count, Path(folder)) for count in (1000, 10_000))
    print(f"The command, .xlsx to .xlsx: 1,000 piers {short:.1f} s; 10,000 piers {long:.1f} s")
    short, long = growth_costs()
    print(f"DataFrame to DataFrame, without the start-up: 1,000 piers {short:.1f} s; 10,000 piers {long:.1f} s")
    figures = [
        ("A row against bare pint", row / bare, MOST_PER_ROW),
        ("10,000 piers against 1,000", long / short, MOST_GROWTH),
        ("Peak memory for 10,000 piers, MB", memory, MOST_MEMORY_MB),
    ]
    for name, figure, most in figures:
        print(f"{name}: {figure:.1f} (at most {most}){'' if figure <= most else ' MISSED'}")
    return int(any(figure > most for _, figure, most in figures))


if __name__ == "__main__":
    sys.exit(main())
