"""The two stages of heating for which a member is designed (cl. 4.10)."""

from calcpack.core import Choice

HEATING = {"short": "first (short-term) heating", "long": "long-term heating"}
SHORT, LONG = (Choice(stage, label) for stage, label in HEATING.items())
STAGES = (SHORT, LONG)
