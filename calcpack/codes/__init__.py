"""Formulas and look-ups, a package or module per document."""
