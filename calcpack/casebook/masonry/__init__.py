"""Masonry piers and walls, as they stand and in jackets."""
