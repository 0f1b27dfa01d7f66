"""From the cells of a schedule's row to the inputs of one member."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from calcpack.core import InputError, Text, typed
from calcpack.core.errors import quoted
from calcpack.core.fields import MAX_ITEMS, NumberField, RowsField, ValuesField
from calcpack.core.title_block import TitleBlock
from calcpack.files.cells import Row, text_of
from calcpack.files.input_file import InputFile
from calcpack.files.spreadsheets import UserTable

from .headers import Column, Headers, check_unit, number_field
from .places import one_cell_needed

_DASHES = ("-", "–", "—")
_MARK = re.compile(r"mark|name|member|title|label|id\b|марка|наименование|обозначение|элемент|имя|поз", re.IGNORECASE)
_LONGEST_MARK = 200


class Members:
    def __init__(self, name: str, table: UserTable, base: InputFile) -> None:
        self.table, self.base = table, base
        self.columns, self.remarks = Headers(base.case).columns(table.header)
        if not self.columns:
            names = ", ".join(list(base.case.inputs.fields)[:12])
            raise InputError(name, "No column is headed with an input of this case, such as: {names}.", names=names)
        self.rows = table.rows[self._take_units_row() :]
        self.notation = table.notation_of(c.index for c in self.columns if number_field(c.place.field))
        taken = {column.index for column in self.columns}
        own = [index for index in range(len(table.header)) if index not in taken]
        self.mark_column = min(own, key=lambda index: not _MARK.match(table.header[index]), default=None)

    def _take_units_row(self) -> int:
        """Take the units from the row under the titles, if that is all it holds. Returns how many rows that used."""
        if not self.table.rows:
            return 0
        first = self.table.rows[0].cells
        units = [typed.tidy(text_of(first[column.index])) for column in self.columns]
        units = [unit[1:-1] if unit[:1] + unit[-1:] in ("[]", "()") else unit for unit in units]
        try:
            units = [check_unit(column.place, unit) for column, unit in zip(self.columns, units, strict=True)]
        except InputError:
            return 0
        if not any(units):
            return 0
        for column, unit in zip(self.columns, units, strict=True):
            if unit and column.unit and not _same_unit(column, unit):
                raise InputError(
                    column.place.name, "The title of its column and the row under it give different units."
                )
        header = list(self.table.header)
        for place, (column, unit) in enumerate(zip(self.columns, units, strict=True)):
            if unit and not column.unit:
                self.columns[place] = replace(column, unit=unit)
                header[column.index] = f"{column.place.name} [{unit}]"
        self.table = replace(self.table, header=header)
        return 1

    def mark(self, row: Row) -> str:
        """What the user calls this member, if anything."""
        return "" if self.mark_column is None else text_of(row.cells[self.mark_column]).strip()[:_LONGEST_MARK]

    def inputs(self, row: Row) -> InputFile:
        self.table.require_aligned(row)
        inputs: Mapping[str, Any] = self.base.inputs
        lists: dict[str, list[Any]] = {}
        for column in self.columns:
            place, cell = column.place, row.cells[column.index]
            if cell is None or self._is_dash(column, cell):
                continue
            value = self._value(column, cell)
            if place.item and isinstance(place.input, ValuesField):  # a row's samples are never mixed with the base's
                lists.setdefault(place.input.name, []).append(value)
            else:
                inputs = place.put(inputs, value)
        shared = self.base.title_block
        title = " · ".join(filter(None, [shared.title, self.mark(row)]))
        return InputFile(self.base.case, {**inputs, **lists}, TitleBlock.read(title[:2000], dict(shared.project)))

    def _is_dash(self, column: Column, cell: Any) -> bool:
        """A dash stands for an empty cell, unless it might be meant to cancel a shared value."""
        if not (isinstance(cell, str) and cell.strip() in _DASHES):
            return False
        if column.place.get(self.base.inputs) is not None:
            raise InputError(
                column.place.name, Text("A dash is ambiguous here: give a value, or leave the cell empty.")
            )
        return True

    def _value(self, column: Column, cell: Any) -> Any:
        place, field = column.place, column.place.field
        if isinstance(field, RowsField) and not isinstance(cell, list | tuple):
            raise one_cell_needed(field)
        if isinstance(field, ValuesField):
            items = cell.strip().removesuffix(";").split(";", MAX_ITEMS) if isinstance(cell, str) else cell
            items = items if hasattr(getattr(items, "magnitude", items), "__len__") else [items]
            return [self._number(column, field.item, item) for item in items]
        if isinstance(field, NumberField):
            return self._number(column, field, cell)
        return cell.strip() if isinstance(cell, str) else self.notation.settled(place.name, cell)

    def _number(self, column: Column, field: NumberField, cell: Any) -> Any:
        name = column.place.name
        cell = self.notation.settled(name, cell)
        if not column.unit:
            return cell
        if isinstance(cell, int | float) and not isinstance(cell, bool):
            return f"{quoted(cell) if isinstance(cell, int) else text_of(cell)} {column.unit}"
        if not isinstance(cell, str):
            return cell
        if field.bars and typed.bar_area(cell[: typed.MAX_TEXT]) is not None:
            return cell
        # The number is read alone first: a Russian unit in the title does not prove that its comma is a decimal one.
        return cell.strip() if typed.split(name, cell)[1] else f"{cell.strip()} {column.unit}"


def _same_unit(column: Column, unit: str) -> bool:
    field = number_field(column.place.field)
    assert field is not None
    return len({typed.read_quantity(field.name, f"1 {text}", field.unit) for text in (column.unit, unit)}) == 1
