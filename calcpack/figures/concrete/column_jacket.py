"""A jacketed column is drawn as a plain one, with the old column's curve and capacity beside the new."""

from .column import draw

__all__ = ["draw"]
