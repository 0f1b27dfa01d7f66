"""A beam on a rigid support is drawn as one on an elastic support."""

from .beam_elastic_support import draw

__all__ = ["draw"]
