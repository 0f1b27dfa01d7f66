"""The report as a Word document."""

from .package import to_docx

__all__ = ["to_docx"]
