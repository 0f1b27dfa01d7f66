"""The layers of a wall with their temperatures."""

from ._layers import draw_wall as draw

__all__ = ["draw"]
