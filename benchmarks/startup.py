"""`calcpack run FILE` against starting Python with a pint registry, in time and in memory. Needs Linux.

python benchmarks/startup.py
"""

import os
import statistics
import subprocess
import sys
import time

from calcpack.resources import EXAMPLES

CASES = ("masonry-pier", "concrete-column-jacket", "heated-slab")
BASELINE = ["-c", "import pint; pint.UnitRegistry()"]
MOST_RATIO, MOST_MEGABYTES = 2.5, 200
REPEATS = 7


def measure(arguments: list[str]) -> tuple[float, float]:
    """Seconds on the clock, and the peak memory in megabytes."""
    start = time.perf_counter()
    process = subprocess.Popen([sys.executable, *arguments], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0, arguments
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def main() -> int:
    print("| Case | Time / bare pint | Memory, MB |\n| --- | --- | --- |")
    missed = False
    for case in CASES:
        command = ["-m", "calcpack", "run", str(EXAMPLES / f"{case}--typical.toml")]
        pairs = [(measure(command), measure(BASELINE)) for _ in range(REPEATS)]
        ratio = statistics.median(ours[0] / bare[0] for ours, bare in pairs)
        megabytes = max(ours[1] for ours, _ in pairs)
        print(f"| `{case}` | {ratio:.2f} | {megabytes:.0f} |")
        missed |= ratio > MOST_RATIO or megabytes > MOST_MEGABYTES
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
