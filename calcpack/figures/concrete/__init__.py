"""Figures of the concrete cases."""
