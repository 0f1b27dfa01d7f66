"""Uniform corrosion: the properties of the worn section, and the factor for heavily corroded steel."""

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.documents import TEXTBOOK
from calcpack.codes.strengthening import steel_damage as damage
from calcpack.core import Calculation, Choice, InputError, choice, override, quantity
from calcpack.core.units import mm, si

from ._inputs import SteelInputs
from ._section import Section
from ._sheet import publish

DAMAGE = "Damage found by the survey"
AXES = {"x": "about the axis `x`", "y": "about the axis `y`"}
_ENVIRONMENTS = {
    "none": "not corrosive",
    "weak": "weakly corrosive",
    "moderate": "moderately corrosive",
    "strong": "strongly corrosive",
}
_MODULI = {"x": "Corroded section modulus about `x`", "y": "Corroded section modulus about `y`"}
_INERTIAS = {"x": "Corroded second moment of area about `x`", "y": "Corroded second moment of area about `y`"}
_RADII = {"x": "Corroded radius of gyration about `x`", "y": "Corroded radius of gyration about `y`"}


class CorrosionInputs(SteelInputs):
    delta_t: Quantity = quantity(
        "Thickness lost to corrosion",
        "mm",
        default=0,
        symbol="Delta_t",
        group=DAMAGE,
        help="The rolled thickness less the measured one, both faces together.",
    )
    environment: str | None = choice("Environment of the steel", _ENVIRONMENTS, default=None, group=DAMAGE)
    k_sWx: Quantity | None = override("Loss of `W_x` per unit depth of corrosion", "1/mm", symbol="k_sW_x")
    k_sWy: Quantity | None = override("Loss of `W_y` per unit depth of corrosion", "1/mm", symbol="k_sW_y")
    gamma_d: float | None = override("Factor for heavily corroded steel", at_most=1)


class Worn:
    """The section as corrosion has left it. Without corrosion its properties are the rolled ones."""

    def __init__(self, calc: Calculation, given: CorrosionInputs, section: Section) -> None:
        self.calc, self.given, self.section = calc, given, section
        self.corroded = bool(given.delta_t > 0)
        self._losses: dict[str, Quantity] = {}
        if self.corroded:
            self._measure()
        else:
            publish(calc, Delta=given.delta_t)
            self.gamma_d = self._unreduced("Factor for corrosion: none was found")

    def area(self) -> Quantity:
        A = self.section["A"]
        if self.corroded:
            return self.calc.step(damage.worn, A, self.k_sA, self.Delta, name="A_ef", text="Corroded area")
        self.calc.publish("A_ef", A)
        return A

    def modulus(self, axis: str) -> Quantity:
        return self._bending_property("W", axis, _MODULI[axis])

    def inertia(self, axis: str) -> Quantity:
        return self._bending_property("I", axis, _INERTIAS[axis])

    def radius(self, axis: str) -> Quantity:
        i, name = self.section[f"i_{axis}"], f"i_{axis}ef"
        if not self.corroded:
            self.calc.publish(name, i)
            return i
        arguments = i, self._loss(axis), self.k_sA, self.Delta
        return self.calc.step(damage.worn_radius, *arguments, name=name, symbol=f"i_{axis}_ef", text=_RADII[axis])

    def _bending_property(self, letter: str, axis: str, text: str) -> Quantity:
        whole, name = self.section[f"{letter}_{axis}"], f"{letter}_{axis}ef"
        if not self.corroded:
            self.calc.publish(name, whole)
            return whole
        arguments = whole, self._loss(axis), self.Delta
        symbol, clause = f"{letter}_{axis}_ef", TEXTBOOK.formula("1.5")
        return self.calc.step(damage.worn, *arguments, name=name, symbol=symbol, text=text, clause=clause)

    def _measure(self) -> None:
        calc, given = self.calc, self.given
        t_f, t_w = self.section.take("t_f", "t_w")
        if not calc.decide(given.delta_t, "<", thinnest := min(t_f, t_w)):
            raise InputError("delta_t", "Must be less than the thinnest wall, {limit}.", limit=thinnest)
        calc.section("Corrosion")
        calc.warn("Local buckling of the walls that corrosion has thinned is not checked.")
        calc.assume("Corrosion is uniform over the section and along the member.")
        sides = 1 if self.section.shape in ("box", "pipe") else 2
        self.Delta = calc.step(damage.penetration, given.delta_t, sides)
        self.k_sA = calc.step(damage.exposure, sides, t_f, t_w)
        lost = calc.step(common.product, self.k_sA, self.Delta, name="k_A", text="Share of the area that is lost")
        left = calc.step(common.difference, thinnest, given.delta_t, name="t_ef", text="Least thickness left")
        clause = TEXTBOOK.table("1.2")
        heavy = given.gamma_d is None and (
            calc.decide(lost, ">", 0.25, yes="Over a quarter of the area is lost", clause=clause)
            or calc.decide(left, "<=", 5 * mm, yes="A wall is left 5 mm thick or less", clause=clause)
        )
        if heavy:
            reason = "Corrosion this heavy lowers the strength by a factor that depends on the environment: give it."
            self.gamma_d = calc.step(damage.corrosion_factor, given.require("environment", reason))
        else:
            self.gamma_d = self._unreduced("Factor for corrosion: at most a quarter is lost, and over 5 mm is left")

    def _unreduced(self, text: str) -> float:
        return self.calc.state("gamma_d", 1, text) if self.given.gamma_d is None else self.given.gamma_d

    def _loss(self, axis: str) -> Quantity:
        if axis not in self._losses:
            self._losses[axis] = self._find_loss(axis)
            if si(self._losses[axis]) * si(self.Delta) >= 1:
                raise InputError("delta_t", "Corrosion this deep leaves the section no stiffness in bending.")
        return self._losses[axis]

    def _find_loss(self, axis: str) -> Quantity:
        name, symbol, rolled = f"k_sW{axis}", f"k_sW_{axis}", self.section.name
        if (value := getattr(self.given, name)) is not None:
            return value
        if rolled and damage.MODULUS_LOSS.select(section=rolled):
            return self.calc.step(damage.modulus_loss, rolled, Choice(axis, AXES[axis]), name=name, symbol=symbol)
        note = (
            "Table 1.3 does not list this section. The loss of area stands in, which is greater for every listed one."
        )
        return self.calc.state(name, self.k_sA, damage.modulus_loss.text, symbol=symbol, note=note)
