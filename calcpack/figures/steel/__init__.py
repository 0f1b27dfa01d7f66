"""Figures of the steel cases."""
