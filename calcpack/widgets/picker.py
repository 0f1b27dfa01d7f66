"""The start page's list of cases."""

import ipywidgets as ipw
from IPython.display import display

from calcpack.casebook import FAMILIES, case_ids, find
from calcpack.core import Result, Text
from calcpack.core.formatting import Style
from calcpack.report.html import words

from .parts import make
from .workbook import Workbook

_LEADING = ("masonry-pier", "concrete-column-jacket", "heated-slab")  # each opens its family


class Picker(ipw.VBox):
    """`workbook` is the one on show. Each keeps its inputs while another is looked at."""

    def __init__(self, lang: str = "en") -> None:
        super().__init__()
        self._style = Style(lang)
        self._opened: dict[str, Workbook] = {}
        present = dict.fromkeys(id.partition("-")[0] for id in case_ids())
        families = [(Text(FAMILIES.get(family, family)).render(self._style), family) for family in present]
        self.family = make(ipw.Dropdown, options=families, width="auto")
        self.case = make(ipw.Dropdown, width="auto")
        self._summary = make(ipw.HTML)
        self._bar = make(ipw.HBox, [self.family, self.case], css="calcpack-picker")
        self.family.observe(lambda _: self._list_cases(), "value")
        self.case.observe(lambda _: self._open(), "value")
        self._list_cases()

    @property
    def result(self) -> Result | None:
        return self.workbook.result

    def _list_cases(self) -> None:
        ids = [id for id in case_ids() if id.partition("-")[0] == self.family.value]
        ids.sort(key=lambda id: id not in _LEADING)
        self.case.options = [(find(id).title.render(self._style), id) for id in ids]
        self.case.value = ids[0]

    def _open(self) -> None:
        if self.case.value is None:
            return
        case = find(self.case.value)
        if case.id not in self._opened:
            self._opened[case.id] = Workbook(case, {}, self._style.lang)
        self.workbook = self._opened[case.id]
        self._summary.value = (
            f'<div style="line-height:1.4"><code>{case.id}</code> {words(case.summary, self._style)}</div>'
        )
        self.children = [self._bar, self._summary, self.workbook]

    def _ipython_display_(self) -> None:
        display(self._repr_mimebundle_() | {"text/plain": repr(self)}, raw=True)
        display({"text/html": self.workbook.snapshot()}, raw=True)

    def __repr__(self) -> str:
        return f"<Picker at {self.case.value}>"
