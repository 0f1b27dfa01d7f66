"""The moment diagram, the deflected shape and the utilisation of a slab, for its figures."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from calcpack.core import Text
from calcpack.core.units import si


@dataclass(frozen=True)
class Span:
    """SI floats along the span. Sagging moments and downward deflections are positive."""

    x: np.ndarray
    M_load: np.ndarray
    M_heated: np.ndarray | None  # with the thermal moment of first heating, as the strength check takes it
    f_load: np.ndarray
    f_heat: dict[str, np.ndarray]  # by stage; empty where the ends are fixed
    f_total: np.ndarray


def span(given: Any, values: Mapping[str, Any]) -> Span:
    """The textbook shapes for a uniform load and an even curvature, scaled to the recorded values."""
    s = np.linspace(0, 1, 41)
    x, M_q, f_M, arch = s * si(given.l), values["M_q"].si, values["f_M"].si, 4 * s * (1 - s)
    if given.support == "fixed":
        M_load = M_q * (3 * arch - 2)
        hogging, sagging = values["M_sup_short"].si - values["M_q_sup"].si, values["M_short"].si - M_q
        return Span(x, M_load, M_load + sagging - hogging, f_M * arch**2, {}, f_M * arch**2)
    if given.support == "simple":
        moment, sag, bow = arch, 16 / 5 * (s - 2 * s**3 + s**4), arch
    else:
        moment, sag, bow = -((1 - s) ** 2), (s**4 - 4 * s**3 + 6 * s**2) / 3, s**2
    f_heat = {stage: values[f"f_t_{stage}"].si * bow for stage in ("short", "long")}
    return Span(x, M_q * moment, None, f_M * sag, f_heat, f_M * sag + (values["f"].si - f_M) * bow)


def utilisation(ratios: Mapping[tuple[str, str], dict[str, float]]) -> list[tuple[Text, dict[str, float]]]:
    return [
        (Text("{what}, support", what=Text(what)) if tag else Text(what), stages)
        for (what, tag), stages in ratios.items()
    ]
