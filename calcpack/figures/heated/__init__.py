"""Figures of the heated cases."""
