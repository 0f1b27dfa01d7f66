"""Numbers and units as text, in a language and a system of units."""

import math
from dataclasses import dataclass
from functools import cache, lru_cache

from calcpack.locale import LANGUAGES

from .units import Unit, registry, spell, unit
from .values import Operand

DIGITS = 4
UNIT_SYSTEMS = ("si", "kgf")
SUPERSCRIPTS = str.maketrans("0123456789-.", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻˙")

_SYMBOLS = {
    "millimeter": ("mm", "мм"),
    "centimeter": ("cm", "см"),
    "meter": ("m", "м"),
    "newton": ("N", "Н"),
    "kilonewton": ("kN", "кН"),
    "meganewton": ("MN", "МН"),
    "force_kilogram": ("kgf", "кгс"),
    "force_metric_ton": ("tf", "тс"),
    "pascal": ("Pa", "Па"),
    "kilopascal": ("kPa", "кПа"),
    "megapascal": ("MPa", "МПа"),
    "gigapascal": ("GPa", "ГПа"),
    "kilogram": ("kg", "кг"),
    "second": ("s", "с"),
    "hour": ("h", "ч"),
    "day": ("day", "сут"),
    "year": ("year", "год"),
    "watt": ("W", "Вт"),
    "kilointernational_calorie": ("kcal", "ккал"),
    "degree": ("°", "°"),
    "radian": ("rad", "рад"),
    "kelvin": ("°C", "°C"),
    "delta_degree_Celsius": ("°C", "°C"),
}
_IN_KGF = {
    "millimeter": "cm",
    "newton": "kgf",
    "kilonewton": "kgf",
    "meganewton": "tf",
    "pascal": "kgf/m**2",
    "kilopascal": "kgf/m**2",
    "megapascal": "kgf/cm**2",
    "gigapascal": "kgf/cm**2",
    "watt": "kcal_it/hour",
}


@dataclass(frozen=True)
class Style:
    """How a calculation is shown."""

    lang: str = "en"
    units: str = "si"

    def __post_init__(self) -> None:
        from .errors import InputError  # errors are themselves printed in a style

        for name, allowed in (("lang", LANGUAGES), ("units", UNIT_SYSTEMS)):
            if getattr(self, name) not in allowed:
                raise InputError(name, "Must be one of: {choices}.", choices=", ".join(allowed))


@cache
def shown_unit(declared: Unit, system: str) -> Unit:
    if system == "si" or not any(name in _IN_KGF for name, _ in declared.powers):
        return declared
    return unit(spell((f"({_IN_KGF.get(name, name)})", power) for name, power in declared.powers))


def shown(operand: Operand, style: Style) -> tuple[float, Unit]:
    """The magnitude and unit that a reader sees."""
    target = shown_unit(operand.unit, style.units)
    return (operand.magnitude if target is operand.unit else operand.si / target.to_si), target


@cache
def unit_text(of: Unit, lang: str) -> str:
    def factors(sign: int) -> list[str]:
        return [
            (_SYMBOLS[name][lang == "ru"] if name in _SYMBOLS else registry.get_symbol(name))
            + ("" if abs(power) == 1 else f"{abs(power):g}".translate(SUPERSCRIPTS))
            for name, power in of.powers
            if power * sign > 0
        ]

    above, below = factors(1), factors(-1)
    if not below:
        return "·".join(above)
    if not above and len(below) == 1:  # "0.002 1/m" would read as one number
        ((name, power),) = of.powers
        return unit_text(unit(name), lang) + f"{power:g}".translate(SUPERSCRIPTS)
    return f"{'·'.join(above) or 1}/{below[0] if len(below) == 1 else '(' + '·'.join(below) + ')'}"


def split_number(magnitude: float, digits: int = DIGITS) -> tuple[str, int]:
    """The figures and the power of ten, which is 0 for a number of ordinary size. Whole digits are never dropped."""
    if magnitude == 0:
        return "0", 0
    mantissa, _, exponent = f"{magnitude:.{digits - 1}e}".partition("e")
    power = int(exponent)
    if -4 < power < 6:
        mantissa, power = f"{magnitude:.{max(digits - 1 - power, 0)}f}", 0
    return (mantissa.rstrip("0").rstrip(".") if "." in mantissa else mantissa), power


@lru_cache(maxsize=8192)
def rounded(magnitude: float, digits: int = DIGITS) -> float:
    figures, power = split_number(magnitude, digits)
    return float(f"{figures}e{power}")


def number_text(magnitude: float, lang: str, digits: int = DIGITS) -> str:
    if math.isinf(magnitude):
        return "∞"
    figures, power = split_number(magnitude, digits)
    figures = figures.replace("-", "−").replace(".", "," if lang == "ru" else ".")
    return f"{figures}·10{str(power).translate(SUPERSCRIPTS)}" if power else figures


def value_text(operand: Operand, style: Style, digits: int = DIGITS) -> str:
    magnitude, target = shown(operand, style)
    symbol = unit_text(target, style.lang)
    return number_text(magnitude, style.lang, digits) + (symbol if symbol in ("", "°") else f"\u00a0{symbol}")


def utilization_text(utilization: float | None, lang: str) -> str:
    """Three decimals, and more where those would show an overloaded member as exactly 1."""
    if utilization is None:
        return "—"
    if utilization >= 1000:
        return number_text(utilization, lang)
    decimals = next((n for n in range(3, 10) if utilization <= 1 or round(utilization, n) > 1), 3)
    return f"{utilization:.{decimals}f}".replace(".", "," if lang == "ru" else ".")
