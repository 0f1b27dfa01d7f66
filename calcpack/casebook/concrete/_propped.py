"""A simply supported beam with a new support at mid-span, rigid or elastic."""

import math
from itertools import product
from typing import Any

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.documents import SP63, TEXTBOOK
from calcpack.codes.strengthening import concrete_support as support
from calcpack.core import Calculation, InputError, Text, count, quantity
from calcpack.core.units import from_si, si

from . import _beam, _member, _rating, _resistance, _shear
from ._inputs import LOADS, StirrupInputs
from ._section import lay_out
from ._span import Span, State

SUPPORT = "New mid-span support"


class ProppedInputs(StirrupInputs, fixed={"h_loss": "0 mm"}):
    l: Quantity = quantity("Span of the existing beam", "m", group=SUPPORT)
    P_0: Quantity = quantity(
        "Preload, read on a jack between the beam and the support",
        "kN",
        default=0,
        group=SUPPORT,
        help="A support that is bent by weights and then released locks in less than their weight.",
    )

    g: Quantity = quantity("Permanent uniform load, all in place during the works", "kN/m", group=LOADS)
    p: Quantity = quantity("All other uniform load after the works", "kN/m", default=0, group=LOADS)
    p_0: Quantity = quantity("The part of `p` on the beam when the support is wedged", "kN/m", default=0, group=LOADS)
    P: Quantity = quantity("Each of the equal point loads added after the works", "kN", default=0, group=LOADS)
    n_P: int = count("Number of those loads, evenly spaced", default=1, at_least=1, at_most=1000, group=LOADS)


