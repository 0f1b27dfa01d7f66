"""200 variants of an assignment against 20, with their drawings and worked solutions, in processor time.

python benchmarks/variants.py
"""

import statistics
import sys
import tempfile
import time

import calcpack

FEW, MANY = 20, 200
MOST_RATIO = 1.2 * MANY / FEW


def seconds(count: int, seed: int = 1) -> float:
    with tempfile.TemporaryDirectory() as folder:
        start = time.process_time()
        calcpack.assign("masonry-pier", folder, count, seed=seed)
        return time.process_time() - start


def main() -> int:
    seconds(2)  # imports and caches would otherwise flatter the ratio
    # Short runs flank the long one, since a machine's speed drifts.
    before = [seconds(FEW, seed) for seed in range(5)]
    many = seconds(MANY)
    few = statistics.mean(before + [seconds(FEW, seed) for seed in range(5, 10)])
    print(f"| {FEW} variants, s | {MANY} variants, s | Ratio |\n| --- | --- | --- |")
    print(f"| {few:.1f} | {many:.1f} | {many / few:.1f} |")
    return int(many / few > MOST_RATIO)


if __name__ == "__main__":
    sys.exit(main())
