"""The concretes of table 9 and their limits. Their numbers are not those of SP 52-110-2009."""

from calcpack.codes.documents import SN482
from calcpack.core import Reading, Table, look_up

COMPOSITIONS = Table("sn482/compositions", SN482.table("9"))

LABELS = {
    "1": "No. 1, ordinary concrete",
    "2": "No. 2, basalt or andesite on portland cement",
    "3": "No. 3, blast-furnace slag on portland cement",
    "4": "No. 4, tuff or crushed brick on portland cement",
    "5": "No. 5, tuff on portland cement with a filler",
    "6": "No. 6, basalt or andesite on portland cement with a filler",
    "7": "No. 7, blast-furnace slag on portland cement with a filler",
    "8": "No. 8, fuel slag on portland cement",
    "9": "No. 9, crushed brick on portland cement",
    "10": "No. 10, fireclay on portland cement with fly ash",
    "11": "No. 11, fireclay on portland cement with fireclay filler",
    "12": "No. 12, crushed brick on water glass",
    "13": "No. 13, basalt or andesite on water glass",
    "14": "No. 14, fireclay or semi-acid refractory on water glass",
    "15": "No. 15, fireclay on water glass with fluorosilicate",
    "16": "No. 16, fireclay and magnesite on water glass with fluorosilicate",
    "17": "No. 17, fireclay on water glass with nepheline or slag",
    "18": "No. 18, fireclay and magnesite on water glass with nepheline or slag",
    "19": "No. 19, fireclay on alumina cement",
    "20": "No. 20, chromite on alumina cement",
    "21": "No. 21, mullite-silica on alumina cement",
    "22": "No. 22, perlite on portland cement",
    "23": "No. 23, expanded clay 550–650 on portland cement",
    "24": "No. 24, expanded clay 450–550 on portland cement",
    "25": "No. 25, expanded clay 350–450 on portland cement",
    "26": "No. 26, expanded clay and vermiculite on portland cement",
    "27": "No. 27, expanded clay 500–650 on water glass, 1350 kg/m³",
    "28": "No. 28, expanded clay 350–450 on water glass",
    "29": "No. 29, expanded clay 500–650 on water glass, 1650 kg/m³",
    "30": "No. 30, expanded clay 350–450 on water glass with nepheline or slag",
    "31": "No. 31, perlite on alumina cement",
}
_MISMATCH = Table("sn482/compositions", SN482.clause("1.31, 4.2, 4.8"))
_FORCE = Table("sn482/compositions", SN482.clause("1.11"))
_BRIEF_CREEP = Table("sn482/compositions", SN482.clause("1.16"))


def row(composition: str) -> dict:
    return COMPOSITIONS.select(composition=composition)[0]


@look_up("t_max", unit="degC")
def limit_temperature(composition: str) -> Reading:
    """Limit temperature of concrete under load."""
    return COMPOSITIONS.cell("t_max_C", composition=composition)


@look_up("t_max", unit="degC")
def unloaded_limit_temperature(composition: str) -> Reading:
    """Limit temperature of concrete that carries no load."""
    return COMPOSITIONS.cell("t_max_unloaded_C", composition=composition)


@look_up("t_mismatch", unit="degC", symbol="t_s_lim")
def mismatch_temperature(composition: str) -> Reading:
    """Temperature of the bars up to which steel and concrete are taken to expand alike."""
    return _MISMATCH.cell("t_mismatch_C", composition=composition)


@look_up("t_force", unit="degC", symbol="t_F")
def force_temperature(composition: str) -> Reading:
    """Temperature of the hot face at which first heating gives the greatest restraint forces."""
    return _FORCE.cell("t_force_C", composition=composition)


@look_up("k_p")
def brief_creep_factor(composition: str) -> Reading:
    """Factor for the rapid creep of the concrete."""
    return _BRIEF_CREEP.cell("k_p", composition=composition)
