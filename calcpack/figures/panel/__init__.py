"""Figures of the panel cases."""
