"""The figures of the 2009 edition serve this one too."""

from .deformation import draw

__all__ = ["draw"]
