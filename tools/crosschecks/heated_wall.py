"""The layer-by-layer temperatures of a wall against the differential equation of heat conduction."""

import csv
import random
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
from scipy.integrate import solve_bvp

import calcpack
from calcpack.core.units import si
from calcpack.resources import TABLES

CASES = ("heated-wall-temperature", "heated-wall-temperature-1976")
SEED, WALLS, SLICES, T_E = 48276, 8, 8, 20
_FOLDERS = dict(zip(CASES, ("heated", "sn482"), strict=True))
_REFRACTORIES = ("fireclay-brick", "light-fireclay-800", "clay-brick")
_INSULATION = ("diatomite-500", "mineral-wool-mat-100", "perlite-cement-300", "silica-fibre")


@dataclass(frozen=True)
class Wall:
    """Refractory, insulation and concrete, in metres. A flat wall has no diameter."""

    case: str
    t_i: int
    materials: tuple[str, str, str]
    thicknesses: tuple[float, ...]
    D_i: float | None


def walls(case: str, diameters: tuple[float, ...] = ()) -> list[Wall]:
    draw = random.Random(SEED)
    return [
        Wall(
            case,
            draw.randrange(300, 1001, 50),
            (draw.choice(_REFRACTORIES), draw.choice(_INSULATION), draw.choice(("1", "6", "11", "19"))),
            (draw.choice((0.115, 0.23)), draw.choice((0.05, 0.1, 0.2)), draw.choice((0.15, 0.2, 0.3))),
            diameters[number % len(diameters)] if diameters else None,
        )
        for number in range(WALLS)
    ]


@cache
def _curve(case: str, table: str, prefix: str, **keys: str) -> tuple[list[float], list[float]]:
    """A column in watts against the temperature, read from the file and not through calcpack's look-ups."""
    with (TABLES / _FOLDERS[case] / f"{table}.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if all(value in row[key].split() for key, value in keys.items())]
    column = next(name for name in rows[0] if name.startswith(prefix))
    filled, to_watts = [row for row in rows if row[column]], 1.163 if "kcal" in column else 1
    return [float(row["t_C"]) for row in filled], [float(row[column]) * to_watts for row in filled]


def exact(wall: Wall) -> tuple[float, np.ndarray]:
    """The flux, and a row of temperatures through each layer, with all layers mapped on one interval."""
    *linings, composition = wall.materials
    curves = [_curve(wall.case, "lining-conductivity", "lambda", material=material) for material in linings]
    curves.append(_curve(wall.case, "concrete-conductivity", "lambda", compositions=composition))
    inner, outer = (_curve(wall.case, "surface-heat-transfer", side) for side in ("alpha_i", "alpha_e"))
    starts = np.cumsum([0, *wall.thicknesses])

    def area(depth: Any) -> Any:
        return 1 + 2 * depth / wall.D_i if wall.D_i else 1

    def slopes(s: np.ndarray, t: np.ndarray, flux: np.ndarray) -> np.ndarray:
        layers = zip(starts, wall.thicknesses, t, curves, strict=False)
        return np.array([-flux[0] * d / (area(z + s * d) * np.interp(t_k, *curve)) for z, d, t_k, curve in layers])

    def residuals(hot: np.ndarray, cold: np.ndarray, flux: np.ndarray) -> np.ndarray:
        taken = np.interp(wall.t_i, *inner) * (wall.t_i - hot[0])
        lost = np.interp(cold[-1], *outer) * (cold[-1] - T_E) * area(starts[-1])
        return np.array([taken - flux[0], lost - flux[0], *(hot[1:] - cold[:-1])])

    s = np.linspace(0, 1, 41)
    guess = np.linspace(wall.t_i, T_E, 3 * len(s)).reshape(3, -1)
    solution = solve_bvp(slopes, residuals, s, guess, p=[wall.t_i], tol=1e-5)
    if not solution.success:
        raise ArithmeticError(solution.message)
    return solution.p[0], solution.sol(s)


def by_layers(wall: Wall, slices: int) -> tuple[float, np.ndarray]:
    """The flux and the four faces by the case, with each layer entered as this many equal ones."""
    layers = [
        {kind: name, "thickness": f"{d / slices} m"}
        for kind, name, d in zip(("material", "material", "composition"), wall.materials, wall.thicknesses, strict=True)
        for _ in range(slices)
    ]
    shape = {"shape": "round", "D_i": f"{wall.D_i} m"} if wall.D_i else {}
    result = calcpack.run(wall.case, t_i=f"{wall.t_i} degC", t_e=f"{T_E} degC", layers=layers, **shape)
    return si(result["heat_flux"]), np.array([si(result[f"t_{face * slices}"]) for face in range(4)])


@dataclass(frozen=True)
class Comparison:
    """The greatest differences in a group of walls."""

    flux: float  # per cent
    face: float  # °C, as are the rest
    sliced: float
    within_concrete: float


def _compare(wall: Wall) -> tuple[float, ...]:
    flux, profile = exact(wall)
    faces = np.append(profile[:, 0], profile[-1, -1])
    (found_flux, found), (_, sliced) = by_layers(wall, 1), by_layers(wall, SLICES)
    line = np.linspace(found[-2], found[-1], profile.shape[1])
    return 100 * abs(found_flux / flux - 1), *(max(abs(d)) for d in (found - faces, sliced - faces, line - profile[-1]))


@cache
def comparisons() -> dict[tuple[str, str], Comparison]:
    shapes = {"Flat": (), "Round, 3-6 m inside": (3, 6), "Round, 0.5-1 m inside": (0.5, 1)}
    return {
        (case, shape): Comparison(*np.max([_compare(wall) for wall in walls(case, diameters)], axis=0))
        for case in CASES
        for shape, diameters in shapes.items()
    }


def section() -> str:
    rows = [
        f"| `{case}` | {shape} | {row.flux:.2f} | {row.face:.2f} | {row.sliced:.2f} | {row.within_concrete:.2f} |"
        for (case, shape), row in comparisons().items()
    ]
    return "\n".join(
        [
            "## Wall temperatures against the equation of heat conduction",
            "",
            "The codes give each layer one conductivity and a straight line of temperature. Here "
            "`scipy.integrate.solve_bvp` solves the same walls with the tabulated conductivity of every point. Each "
            f"row is {WALLS} seeded walls of refractory, insulation and concrete, with gas at 300-1000 °C. The figures "
            "are the greatest differences.",
            "",
            f"| Case | Walls | Heat flux, % | Any face, °C | The same with each layer cut in {SLICES}, °C "
            "| Anywhere in the concrete, °C |",
            "| --- | --- | --- | --- | --- | --- |",
            *rows,
            "",
            "The differences are those of the codes' method, since cutting the layers removes them. The conductivity "
            "at a layer's mean temperature is exact only where its table is one straight line over the whole layer. "
            "In a duct the codes also take the arithmetic mean of a layer's two areas, where the logarithmic mean is "
            "exact; that overstates the flow through a thick layer of a narrow duct. For such a duct, enter each layer "
            "as several. The last column adds the bend of the true line inside the concrete, where bars would lie. "
            "Both sides use the same tables, so this does not test their values.",
            "",
        ]
    )
