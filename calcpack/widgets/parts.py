"""Small pieces that the widgets share."""

from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

import anywidget
import ipywidgets as ipw

from calcpack.core import Text
from calcpack.core.formatting import Style
from calcpack.report.page import style_sheet

_looks: dict[tuple, ipw.Widget] = {}


def _shared(kind: type[ipw.Widget], **traits: str | None) -> ipw.Widget:
    key = (kind, *traits.items())
    if key not in _looks or _looks[key].comm is None:
        _looks[key] = kind(**traits)
    return _looks[key]


def make(kind: type[ipw.Widget], *content: Any, css: str = "", width: str | None = None, **traits: Any) -> Any:
    """A widget for the price of one message to the browser, where its own layout, style and classes would cost four.

    Jupyter drops messages once a thousand are queued, and a long form would then come up with holes in it.
    """
    if style := kind.class_traits().get("style"):
        traits["style"] = _shared(style.klass)
    return kind(*content, layout=_shared(ipw.Layout, width=width, display=None), _dom_classes=css.split(), **traits)


def show(widget: ipw.Widget, visible: bool) -> None:
    widget.layout = _shared(ipw.Layout, width=widget.layout.width, display=None if visible else "none")


def button(label: Text, style: Style, action: Callable[[], object], icon: str, brief: bool = False) -> ipw.Button:
    """With `brief`, only the icon shows, and the label is the tooltip."""
    words = label.render(style)
    widget = make(ipw.Button, description="" if brief else words, tooltip=words, icon=icon, width="auto")
    widget.on_click(lambda _: action())
    return widget


def uploader(label: Text, style: Style, suffixes: str, action: Callable[[str, bytes], object]) -> ipw.FileUpload:
    """A button that hands a file's name and content to the action."""
    widget = make(ipw.FileUpload, accept=suffixes, description=label.render(style), width="auto")

    def take(_: object) -> None:
        if widget.value:
            file, widget.value = widget.value[0], ()
            action(file["name"], bytes(file["content"]))

    widget.observe(take, "value")
    return widget


def folded(title: Text, style: Style, children: list[ipw.Widget]) -> ipw.Accordion:
    return make(ipw.Accordion, [make(ipw.VBox, children)], titles=[title.render(style)])


@cache
def styles() -> str:
    own = (Path(__file__).parent / "workbook.css").read_text(encoding="utf-8")
    return f"{style_sheet()}<style>{own}</style>"


class Downloader(anywidget.AnyWidget):
    """Hands a file to the browser over the kernel's own connection, so that it works on a remote server too."""

    _esm = """
    export default {
      initialize({ model }) {
        model.on("msg:custom", ({ name }, [bytes]) => {
          const link = document.createElement("a");
          link.href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
          link.download = name;
          link.click();
          setTimeout(() => URL.revokeObjectURL(link.href), 60000);
        });
      },
      render() {},
    };
    """

    def offer(self, name: str, content: str | bytes) -> None:
        self.send({"name": name}, [content.encode("utf-8") if isinstance(content, str) else content])
