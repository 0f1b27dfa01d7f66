"""Figures of the survey cases."""
