"""A plain member is drawn as a column is."""

from .column import draw

__all__ = ["draw"]
