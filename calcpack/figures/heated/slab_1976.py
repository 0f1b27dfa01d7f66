"""The figures of the 2009 edition serve this one too."""

from .slab import draw

__all__ = ["draw"]