class Propped:
    """The stages of the calculation, in the order that a case calls them."""

    def __init__(self, calc: Calculation, given: ProppedInputs) -> None:
        self.calc, self.given = calc, given
        _member.refuse_heavy_damage(calc, given, "corrosion_s")
        _shear.refuse_conflicts(given)
        if not _member.at_most(given.p_0, given.p):
            raise InputError("p_0", "Must be at most `p`, {p}.", p=given.p)
        _state_limits(calc)
        self.shape, _ = _member.existing(calc, given, tension=given.A_sw > 0, modulus=True)

        calc.section("Bending capacity of the existing beam")
        self.section, resistance = _beam.capacity(calc, self.shape)
        self.M_ult = resistance.M_ult
        self.M_ult_neg = self._hogging_capacity()

        calc.section("The beam without the new support")
        self.span = Span(calc, given.l, given.n_P if given.P > 0 else None)
        self.q_1 = self._with_permanent(given.p, "q_1", "Whole uniform load after the works")
        self.free = State(Text("without the support"), self.q_1, given.P, 0)
        with calc.suffix("mid"):
            self.M_parts = self.span.free_moments(calc, self.free, self.span.middle)
        calc.step(common.sum_of, self.M_parts, name="M_free", text="Mid-span moment without the support")
        self.R_req = self._required_reaction()

    def _with_permanent(self, load: Quantity, name: str, text: str) -> Quantity:
        return self.calc.step(common.sum_of, [self.given.g, load], name=name, text=text) if load > 0 else self.given.g

    def _hogging_capacity(self) -> Quantity:
        if len(self.shape.bars) == 1:
            return self.calc.state("M_ult_neg", 0, "Without top bars the beam resists no hogging", unit="kN*m")
        self.calc.remark("The same for hogging, with depths measured up from the bottom face.")
        with self.calc.suffix("neg"):
            section = lay_out(self.calc, self.shape, turned=True)
            return _resistance.bending(self.calc, section, text="Capacity of the beam in hogging").M_ult

    def _required_reaction(self) -> Quantity:
        calc, span = self.calc, self.span
        at = span.most_overloaded(self.free, self.M_ult)
        if support.required_reaction.si(span.free_moments_si(self.free, at), si(self.M_ult), at.x) == 0:
            return calc.state("R_req", 0, "The beam needs no relief in bending", unit="kN")
        with calc.suffix("req"):
            at = span.station(calc, at, self.free, "Distance from the end to the section that asks most of the support")
            moments = self.M_parts if at is span.middle else span.free_moments(calc, self.free, at)
        return calc.step(support.required_reaction, moments, self.M_ult, at.x)

    def reactions(self, stiffnesses: dict[str, Quantity], delta_s: Quantity | None) -> None:
        """Find the reaction in every state. The stiffnesses are keyed by their words; `delta_s` is None if rigid."""
        calc, given = self.calc, self.given
        calc.section("Reaction of the new support")
        self.P_ef = calc.step(support.effective_preload, given.P_0)
        self.stiffnesses, self.delta_s = list(stiffnesses.values()), delta_s
        self.states: list[State] = []
        loadings = self._loadings()
        for (beam, D), (words, q, P, sags) in product(stiffnesses.items(), loadings):
            words = Text("{loads}, {beam}", loads=Text(words), beam=Text(beam)) if beam else Text(words)
            name = f"R_{len(self.states) + 1}" if self.states else "R"
            naming: dict = {"name": name, "text": Text("Reaction with {state}", state=words)}
            if not sags:
                R = calc.state(name, self.P_ef, naming["text"])
            elif delta_s is None:
                R = calc.step(support.rigid_reaction, self.P_ef, sags, given.l, **naming)
            else:
                R = calc.step(support.elastic_reaction, self.P_ef, sags, given.l, delta_s, D, **naming)
            self.states.append(State(words, q, P, R))
        self.R, self.sags = self.states[0].R, loadings[0][3]
        calc.publish("R_unloaded", self.states[len(loadings) - 1].R)
        text = "Mid-span moment under all the loads"
        calc.step(support.relieved_moment, self.M_parts, self.R, self.span.middle.x, name="M_mid", text=text)
        q_0 = self._with_permanent(given.p_0, "q_0", "Uniform load during the works")
        self.works = [State(Text("the jack at its full force"), q_0, 0, given.P_0)] if given.P_0 > 0 else []
        self.works.append(State(Text("the support not yet wedged"), q_0, 0, 0))
        self.states += self.works

    def _loadings(self) -> list[tuple[str, Quantity, Any, list[Quantity]]]:
        """Each pattern of load, from all of it to the least: its words, its loads, and the sags since the wedging."""
        calc, given = self.calc, self.given
        loaded = [calc.step(support.uniform_sag, given.p, given.p_0, given.l)] if given.p > given.p_0 else []
        unloaded, points = [], []
        if given.p_0 > 0:
            text = "Mid-span deflection times stiffness, from taking off the load that was there at the wedging"
            unloaded = [calc.step(support.uniform_sag, 0, given.p_0, given.l, name="Phi_g", text=text)]
        if given.P > 0:
            k_P = calc.step(support.odd_loads_factor if given.n_P % 2 else support.even_loads_factor, given.n_P)
            points = [calc.step(support.point_sag, k_P, given.P, given.l)]
        self.point_sags = points
        loadings = [("all the loads", self.q_1, given.P, loaded + points)]
        if given.p > 0 and points:
            loadings += [("no point loads", self.q_1, 0, loaded), ("no load `p`", given.g, given.P, unloaded + points)]
        if given.p > 0 or points:
            loadings.append(("the permanent load alone", given.g, 0, unloaded))
        return loadings

    def needs(self, D: Quantity, delta_s: Any) -> Quantity | None:
        """Print the preload that this support needs, and return the flexibility that this preload allows."""
        calc, given = self.calc, self.given
        calc.section("What the support must provide")
        calc.step(support.required_preload, self.R_req, self.R, self.P_ef)
        if given.P_0 > 0:
            self._warn_of_settlement(D, delta_s)
        if not calc.decide(self.R_req, ">", self.P_ef, no="A support of any stiffness relieves the beam enough"):
            return None
        f = calc.step(
            support.allowed_settlement, self.sags or [from_si(0, "kN*m**3")], self.R_req, self.P_ef, given.l, D
        )
        if not calc.decide(f, ">", 0, no="No stiffness is enough: unload the beam first, or preload the support"):
            return None
        return calc.step(support.required_flexibility, f, self.R_req, self.P_ef)

    def _warn_of_settlement(self, D: Quantity, delta_s: Any) -> None:
        if self.calc.step(support.settlement_loss, self.given.l, D, delta_s) > self.given.P_0 - self.P_ef:
            self.calc.warn(
                "A bearing on mortar settles 3 to 4 mm (SP 349, cl. 7.1.11), which here loses more preload than is "
                "allowed for: read the jack only after the joints have seated."
            )

    def check_beam(self) -> Quantity:
        """Check the beam over all the states, and return the greatest reaction of the support."""
        calc, span, states = self.calc, self.span, self.states
        calc.section("The beam in all states of load")
        state = _extreme(states, lambda state: span.moment_si(state, span.peak(state)))
        calc.remark("The greatest sagging moment arises with {state}.", state=state.words)
        with calc.suffix("max"):
            at = span.station(calc, span.peak(state), state, "Distance from the end to where the shear changes sign")
            moments = span.free_moments(calc, state, at)
        M_max = calc.step(support.relieved_moment, moments, state.R, at.x, name="M_max", text="Greatest sagging moment")
        calc.check("Bending of the beam", M_max, self.M_ult, clause=SP63.formula("8.3"))
        hogged = self._check_hogging()
        V_min = self._end_reaction(-1, "V_min", "Least end reaction, with {state}")
        calc.rule("The ends of the beam do not lift", V_min, ">=", 0, clause=TEXTBOOK.clause("3.3, 3.4"))
        reactions = [state.R for state in states[:-1]]
        R_max = calc.step(common.greatest, reactions, name="R_max", text="Greatest reaction of the new support")
        calc.attach("moments", lambda: [span.diagram(shown) for shown in (self.free, states[0], state, hogged)])
        return R_max

    def _check_hogging(self) -> State:
        calc, span, text = self.calc, self.span, "Hogging over the new support"
        state = _extreme(self.states, lambda state: -span.moment_si(state, span.middle_si()))
        calc.remark("The least moment over the support arises with {state}.", state=state.words)
        with calc.suffix("min"):
            moments = span.free_moments(calc, state, span.middle)
        least = "Least moment over the support"
        M_min = calc.step(support.relieved_moment, moments, state.R, span.middle.x, name="M_min", text=least)
        if self.M_ult_neg == 0 or M_min >= 0:
            reason = (
                "The beam has no top bars to resist it. Unload the beam less, lower any preload, or soften the support."
            )
            calc.rule(text, M_min, ">=", 0, clause=TEXTBOOK.clause("3.4"), otherwise=reason)
        else:
            M_neg = calc.step(common.magnitude, M_min, name="M_neg", text="Greatest hogging moment")
            calc.check(text, M_neg, self.M_ult_neg, clause=SP63.formula("8.3"))
        return state

    def _end_reaction(self, sign: int, name: str, text: str) -> Quantity:
        span = self.span
        state = _extreme(self.states, lambda state: sign * span.end_reaction_si(state))
        naming: dict = {"name": name, "text": Text(text, state=state.words)}
        if state.P > 0:
            return self.calc.step(support.end_reaction, state.q, span.l, span.n_P, state.P, state.R, **naming)
        return self.calc.step(support.uniform_end_reaction, state.q, span.l, state.R, **naming)

    def check_shear(self, R_max: Quantity) -> None:
        calc, given = self.calc, self.given
        if given.A_sw == 0:
            calc.omit("Shear, because no stirrups are given.")
            return
        V_max = self._end_reaction(1, "V_max", "Greatest end reaction, with {state}")
        Q_max = calc.step(support.greatest_shear, V_max, R_max)
        _shear.check(calc, given, self.shape, self.section.h_0, Q_max, given.g)

    def compare(self, R_ult: float = math.inf) -> None:
        """Print the greatest uniform load without the support and with it. `R_ult` is in SI units."""
        given = self.given
        Q_ult = _shear.greatest(given, self.shape, self.section.h_0, given.g) if given.A_sw > 0 else math.inf
        self.calc.section("Capacity before and after the support is added")
        limits = _rating.Limits(si(self.M_ult), si(self.M_ult_neg), Q_ult, R_ult)
        _rating.before(self.calc, self.span, limits, self.free, si(given.g))
        _rating.after(self.calc, self.span, limits, si(self.works[0].q), self._states_under)

    def _states_under(self, q_1: float) -> list[State]:
        """All the states for another whole uniform load, on SI floats."""
        g, p_0, l = si(self.given.g), si(self.given.p_0), si(self.given.l)
        delta_s = 0 if self.delta_s is None else si(self.delta_s)
        points = [(0.0, 0.0), *((si(self.given.P), si(sag)) for sag in self.point_sags)]
        states = []
        for q, (P, sag), D in product((q_1, g), points, self.stiffnesses):
            sags = [support.uniform_sag.si(q - g, p_0, l), sag]
            R = support.elastic_reaction.si(si(self.P_ef), sags, l, delta_s, si(D))
            states.append(self.free._replace(q=q, P=P, R=R))
        return states + self.works


def _extreme(states: list[State], effect: Any) -> State:
    """The first state with the greatest effect; round-off does not part states that are equal."""
    effects = list(map(effect, states))
    return next(state for state, value in zip(states, effects, strict=True) if value >= max(effects) - 1e-4)


def _state_limits(calc: Calculation) -> None:
    calc.assume("The beam is one simply supported span of constant section, and the support cannot pull it down.")
    calc.assume("More permanent load relieves hogging and lifting, so these two need a run with the least `g`.")
    calc.omit("Creep of the beam, which in time moves more of `g` onto the support, and the curtailment of its bars.")
    calc.omit("The own weight, buckling and connections of the support, and whatever it bears on.")
