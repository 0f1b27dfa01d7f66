"""A bar end and a lap to scale, with the required lengths against the actual ones."""

from calcpack.core import Result, Text
from calcpack.figures import Drawing, Sheet, Style
from calcpack.figures.look import HOLDS, INK, LIMIT


def draw(result: Result, style: Style) -> list[Sheet]:
    if "l_l" not in result:
        return []
    sheet = Sheet(result, style, "The end of a bar and a lap: required lengths above, actual ones below", height=3.0)
    view, d_s = sheet.drawing(), sheet.si("d_s")
    l_an, l_l = (sheet.si(f"{name}_ef" if f"{name}_ef" in result else name) for name in ("l_an", "l_l"))
    span = max(l_an, l_l, sheet.si("l_an"), sheet.si("l_l"))
    cover = sheet.si("cover" if "cover" in result else "cover_min")
    left, right, depth = -0.15 * span, 1.15 * span, cover + 2 * d_s + 0.04 * span

    base = depth + 0.22 * span
    view.rectangle((0, base), right, depth, "concrete")
    view.rectangle((left, base + cover), l_an - left, d_s, "new-steel")
    view.force((left, base + cover + d_s / 2), None, "left", 18, pulls=result["stress"] == "tension")
    _lengths(sheet, view, "l_an", base, depth)
    view.label((right, base + depth), sheet.named("cover_min"), (6, 0))
    if "cover" in result:
        view.label((right, base + depth), sheet.named("cover"), (6, -14), _colour(sheet, "cover_min", "cover"))

    view.rectangle((left, 0), right - left, depth, "concrete")
    view.rectangle((left, cover), l_l - left, d_s, "new-steel")
    view.rectangle((0, cover + d_s), right, d_s, "new-steel")
    _lengths(sheet, view, "l_l", 0, depth)
    view.label((right, cover + 1.5 * d_s), sheet.named("d_s"), (6, 0), INK)
    return [sheet]


def _lengths(sheet: Sheet, view: Drawing, name: str, base: float, depth: float) -> None:
    view.dimension((0, base + depth), (sheet.si(name), base + depth), sheet.named(name), "above", 6)
    if (actual := f"{name}_ef") in sheet.result:
        view.dimension((0, base), (sheet.si(actual), base), Text(""), "below", 6)
        view.label((sheet.si(actual) / 2, base), sheet.named(actual), (0, -9), _colour(sheet, name, actual))


def _colour(sheet: Sheet, required: str, actual: str) -> str:
    return HOLDS if sheet.si(actual) >= sheet.si(required) * (1 - 1e-9) else LIMIT
