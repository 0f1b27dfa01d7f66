"""The form of a case: its inputs in groups, and the title block."""

from collections.abc import Mapping
from typing import Any

import ipywidgets as ipw

from calcpack.core import InputError, Inputs, Result, Text
from calcpack.core.formatting import Style
from calcpack.core.title_block import MAX_TEXT, PROJECT_LABELS, TitleBlock
from calcpack.report.html import words

from .editors import Changed, Editor, editor_for, given_of
from .parts import folded, make, show


class Form:
    def __init__(self, model: type[Inputs], style: Style, changed: Changed) -> None:
        self.style = style
        self.editors = {name: editor_for(field, style, changed) for name, field in model.fields.items()}
        self._folds: list[tuple[ipw.Accordion, str, list[Editor]]] = []
        self._boxes: list[tuple[ipw.Widget, list[Editor]]] = []
        groups = [
            self._group(heading, [self.editors[field.name] for field in fields])
            for heading, fields in model.groups().items()
        ]
        self.widget = make(ipw.VBox, groups)

    def _group(self, heading: str, editors: list[Editor]) -> ipw.Widget:
        usual, rare = ([editor for editor in editors if editor.field.rare == kind] for kind in (False, True))
        children = [make(ipw.HTML, words(Text(heading), self.style), css="calcpack-heading")] if usual else []
        children += [editor.widget for editor in usual]
        if rare:
            title = "More" if usual else heading
            children.append(fold := folded(Text(title), self.style, [editor.widget for editor in rare]))
            self._folds.append((fold, title, rare))
            self._boxes.append((fold, rare))
        self._boxes.append((box := make(ipw.VBox, children), editors))
        return box

    @property
    def given(self) -> dict[str, Any]:
        return given_of(self.editors)

    def fill(self, given: Mapping[str, Any]) -> None:
        for name, editor in self.editors.items():
            editor.set(given.get(name))

    def validate(self) -> list[InputError]:
        return [error for editor in self.editors.values() if (error := editor.validate())]

    def reveal(self, errors: list[InputError], result: Result | None) -> None:
        """Hide the inputs that do not apply, but never one that is at fault or that affects the result."""
        faulty, visible = {error.input for error in errors}, set()
        for name, editor in self.editors.items():
            applies = all(
                self.editors[other].stored() in values
                for other, values in editor.field.when.items()
                if other in self.editors
            )
            counts = editor.given is not None and (result is None or result.inputs.used(name))
            if applies or counts or name in faulty:
                visible.add(editor)
            show(editor.widget, editor in visible)
        for box, editors in self._boxes:
            show(box, not visible.isdisjoint(editors))
        for fold, title, editors in self._folds:
            count = sum(editor.given is not None for editor in editors if editor in visible)
            label = Text("{title} (given: {count})", title=Text(title), count=count) if count else Text(title)
            fold.titles = (label.render(self.style),)
            if any(editor.field.name in faulty for editor in editors):
                fold.selected_index = 0


class TitleForm:
    """The title block. Entries of a loaded file that have no field here are kept."""

    def __init__(self, block: TitleBlock, style: Style, changed: Changed) -> None:
        self._entries = dict(block.project)
        self._title = make(ipw.Text, block.title, css="calcpack-long")
        self.boxes = {key: make(ipw.Text, self._entries.get(key, ""), css="calcpack-long") for key in PROJECT_LABELS}
        rows = []
        for label, box in zip(["Title", *PROJECT_LABELS.values()], [self._title, *self.boxes.values()], strict=True):
            box.observe(lambda _: changed(), "value")
            caption = make(ipw.HTML, words(Text(label), style), css="calcpack-label")
            rows.append(make(ipw.HBox, [caption, box], css="calcpack-row"))
        self.widget = folded(Text("Title block"), style, rows)
        self._shown = {box: box.value for box in self.boxes.values()}

    @property
    def block(self) -> TitleBlock:
        edited = {key: box.value[:MAX_TEXT] for key, box in self.boxes.items() if box.value != self._shown[box]}
        return TitleBlock.read(self._title.value[:MAX_TEXT], self._entries | edited)
