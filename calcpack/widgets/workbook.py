"""The workbook: a case's form beside its live calculation."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

import ipywidgets as ipw
from IPython.display import display

from calcpack.core import Case, InputError, Result, Text
from calcpack.core.formatting import Style
from calcpack.core.inputs import unknown_name
from calcpack.core.title_block import TitleBlock
from calcpack.files.input_file import InputFile, parse
from calcpack.files.saving import FORMATS
from calcpack.report import html
from calcpack.report.page import fragment, style_sheet

from .form import Form, TitleForm
from .panes import Panes
from .parts import Downloader, button, make, styles, uploader
from .schedules import Schedules
from .studies import Studies

_LANGUAGES = {"English": "en", "Русский": "ru"}
_UNITS = {"si": "SI units", "kgf": "kgf and cm"}


def starting_inputs(case: Case, inputs: Mapping[str, Any]) -> dict[str, Any]:
    """Inputs that are complete stand alone, as in `run`. Fewer are taken as changes to the example."""
    if any(field.required for field in case.inputs.fields.values()):
        with suppress(InputError):
            return case.run(inputs).inputs.written()
    merged = case.example | dict(inputs)
    if not case.example and any(field.required and name not in merged for name, field in case.inputs.fields.items()):
        return merged  # a user's case without an example starts with blanks
    return case.run(merged).inputs.written()


class Workbook(ipw.VBox):
    """`result` is the current `Result`, or None while an input is bad; `error` then says why."""

    def __init__(self, case: Case, inputs: Mapping[str, Any], lang: str = "en", units: str = "si") -> None:
        super().__init__(_dom_classes=["calcpack-workbook", "tex2jax_ignore", "mathjax_ignore"])
        self.case = case
        self.result: Result | None = None
        self.error: InputError | None = None
        self.downloader = Downloader()
        self._styles = make(ipw.HTML, styles())
        self._build(Style(lang, units), starting_inputs(case, inputs), TitleBlock())

    @property
    def inputs(self) -> dict[str, Any]:
        """What the form holds, ready for `calcpack.run`."""
        return self.form.given

    def set(self, **inputs: Any) -> None:
        """Change inputs from code, as if they were typed; None clears one."""
        for name in inputs:
            if name not in self.form.editors:
                raise unknown_name(name, self.form.editors)
        for name, value in inputs.items():
            field = self.case.inputs.fields[name]
            with suppress(InputError):
                value = value if value is None or isinstance(value, str) else field.written(field.read(value))
            self.form.editors[name].set(value)
        self.recalculate()

    def recalculate(self) -> None:
        self.result, self.notice.value = None, ""
        try:
            errors = self.form.validate() or self._run()
        except Exception as fault:
            self.panes.show_nothing(Text("calcpack itself has failed: {fault}", fault=repr(fault)))
            self.result = None
            raise
        finally:
            for download in self._report_buttons:
                download.disabled = self.result is None
            self.studies.follow(self.result)
            self.schedules.follow_form()
        self.error = errors[0] if errors else None
        if self.error:
            editor = self.form.editors.get(self.error.input)
            self.panes.show_nothing(editor.named(self.error) if editor else self.error.reason)
        self.form.reveal(errors, self.result)

    def _run(self) -> list[InputError]:
        try:
            self.result = self._file().run()
        except InputError as error:
            if error.input in self.form.editors:
                self.form.editors[error.input].explain(error)
            return [error]
        self.panes.show(self.result)
        return []

    def _take_over(self, result: Result) -> None:
        self.form.fill(result.inputs.written())
        self.recalculate()

    def _retitle(self) -> None:
        self.result = self.result and replace(self.result, title_block=self.title_form.block)

    def _file(self) -> InputFile:
        return InputFile(self.case, self.inputs, self.title_form.block)

    def download(self, suffix: str) -> None:
        """Send the browser the report (".html", ".docx") or the inputs (".toml"), which can be saved even if bad."""
        name = re.sub(r"[^\w-]+", "-", self.title_form.block.title).strip("-")[:60] or self.case.id
        if suffix == ".toml":
            self.downloader.offer(name + suffix, self._file().to_toml())
        elif self.result is not None:
            self.downloader.offer(name + suffix, FORMATS[suffix](self.result, self.display_style, True))

    def load(self, name: str, data: bytes) -> None:
        """Take the inputs of a saved file or report. A file that does not suit leaves the form as it was."""
        try:
            file = parse(name, data)
            if file.case.id != self.case.id:
                raise InputError(name, "This file is for another case: {case}.", case=file.case.title)
            for key in file.inputs:
                if key not in self.case.inputs.fields:
                    raise unknown_name(key, self.case.inputs.fields)
        except InputError as error:
            self.notice.value = html.words(
                Text("{input}: {reason}", input=error.input, reason=error.reason), self.display_style
            )
        else:
            self._build(self.display_style, file.inputs, file.title_block)

    def _build(self, style: Style, inputs: Mapping[str, Any], title_block: TitleBlock) -> None:
        self.display_style = style
        self.form = Form(self.case.inputs, style, self.recalculate)
        self.form.fill(inputs)
        self.title_form = TitleForm(title_block, style, self._retitle)
        self.panes = Panes(style)
        self.studies = Studies(style, self._take_over)
        self.schedules = Schedules(self.case, style, self._file, self.downloader)
        self.notice = make(ipw.HTML, css="calcpack-message")
        title = make(ipw.HTML, html.words(self.case.title, style), css="calcpack-title")
        left = make(ipw.VBox, [self.form.widget, self.title_form.widget], css="calcpack-form")
        right = make(
            ipw.VBox,
            [self.panes.checks, self.studies.widget, self.panes.figure, self.panes.steps],
            css="calcpack-calculation",
        )
        columns = make(ipw.HBox, [left, right], css="calcpack-columns")
        self.children = [
            self._styles,
            title,
            self._toolbar(),
            self.notice,
            self.panes.verdict,
            columns,
            self.schedules.widget,
            self.downloader,
        ]
        self.recalculate()

    def _toolbar(self) -> ipw.Widget:
        style = self.display_style
        self._report_buttons = [
            button(Text("HTML report"), style, lambda: self.download(".html"), "download"),
            button(Text("Word report"), style, lambda: self.download(".docx"), "download"),
        ]
        save = button(Text("Save inputs"), style, lambda: self.download(".toml"), "save")
        upload = uploader(Text("Load inputs"), style, ".toml,.html", self.load)
        lang = make(ipw.Dropdown, options=_LANGUAGES, value=style.lang, width="auto")
        systems = {Text(label).render(style): system for system, label in _UNITS.items()}
        units = make(ipw.Dropdown, options=systems, value=style.units, width="auto")
        for switch in (lang, units):
            switch.observe(
                lambda _: self._build(Style(lang.value, units.value), self.inputs, self.title_form.block), "value"
            )
        return make(ipw.HBox, [*self._report_buttons, save, upload, lang, units], css="calcpack-toolbar")

    def snapshot(self) -> str:
        """The calculation as plain HTML. A live workbook hides it; it shows where widgets do not run."""
        if self.result is None:
            return ""
        body = html.body(self.result, self.display_style, self.panes.draw_now())
        return style_sheet() + fragment(body, self.display_style.lang, "calcpack-snapshot")

    def _ipython_display_(self) -> None:
        display(self._repr_mimebundle_() | {"text/plain": repr(self)}, raw=True)
        display({"text/html": self.snapshot()}, raw=True)

    def __repr__(self) -> str:
        return f"<Workbook of {self.case.id}>"
