"""Figures of the composite cases."""
