"""A rectangle with a linear temperature through its depth, and the properties of its materials at points of it."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.documents import SN482, SP52_110
from calcpack.codes.sn482 import steel as steel_1976
from calcpack.codes.sp52_110 import deformation, heat, steel
from calcpack.core import Calculation, Clause, Formula

from ._materials import HEATING, Steel
from ._materials_1976 import Concrete1976

_BAR_STRAIN, _MEAN_STRAIN = SP52_110.formula("6.35"), SP52_110.formula("6.41")
_COLD_TENSION, _HOT_TENSION = SP52_110.formula("6.44"), SP52_110.formula("6.45")
_OWN_TEMPERATURE = "The legend ties `alpha_bt` to the hotter face; it is taken at the temperature that it multiplies."


class Point(NamedTuple):
    """A level in the depth. Its tag is the subscript of what is found there."""

    tag: str
    t: Quantity


@dataclass(frozen=True)
class Bars:
    """A layer of bars, `a` from its own face."""

    tag: str  # the subscript of the steel's properties: none for the main bars, "c" for the others
    A: Quantity
    a: Quantity
    at_hot_face: bool
    point: Point


def subscript(*tags: str) -> str:
    return "_".join(filter(None, tags))


@dataclass
class Profile:
    """Each property is printed where it is first needed and only once, under a subscript of its place and stage."""

    calc: Calculation
    concrete: Any  # a Concrete or a Concrete1976
    steel: Steel
    b: Quantity
    h: Quantity
    hot: Point
    cold: Point
    tag: str = ""  # tells a second temperature field from the design one
    one_stage: bool = False  # the stage needs no subscript
    reheating: bool = False
    moment_ratio: Callable[[], float] | None = None  # for table 21 of the 1976 edition
    design: "Profile | None" = None  # the design field, if this is another one
    bars: list[Bars] = field(default_factory=list)
    known: dict[Hashable, Any] = field(default_factory=dict)

    def once(self, key: Hashable, record: Callable[[Calculation], Any], *tags: str) -> Any:
        """What `record` writes on a sheet with these subscripts, or what it wrote before."""
        if (key, tags) not in self.known:
            sheet = Calculation()
            shown = [tag for tag in tags if not (self.one_stage and tag in HEATING)]
            with sheet.suffix(subscript(*shown, self.tag)):
                self.known[key, tags] = record(sheet)
            self.calc.adopt(sheet)
        return self.known[key, tags]

    def step(self, source: Formula, *args: Any, at: tuple[str, ...] = (), **options: Any) -> Any:
        """A formula, printed once. Its arguments are worked out first, so they stand above it."""
        return self.once((source, options.get("name")), lambda calc: calc.step(source, *args, **options), *at)

    @property
    def unheated(self) -> "Profile":
        """Where to record what does not depend on the temperatures."""
        return self.design or self

    @property
    def is_1976(self) -> bool:
        return isinstance(self.concrete, Concrete1976)

    def clause(self, of_2009: Clause | None, formula_1976: str) -> Clause | None:
        """The reference for a formula that both editions have."""
        return SN482.formula(formula_1976) if self.is_1976 else of_2009

    def middle(self) -> Point:
        text = "Temperature at mid-depth"
        return Point("m", self.step(heat.mean_temperature, self.hot.t, self.cold.t, text=text))

    def t_mismatch(self) -> Quantity:
        return self.unheated.once("t_mismatch", self.concrete.t_mismatch)

    def gamma_bt(self, at: Point, stage: str) -> float:
        return self.once("gamma_bt", lambda calc: self.concrete.gamma_bt(calc, at.t, stage), at.tag, stage)

    def gamma_tt(self, at: Point, stage: str) -> float:
        return self.once("gamma_tt", lambda calc: self.concrete.gamma_tt(calc, at.t, stage), at.tag, stage)

    def beta_b(self, at: Point) -> float:
        return self.once("beta_b", lambda calc: self.concrete.beta_b(calc, at.t), at.tag)

    def alpha_cs(self, at: Point, stage: str) -> Quantity:
        return self.once("alpha_cs", lambda calc: self.concrete.alpha_cs(calc, at.t, stage), at.tag, stage)

    def alpha_bt(self, at: Point, stage: str) -> Quantity:
        first = self.once("alpha_bt", lambda calc: self.concrete.alpha_bt(calc, at.t, stage), at.tag, stage)
        if not self.reheating:
            return first
        clause = SN482.clause("2.9") if self.is_1976 else None
        shrinkage = self.alpha_cs(at, stage)
        return self.step(
            deformation.reheated_expansion, first, shrinkage, at=(at.tag, stage), name="alpha_r", clause=clause
        )

    def free_strain(self, at: Point, stage: str) -> float:
        text = "Free thermal strain of the concrete there"
        alpha = self.alpha_bt(at, stage)
        return self.step(deformation.free_strain, alpha, at.t, at=(at.tag, stage), name="eps_bt", text=text)

    def shrinkage_strain(self, at: Point, stage: str) -> float:
        text = "Shrinkage of the concrete there"
        alpha = self.alpha_cs(at, stage)
        return self.step(deformation.free_strain, alpha, at.t, at=(at.tag, stage), name="eps_cs", text=text)

    def gamma_st(self, bars: Bars, stage: str) -> float:
        return self.once("gamma_st", lambda calc: self.steel.gamma_st(calc, bars.point.t, stage), bars.tag, stage)

    def E_st(self, bars: Bars) -> Quantity:
        return self.once("E_st", lambda calc: self.steel.E_st(calc, bars.point.t), bars.tag)

    def alpha_st(self, bars: Bars) -> Quantity:
        return self.once("alpha_st", lambda calc: self.steel.alpha_st(calc, bars.point.t), bars.tag)

    def bar_strain(self, bars: Bars) -> float:
        text, clause = "Free thermal strain of the bars", self.clause(_BAR_STRAIN, "21")
        alpha = self.alpha_st(bars)
        return self.step(
            deformation.free_strain, alpha, bars.point.t, at=(bars.tag,), name="eps_st", text=text, clause=clause
        )

    def percentage(self, bars: Bars, h_0: Quantity) -> float:
        return self.unheated.step(
            steel.steel_percentage, bars.A, self.b, h_0, at=(bars.tag,), name="mu_percent", symbol="mu_p"
        )

    def alpha_stm(self, bars: Bars, h_0: Quantity, stage: str) -> Quantity:
        mu = self.percentage(bars, h_0)
        if self.moment_ratio is None:
            psi_t = self.unheated.once("psi_t", lambda calc: self.steel.psi_t(calc, mu), bars.tag)
        else:
            ratio = self.moment_ratio()
            psi_t = self.unheated.once("psi_t", lambda calc: calc.step(steel_1976.bond_factor, ratio, mu), bars.tag)
        alphas = self.alpha_bt(bars.point, stage), self.alpha_st(bars)
        return self.step(self.steel.code.mean_expansion, *alphas, psi_t, at=(bars.tag, stage))

    def mean_bar_strain(self, bars: Bars, h_0: Quantity, stage: str) -> float:
        text, clause = "Mean thermal strain of the bars in cracked concrete", self.clause(_MEAN_STRAIN, "33")
        alpha = self.alpha_stm(bars, h_0, stage)
        at = (bars.tag, stage)
        return self.step(
            deformation.free_strain, alpha, bars.point.t, at=at, name="e_sm", symbol="eps_sm", text=text, clause=clause
        )

    def face_curvature(self, stage: str, name: str, symbol: str) -> Quantity:
        """The free curvature of uncracked concrete."""
        strains = self.free_strain(self.hot, stage), self.free_strain(self.cold, stage)
        text, clause = "Thermal curvature from the strains of the faces", self.clause(None, "24")
        return self.step(
            deformation.strain_gradient,
            *strains,
            self.h,
            at=(stage,),
            name=name,
            symbol=symbol,
            text=text,
            clause=clause,
        )

    def cracked_curvature(
        self, bars: Bars, h_0: Quantity, stage: str, name: str, symbol: str, tag: str = ""
    ) -> Quantity:
        """The free curvature where the concrete round these bars is cracked, so that they expand by themselves."""
        e_sm = self.mean_bar_strain(bars, h_0, stage)
        note = _OWN_TEMPERATURE if self.is_1976 and bars.at_hot_face else None
        if bars.at_hot_face:
            strains, clause = (e_sm, self.free_strain(self.cold, stage)), self.clause(_HOT_TENSION, "35")
        else:
            strains, clause = (self.free_strain(self.hot, stage), e_sm), self.clause(_COLD_TENSION, "34")
        text = "Thermal curvature from the strains of the bars and the compressed face"
        return self.step(
            deformation.strain_gradient,
            *strains,
            h_0,
            at=(stage, tag),
            name=name,
            symbol=symbol,
            text=text,
            clause=clause,
            note=note,
        )

    def level(self, bars: Bars) -> Quantity:
        """The distance of a layer of bars from the cold face."""
        if not bars.at_hot_face:
            return bars.a
        text = "Distance from the cold face to the bars"
        return self.unheated.step(common.difference, self.h, bars.a, name=f"z_{bars.point.tag}", text=text)
