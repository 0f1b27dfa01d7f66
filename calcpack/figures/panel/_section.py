"""The cross-section of a horizontal joint. Across the wall, x runs from its axis; y runs up from the lower panel."""

from calcpack.core import Result, Text
from calcpack.core.text import Phrase
from calcpack.figures import Sheet, Style
from calcpack.figures.look import AFTER, FAINT, LOAD

LEFT, RIGHT = -1, 1
_TIER = 13  # points between two rows of dimensions


def size(sheet: Sheet, name: str, default: float) -> float:
    """A size that a result may lack; the drawing then takes a likely one and does not dimension it."""
    return sheet.si(name) if name in sheet.result else default


def halved(sheet: Sheet, name: str) -> Text:
    """The label of one of two equal parts of a size."""
    whole = sheet.result.stored[name]
    return Text(f"`{whole.symbol}`/2 = {{value}}", value=whole._replace(magnitude=whole.magnitude / 2))


class Section:
    """Two panels with a layer `depth` high between them, under an upper bed `t_sup` thick."""

    def __init__(self, sheet: Sheet, depth: float, t_sup: float, t_inf: float) -> None:
        self.sheet, self.view = sheet, sheet.drawing("Section of the joint")
        self.t = t = sheet.si("t")
        self.t_inf, self.top, self.seat = t_inf, t_inf + depth, t_inf + depth + t_sup
        self._stub, self._tiers = 0.45 * t, 0
        self.view.rectangle((-t / 2, -self._stub), t, self._stub, "concrete")
        self.view.rectangle((-t / 2, self.seat), t, self._stub, "concrete")
        self.view.centre_line((0, -self._stub), (0, self.seat + self._stub))

    def slab(self, side: int, tip: float, lower_tip: float | None = None, bedded: bool = True) -> None:
        """A slab that comes from one side and ends at `tip`. One that misses the wall rests on a corbel."""
        t, lower_tip = self.t, tip if lower_tip is None else lower_tip
        face, far = side * t / 2, side * 1.05 * t
        if side * (face - lower_tip) < 0.03 * t:
            face = side * 0.85 * t
            self.view.polygon([(side * t / 2, 0), (face, 0), (side * t / 2, -0.35 * t)], "concrete")
        foot = self.t_inf if bedded else 0
        self.view.polygon([(far, foot), (lower_tip, foot), (tip, self.top), (far, self.top)], "concrete")
        self.view.rectangle((face, 0), lower_tip - face, foot, "mortar")

    def block(self, start: float, end: float, material: str) -> None:
        """A rib or a cast core, from the lower panel up to the upper bed."""
        self.view.rectangle((start, 0), end - start, self.top, material, zorder=0.9)

    def bed(self, start: float, end: float) -> None:
        self.view.rectangle((start, self.top), end - start, self.seat - self.top, "mortar")

    def bearing(self, start: float, end: float) -> None:
        self.view.rectangle((start, self.t_inf), end - start, self.top - self.t_inf, "compressed")

    def lost(self, start: float, width: float, name: str | None = None, side: int = LEFT) -> None:
        """A width that misplacement takes from a bearing; it may run either way from `start`."""
        if not width:
            return
        self.view.rectangle((start, self.t_inf), width, self.top - self.t_inf, "lost")
        if name:
            at, outside = (start + width / 2, self.top), (side * 0.6 * self.t, self.seat + 0.8 * self._stub)
            self.view.line([at, outside], LOAD, 0.5)
            self.view.label(outside, self.sheet.named(name), (2 * side, 0), LOAD)

    def width(self, start: float, end: float, text: Phrase) -> None:
        """A dimension under the joint, in a row of its own, with its text beside the wall where no line crosses it."""
        for x in (start, end):
            self.view.line([(x, 0), (x, -self._stub)], FAINT, 0.4)
        drop = 10 + _TIER * self._tiers
        self.view.dimension((start, -self._stub), (end, -self._stub), "", "below", drop)
        self.view.label((self.t / 2, -self._stub), text, (7, -drop))
        self._tiers += 1

    def height(self, name: str) -> None:
        x = -1.05 * self.t
        self.view.dimension((x, self.t_inf), (x, self.top), self.sheet.named(name), "left", 8)

    def note_bed(self, name: str, x: float, upper: bool = True) -> None:
        y, away = ((self.top + self.seat) / 2, self.seat + 0.2 * self._stub)
        if not upper:
            y, away = self.t_inf / 2, -0.6 * self._stub
        self.view.line([(x, y), (0.6 * self.t, away)], FAINT, 0.5)
        self.view.label((0.6 * self.t, away), self.sheet.named(name), (2, 0))

    def finish(self) -> None:
        """Dimension the wall, and load it."""
        self.width(-self.t / 2, self.t / 2, self.sheet.named("t"))
        e_j, head = min(size(self.sheet, "e_j", 0), self.t), self.seat + self._stub
        self.view.force((e_j, head), self.sheet.named("N"))
        if e_j:
            self.view.label((e_j, head), self.sheet.named("e_j"), (6, 10), LOAD)


def with_factors(sheet: Sheet) -> list[Sheet]:
    """Add the factors by which the joint falls short of the wall."""
    names = ("eta_m", "eta_j", "eta_e")
    plot = sheet.plot(("", ""), ("", ""), "Factors of the joint")
    plot.bars([f"`{name}`" for name in names], [sheet.si(name) for name in names], [AFTER] * len(names))
    plot.axes.set_xlim(left=0)
    return [sheet]


def strength_sheet(result: Result, style: Style) -> Sheet:
    caption = "The joint: hatched parts carry the wall, and cross-hatched widths are lost to misplacement"
    return Sheet(result, style, caption, (2.3, 1), height=3.9)
