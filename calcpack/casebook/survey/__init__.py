"""Loads found by a survey."""
