"""Figures of the masonry cases."""
