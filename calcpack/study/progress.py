"""The progress bar of a long job, in a terminal or a notebook. It has no words, and so suits either language."""

from collections.abc import Iterable
from typing import TypeVar

from tqdm.auto import tqdm

T = TypeVar("T")

_BAR = "{bar} {n_fmt}/{total_fmt} [{elapsed}<{remaining}]"


def progress(items: Iterable[T], total: int) -> Iterable[T]:
    """The bar appears after a second, and not at all where the output goes to a file."""
    return tqdm(items, total=total, bar_format=_BAR, leave=False, delay=1, disable=None)
