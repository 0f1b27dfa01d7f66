"""Units as they are typed in English and Russian: any letter case, mixed alphabets, powers with or without a sign."""

import re
from functools import lru_cache

from .errors import InputError, quoted
from .units import Unit, registry, spell, unit

_SPELLINGS = {
    "mm": "mm мм",
    "cm": "cm см",
    "dm": "dm дм",
    "m": "m м",
    "N": "n н",
    "kN": "kn кн",
    "MN": "mn мн",
    "kgf": "kgf kgs кгс",
    "tf": "tf тс",
    "kN*m": "knm кнм",
    "kN*cm": "kncm кнсм",
    "MN*m": "mnm мнм",
    "N*m": "nm нм",
    "N*mm": "nmm нмм",
    "kgf*m": "kgfm",
    "kgf*cm": "kgfcm кгссм",
    "tf*m": "tfm тсм",
    "Pa": "pa па",
    "kPa": "kpa кпа",
    "MPa": "mpa мпа",
    "GPa": "gpa гпа",
    "kg": "kg кг",
    "g": "г",
    "t": "t т",
    "t*m": "tm тм",
    "s": "s sec с сек",
    "hour": "h hr ч час",
    "day": "d day days сут сутки суток дн день дня дней",
    "year": "yr year years год года лет",
    "W": "w вт",
    "kW": "kw квт",
    "kcal_it": "kcal ккал",
    "delta_degC": "°c °с degc c k к град",
    "rad": "rad рад",
}
_WORDS = {word: meaning for meaning, words in _SPELLINGS.items() for word in words.split()}
_TEMPERATURES = {
    "degree_Celsius": "°c °с c с degc оc ос oc градc градс град ° celsius degree_celsius",
    "kelvin": "k к kelvin",
    "degree_Fahrenheit": "°f degf degree_fahrenheit",
}
_DEGREES = ("°", "deg", "degree", "degrees", "град", "гр")
_TO_CYRILLIC = str.maketrans("aAcCeEHkKmMoOpPTBxX", "аАсСеЕНкКмМоОрРТВхХ")
_TO_LATIN = str.maketrans("аАсСеЕкКмМоОрРТ", "aAcCeEkKmMoOpPT")
_FACTOR = re.compile(r"([^\W\d]+|°[^\W\d]*) ?(?:\^ ?)?(-?[1-9](?![0-9]))?[ *·⋅∙×.-]*")
_BY_WEIGHT = {"kilogram": "kgf", "metric_ton": "tf"}


@lru_cache(maxsize=1024)  # a schedule repeats a column's unit in every row
def read_unit(name: str, text: str, target: Unit) -> str:
    """The typed unit in pint's own names. The target settles whether "C" and "°" mean a temperature or an angle."""
    whole = text.lower().replace(" ", "").removesuffix(".")
    if target.dimension == unit("degC").dimension or whole in ("°c", "°с", "degc"):
        for scale, spellings in _TEMPERATURES.items():
            if whole in spellings.split():
                return scale
    if whole in _DEGREES:
        return "degree"
    units = registry.Unit("")
    for place, group in enumerate(text.replace("**", "^").split("/")):
        group = group.strip().removeprefix("(").removesuffix(")").replace("° ", "°").strip()
        factors = list(_FACTOR.finditer(group))
        if (place, group) not in ((0, "1"), (0, "")) and (not group or "".join(f[0] for f in factors) != group):
            raise InputError(name, "The unit “{typed}” is not known.", typed=quoted(text))
        for factor in factors:
            # The power of "kNm2" belongs to the metre alone.
            *before, last = _word(name, factor[1]).split("*")
            product = registry.Unit("*".join(before)) * registry.Unit(last) ** int(factor[2] or 1)
            units = units / product if place else units * product
    return spell(units._units.items())


def _word(name: str, word: str) -> str:
    if word in ("mN", "мН", "mNm", "мНм"):
        raise InputError(name, "“{typed}” is a millinewton: write {unit}.", typed=word, unit=unit("MN"))
    if word.lower() == "кгсм":  # older books write it for kgf·cm, and newer ones for kgf·m
        raise InputError(
            name, "“{typed}” is ambiguous: write {a} or {b}.", typed=word, a=unit("kgf*m"), b=unit("kgf*cm")
        )
    if word == "С":  # the capital is a degree and the small letter a second
        return "delta_degC"
    spellings = [word] if word.isascii() else [word, word.translate(_TO_CYRILLIC), word.translate(_TO_LATIN)]
    for spelling in [*spellings, word.translate(_TO_CYRILLIC) if "H" in word else word]:
        if meaning := _WORDS.get(spelling.lower()):
            return meaning
    if word.isascii() and registry.parse_unit_name(word):
        meaning = registry.get_name(word)
        if meaning in ("ton", "force_ton", "long_ton", "force_long_ton"):
            raise InputError(name, "“{typed}” is not the metric tonne: write {unit}.", typed=word, unit=unit("tf"))
        if meaning and registry._is_multiplicative(meaning):
            return meaning
    raise InputError(name, "The unit “{typed}” is not known.", typed=quoted(word))


def suggested_force_unit(source: Unit, target: Unit) -> Unit | None:
    """The unit that was meant where a mass was typed for a weight: tf for t, kgf/cm² for kg/cm²."""
    meant = unit(spell((_BY_WEIGHT.get(name, name), power) for name, power in source.powers))
    return meant if meant.dimension == target.dimension else None
