"""What a sweep and a comparison share: showing in a notebook, and saving as a page or a table."""

import os
from abc import ABC, abstractmethod
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any

from calcpack.core import InputError, Text
from calcpack.core.formatting import Style
from calcpack.files.sheet_writing import SUFFIXES, csv_text, write_table
from calcpack.files.writing import write_file
from calcpack.report import content
from calcpack.report.html import words
from calcpack.report.page import document
from calcpack.report.views import View

if TYPE_CHECKING:
    import pandas as pd


class Study(ABC):
    style: Style

    @property
    @abstractmethod
    def frame(self) -> "pd.DataFrame": ...

    @abstractmethod
    def _title(self) -> Text: ...

    @abstractmethod
    def _body(self) -> str: ...

    def _repr_html_(self) -> str:
        return View(self._body(), self.style.lang)._repr_html_()

    def _table(self) -> tuple[list[str], list[list[Any]]]:
        frame = self.frame
        frame = frame.reset_index(drop=frame.index.name is None)
        return list(frame.columns), frame.astype(object).where(frame.notna(), None).to_numpy().tolist()

    def to_csv(self) -> str:
        header, rows = self._table()
        return csv_text([header, *rows])

    def save(self, path: str | os.PathLike) -> Path:
        """Write what a notebook shows as .html, or the frame as .csv or .xlsx."""
        path, style = Path(path), self.style
        if path.suffix.lower() in SUFFIXES:
            return write_table(path, *self._table())
        if path.suffix.lower() != ".html":
            suffixes = ", ".join([".html", *SUFFIXES])
            raise InputError(str(path), "The file name must end in one of: {suffixes}.", suffixes=suffixes)
        title = self._title().render(style)
        body = f"<h1>{escape(title)}</h1>{self._body()}<footer>{words(content.colophon(), style)}</footer>"
        return write_file(path, document(title, body, style.lang))
