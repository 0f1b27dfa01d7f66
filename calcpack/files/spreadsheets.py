"""The one reader of .csv and .xlsx tables as people save them. `sheet_writing` writes them.

table = read_table(path, is_header=lambda text: text in ("variant", "N_ult"))
for row in table.rows:
    table.require_aligned(row)
    value = table.notation.settled("N_ult", row.cells[table.header.index("N_ult")])
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from pathlib import Path

from calcpack.core import InputError
from calcpack.core.inputs import unknown_name

from . import delimited
from .cells import Cell, Doubtful, Notation, Row, is_blank, text_of
from .decoding import ZIP, check_size, decode, read_bytes
from .xlsx import MAX_COLUMNS, Workbook, too_wide

__all__ = ["MAX_ROWS", "Cell", "Doubtful", "Row", "UserTable", "is_blank", "parse_table", "read_table", "text_of"]

MAX_TABLE_MB, MAX_ROWS, MAX_CELLS = 20, 20_000, 2_000_000
_TITLE_ROWS = 30  # the header is looked for among so many filled rows
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"

IsHeader = Callable[[str], bool]


@dataclass(frozen=True)
class UserTable:
    """The header and the filled rows under it, all of one width. A cell of a text file is text, as it was typed."""

    header: list[str]
    rows: list[Row]
    delimiter: str = ""  # empty for a workbook, and for a single column
    misaligned: frozenset[int] = frozenset()  # the numbers of rows with more cells than the header

    @cached_property
    def notation(self) -> Notation:
        return self.notation_of(range(len(self.header)))

    def notation_of(self, columns: Iterable[int]) -> Notation:
        """The decimal mark as these columns show it. Semicolons between cells speak for a decimal comma."""
        return Notation.of((row.cells[column] for column in columns for row in self.rows), self.delimiter == ";")

    def require_aligned(self, row: Row) -> None:
        if row.number in self.misaligned:
            raise InputError(
                f"#{row.number}",
                "This row has more cells than the header. Put quotation marks round any value that contains “{mark}”.",
                mark=self.delimiter or ",",
            )


def read_table(path: Path, is_header: IsHeader | None = None, sheet: str | None = None) -> UserTable:
    """`is_header` knows the titles of columns, and so finds the sheet, the delimiter and the header under a title.

    Where it knows none, the header is the first row that is as full as most rows are.
    """
    return parse_table(str(path), read_bytes(path, MAX_TABLE_MB), is_header, sheet)


def parse_table(name: str, data: bytes, is_header: IsHeader | None = None, sheet: str | None = None) -> UserTable:
    check_size(name, len(data), MAX_TABLE_MB)
    if data.startswith(_OLD_EXCEL):
        raise InputError(name, "This is an old .xls file, or one with a password: save it as .xlsx without one.")
    known = is_header or (lambda text: False)
    if data.startswith(ZIP):
        return _from_workbook(Workbook(name, data), known, sheet)
    if 0 < data.count(0) < len(data) / 50 and data[:2] not in (b"\xff\xfe", b"\xfe\xff"):  # UTF-16 has far more
        raise InputError(
            name, "Line {line} holds a zero byte: the file is damaged.", line=data.count(b"\n", 0, data.index(0)) + 1
        )
    return _from_text(name, decode(name, data), known)


def check_row_count(name: str, count: int) -> None:
    if count > MAX_ROWS:
        raise InputError(name, "The table has more than {limit} rows: split it.", limit=MAX_ROWS)


def _filled(rows: Iterable[Row]) -> Iterator[Row]:
    return (row for row in rows if not all(map(is_blank, row.cells)))


@dataclass(frozen=True)
class _Heading:
    """Where a header seems to be, and how sure that is."""

    number: int = 0
    known: int = 0  # how many of its titles are known
    regular: int = 0  # how many rows have the commonest width, if that is more than one cell


def _heading(rows: Iterable[Row], is_header: IsHeader) -> _Heading:
    top = list(islice(_filled(rows), _TITLE_ROWS))
    if not top:
        return _Heading()
    titles = [[text_of(cell).strip() for cell in row.cells[:MAX_COLUMNS] if not is_blank(cell)] for row in top]
    known = [sum(map(is_header, row)) for row in titles]
    if max(known):
        return _Heading(top[known.index(max(known))].number, max(known))
    width = max(Counter(map(len, titles)).items(), key=lambda entry: entry[::-1])[0]
    first = next(row for row, filled in zip(top, titles, strict=True) if len(filled) >= width)
    return _Heading(first.number, 0, sum(len(row.cells) == len(first.cells) > 1 for row in top))


def _from_text(name: str, text: str, is_header: IsHeader) -> UserTable:
    declared, text = delimited.declared_delimiter(text)
    headings = {
        delimiter: _heading(delimited.rows(name, text[:200_000], delimiter, strict=False), is_header)
        for delimiter in declared or delimited.DELIMITERS
    }
    delimiter = max(headings, key=lambda one: (headings[one].known, headings[one].regular))
    header, rows = _collect(name, delimited.rows(name, text, delimiter), headings[delimiter].number)
    width, shortest = len(header), min((len(row.cells) for row in rows), default=0)
    misaligned = frozenset(
        number
        for number, cells in rows
        # A decimal comma without quotation marks may push only an empty cell past the header.
        if not all(map(is_blank, cells[width:])) or (delimiter == "," and len(cells) > max(width, shortest))
    )
    return _squared(name, header, rows, delimiter if width > 1 else "", misaligned)


def _from_workbook(book: Workbook, is_header: IsHeader, sheet: str | None) -> UserTable:
    if sheet is not None and sheet not in book.sheets:
        raise unknown_name(sheet, book.sheets)
    headings = {title: _heading(book.rows(title), is_header) for title in ([sheet] if sheet else book.sheets)}
    enough = min(max((heading.known for heading in headings.values()), default=0), 2)
    titles = [title for title, heading in headings.items() if heading.number and heading.known >= enough]
    if len(titles) > 1:
        raise InputError(
            book.name, "Several sheets hold a table: {sheets}. Name one, or keep only one.", sheets=", ".join(titles)
        )
    if not titles:
        raise InputError(book.name, "The table is empty.")
    header, rows = _collect(book.name, book.rows(titles[0]), headings[titles[0]].number)
    book.spread_merged(titles[0], rows)
    return _squared(book.name, header, rows, "", frozenset())


def _collect(name: str, rows: Iterable[Row], heading: int) -> tuple[list[Cell], list[Row]]:
    kept: list[Row] = []
    cells = 0
    for row in _filled(rows):
        if row.number >= heading:
            check_row_count(name, len(kept))
            if not all(map(is_blank, row.cells[MAX_COLUMNS:])):
                raise too_wide(name)
            del row.cells[MAX_COLUMNS:]
            _check_cells(name, cells := cells + len(row.cells))
            kept.append(row)
    if not kept:
        raise InputError(name, "The table is empty.")
    return kept[0].cells, kept[1:]


def _check_cells(name: str, count: int) -> None:
    if count > MAX_CELLS:
        raise InputError(name, "The table has more than {limit} cells: split it.", limit=MAX_CELLS)


def _squared(name: str, header: list[Cell], rows: list[Row], delimiter: str, misaligned: frozenset[int]) -> UserTable:
    """Without the columns that hold nothing at all."""
    everything = [header, *(row.cells for row in rows)]
    columns = sorted({n for cells in everything for n, cell in enumerate(cells) if not is_blank(cell) and str(cell)})
    _check_cells(name, len(columns) * len(rows))

    def picked(cells: list[Cell]) -> list[Cell]:
        return [cells[n] if n < len(cells) and not is_blank(cells[n]) else None for n in columns]

    titles = [text_of(cell).strip() for cell in picked(header)]
    return UserTable(titles, [Row(row.number, picked(row.cells)) for row in rows], delimiter, misaligned)
