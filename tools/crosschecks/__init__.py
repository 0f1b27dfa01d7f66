"""Comparisons with something that is not calcpack. Each module has `CASES` and `section()`, its part of the docs."""
