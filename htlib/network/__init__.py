"""Thermal circuits: temperature is the voltage, and heat rate is the current.

A node is a place with one temperature. It comes into being when an element first names it, and its name may be
text, a number or a tuple.

Examples
--------
>>> chip = Network().source("junction", 40).fix("air", 300)
>>> chip = chip.resistor("junction", "case", 0.25).resistor("case", "air", 0.75)
>>> round(chip.solve().temperature["junction"], 6)
340.0
"""

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, Self

import numpy as np
from numpy.typing import ArrayLike

from htlib._radiative_exchange import black_coefficient
from htlib._shared import checks as check
from htlib._shared.checks import Array, Real
from htlib.network import _steady
from htlib.network._elements import ByNode, Circuit, Drive, Input, Link, Node, Pulse, UnknownName, describe, scalar
from htlib.network._scan import Schedule

if TYPE_CHECKING:
    from matplotlib.axes import Axes

__all__ = ["Network", "Pulse", "Solution", "parallel", "radiation_coefficient", "series"]


def series(*R: ArrayLike) -> Real:
    r"""Resistance of resistances that carry the same heat, one after another, in K/W.

    .. math:: R = \sum_i R_i

    Examples
    --------
    >>> series(0.25, 0.5, 2)
    2.75
    """
    return check.result(_checked_resistances(R).sum(axis=0))


def parallel(*R: ArrayLike) -> Real:
    r"""Resistance of resistances side by side between the same two temperatures, in K/W.

    .. math:: \frac{1}{R} = \sum_i \frac{1}{R_i}

    A resistance may be 0, which shorts the others, or ``inf``, which carries nothing.

    Examples
    --------
    >>> parallel(3, 6)
    2.0
    """
    with np.errstate(divide="ignore", over="ignore"):
        return check.result(1 / (1 / _checked_resistances(R)).sum(axis=0))


def radiation_coefficient(emissivity: ArrayLike, T_surface: ArrayLike, T_surroundings: ArrayLike) -> Real:
    r"""The h that gives the net radiation from a gray surface in large surroundings, in W/(m²·K).

    .. math:: h_\mathrm{rad} = \varepsilon \sigma (T_s^2 + T_\mathrm{sur}^2) (T_s + T_\mathrm{sur})

    It is exact at these two temperatures, and only at these.

    Parameters
    ----------
    emissivity : from 0 to 1
    T_surface, T_surroundings : K

    Examples
    --------
    >>> round(radiation_coefficient(0.9, 333.15, 303.15), 2)
    6.59
    """
    emissivity = check.fraction("emissivity", emissivity)
    T_s, T_sur = check.kelvin("T_surface", T_surface), check.kelvin("T_surroundings", T_surroundings)
    return check.result(emissivity * black_coefficient(T_s, T_sur))


class Solution:
    """A solved network, from `Network.solve` or `Network.simulate`. Later changes to the network leave it as it is.

    Each value is a number in a steady solution, and an array over `times` in a transient.

    Attributes
    ----------
    temperature : K, by node
    times : s, or ``None`` in a steady solution
    """

    def __init__(self, circuit: Circuit, T: Array, flows: Array, times: Array | None, time: float = 0.0) -> None:
        self.temperature: Mapping[Node, Real] = ByNode(
            zip(circuit.nodes, T.tolist() if times is None else T, strict=True)
        )
        self.times = times
        self._circuit, self._T, self._flows, self._time = circuit, T, flows, time

    def __repr__(self) -> str:
        when = "steady" if self.times is None else f"at {self.times.size} times"
        return f"<Solution of {self._circuit.size} nodes, {when}>"

    def heat_rate(self, a: Node, b: Node) -> Real:
        """Heat rate from `a` to `b` through all the elements that join them directly, in W."""
        circuit = self._circuit
        i, j = circuit.index[a], circuit.index[b]
        forward, backward = (circuit.a == i) & (circuit.b == j), (circuit.a == j) & (circuit.b == i)
        if not (forward | backward).any():
            raise ValueError(f"no element joins {a!r} to {b!r} directly")
        return check.result(self._flows[forward].sum(axis=0) - self._flows[backward].sum(axis=0))

    def heat_rate_through(self, name: str) -> Real:
        """Heat rate through the element of this name, from its first node to its second, in W."""
        named = {link.name: i for i, link in enumerate(self._circuit.links) if link.name is not None}
        if name not in named:
            raise UnknownName("element", name, named)
        return check.result(self._flows[named[name]] + 0.0)

    def draw(self, ax: "Axes | None" = None, celsius: bool = True) -> None:
        """Draw a steady solution as `Network.draw` does, with each temperature and heat rate."""
        if self.times is not None:
            raise ValueError("only a steady solution can be drawn: plot temperature[node] against times instead")
        from htlib.network._drawing import Solved, draw

        power = [each.at(self._time) for each in self._circuit.inputs if not each.is_temperature]
        draw(self._circuit, ax, Solved(self._T, self._flows, power, celsius))


class Network:
    """A thermal circuit. Each method that adds to it returns the network, so calls can be chained."""

    def __init__(self) -> None:
        self._nodes: dict[Node, None] = {}
        self._links: list[Link] = []
        self._names: set[str] = set()
        self._fixed: dict[Node, Input] = {}
        self._sources: list[Input] = []
        self._capacities: dict[Node, float] = {}

    def __repr__(self) -> str:
        return f"<Network of {len(self._nodes)} nodes and {len(self._links)} links>"

    def fix(self, node: Node, T: Drive) -> Self:
        """Hold a node at `T`, in K: a number or a function of time. Fixing it again replaces the value.

        Whatever holds it supplies or removes any heat, so a source or a capacitor there changes nothing.
        """
        T = T if callable(T) else scalar(check.kelvin, f"node {node!r}: T", T)
        self._add_nodes(node)
        self._fixed[node] = Input(node, T, is_temperature=True)
        return self

    def source(self, node: Node, power: Drive) -> Self:
        """Put `power` into a node, in W: a number or a function of time. Sources at one node add up."""
        power = power if callable(power) else scalar(check.finite, f"node {node!r}: power", power)
        self._add_nodes(node)
        self._sources.append(Input(node, power, is_temperature=False))
        return self

    def capacitor(self, node: Node, C: float) -> Self:
        """Give a node the heat capacity `C` = mc, in J/K. Capacities at one node add up."""
        C = scalar(check.non_negative, f"node {node!r}: C", C)
        self._add_nodes(node)
        self._capacities[node] = self._capacities.get(node, 0) + C
        return self

    def resistor(self, a: Node, b: Node, R: float, name: str | None = None) -> Self:
        """Join two nodes by a resistance `R` above 0, in K/W, which carries (T_a − T_b) / R."""
        label = f"{describe('resistor', a, b, name)}: R"
        R = scalar(check.positive, label, R)
        if R < 1e-300:
            raise ValueError(f"{label} = {R:g} is too small to compute with: make the two nodes one")
        return self._add_link(Link("resistor", a, b, R, name))

    def radiation(self, a: Node, b: Node, emissivity: float, area: float, name: str | None = None) -> Self:
        """Join two nodes by radiation, which carries εσA (T_a⁴ − T_b⁴), with `area` in m².

        That is a gray surface in large surroundings. For other shapes, give the effective emissivity.
        """
        label = describe("radiation", a, b, name)
        emissivity = scalar(check.fraction, f"{label}: emissivity", emissivity)
        area = scalar(check.positive, f"{label}: area", area)
        return self._add_link(Link("radiation", a, b, emissivity * area, name))

    def conductance(self, a: Node, b: Node, G: Callable[[float, float], Real], name: str | None = None) -> Self:
        """Join two nodes by a conductance that depends on temperature, which carries G(T_a, T_b) (T_a − T_b).

        `G` takes kelvin and gives W/K, 0 or more: hA, for natural convection. The solvers call it at trial
        temperatures, where it may warn unheard or raise ValueError. Warnings at the answer are passed on.

        Examples
        --------
        >>> plate = Network().source("plate", 32).fix("air", 300)
        >>> plate = plate.conductance("plate", "air", lambda T_a, T_b: abs(T_a - T_b) ** 0.25)
        >>> round(plate.solve().temperature["plate"], 6)
        316.0
        """
        if not callable(G):
            raise ValueError(
                f"{describe('conductance', a, b, name)}: G = {G!r:.60} must be a function of (T_a, T_b). "
                "For a constant, use a resistor of 1 / G"
            )
        return self._add_link(Link("conductance", a, b, G, name))

    def solve(self, time: float = 0) -> Solution:
        """The steady state, with any function of time held at its value at `time`, in s.

        It needs no starting guess, and energy balances to 1e-9 of the largest heat rate or ValueError names the
        node that does not. Where a conductance allows several steady states, as in boiling, this is one of them.
        """
        circuit, time = self._circuit(), scalar(check.finite, "time", time)
        state = _steady.solve(circuit, time)
        return Solution(circuit, np.maximum(state.T, 0), state.flows, None, time)

    def simulate(
        self,
        times: ArrayLike,
        T_initial: float | Mapping[Node, float],
        *,
        breakpoints: ArrayLike = (),
        max_step: float | None = None,
    ) -> Solution:
        """Temperatures and heat rates at each of `times`, starting from `T_initial` at the first of them.

        A node with no capacitor follows its neighbours at once, from the start. The integrator chooses its own
        steps, so accuracy does not depend on the spacing of `times`.

        A `Pulse` is never missed. Any other function of time is searched for jumps and bumps at 20 000 points, and
        at 8 or more between any two outputs. An event that falls between those points goes unseen, unless
        `breakpoints` or `max_step` gives it away.

        Parameters
        ----------
        times : s, increasing
        T_initial : K, for the nodes with a capacitor: one number, or a mapping such as ``solve().temperature``
        breakpoints : s, the times at which a function of time jumps or peaks
        max_step : s, at most the length of the shortest event

        Examples
        --------
        >>> block = Network().capacitor("block", 50).resistor("block", "air", 2).fix("air", 300)
        >>> block.simulate([0, 100, 200], T_initial=400).temperature["block"].round(2)
        array([400.  , 336.79, 313.53])
        """
        from htlib.network._transient import simulate  # scipy's integrators are slow to load

        circuit, schedule = self._circuit(), Schedule.checked(times, breakpoints, max_step)
        return Solution(circuit, *simulate(circuit, schedule, T_initial), schedule.times)

    def to_spice(
        self,
        times: ArrayLike | None = None,
        T_initial: float | Mapping[Node, float] | None = None,
        *,
        breakpoints: ArrayLike = (),
        max_step: float | None = None,
    ) -> str:
        """A netlist for which ``ngspice -b FILE`` prints the temperatures, in K.

        With no arguments it gives the steady state at time 0, and with those of `simulate` the transient. The nodes
        are n1, n2, … in the order they were first named, and comments give their own names. A function of time
        other than a `Pulse` becomes a table of its values. A `conductance` cannot be exported.

        Examples
        --------
        >>> print(Network().source("chip", 5).resistor("chip", "air", 2).fix("air", 300).to_spice())
        Thermal circuit: volts are K, amperes W, ohms K/W and farads J/K
        * n1 = 'chip'
        * n2 = 'air'
        V1 n2 0 300
        I2 0 n1 5
        R1 n1 n2 2
        .options reltol=1e-7
        .control
        set numdgt=10
        op
        print allv
        quit
        .endc
        .end
        <BLANKLINE>
        """
        from htlib.network import _spice

        if times is None and T_initial is None:
            return _spice.operating_point(self._circuit())
        if times is None or T_initial is None:
            raise ValueError("give both times and T_initial for a transient, or neither for the steady state")
        return _spice.transient(self._circuit(), Schedule.checked(times, breakpoints, max_step), T_initial)

    def draw(self, ax: "Axes | None" = None) -> None:
        """Draw the circuit on matplotlib axes, or on a new pyplot figure, with heat flowing mostly to the right.

        A fixed node is an open dot with its name in bold, and an arrow across a resistor marks one that depends on
        temperature. Text is never under 10 points: if the axes are too small, ValueError gives the size needed.
        The limit is 30 links and sources.
        """
        from htlib.network._drawing import draw

        draw(self._circuit(), ax, None)

    def _add_nodes(self, *nodes: Node) -> None:
        self._nodes.update(_as_keys(*nodes))

    def _add_link(self, link: Link) -> Self:
        if link.name is not None and not isinstance(link.name, str):
            raise ValueError(f"{link}: its name must be text")
        if link.name in self._names:
            raise ValueError(f"{link}: another element is already called {link.name!r}")
        if len(_as_keys(link.a, link.b)) == 1:
            raise ValueError(f"{link} must join two different nodes")
        self._add_nodes(link.a, link.b)
        self._links.append(link)
        if link.name is not None:
            self._names.add(link.name)
        return self

    def _circuit(self) -> Circuit:
        return Circuit(self._nodes, self._links, [*self._fixed.values(), *self._sources], self._capacities)


def _as_keys(*nodes: Node) -> dict[Node, None]:
    try:
        return dict.fromkeys(nodes)
    except TypeError:
        given = " and ".join(f"{node!r:.60}" for node in nodes)
        raise ValueError(f"a node's name must be text, a number or a tuple: got {given}") from None


def _checked_resistances(R: tuple[Any, ...]) -> Array:
    if not R:
        raise ValueError("give at least one resistance")
    checked = [check.non_negative(f"R[{i}]", each, infinite=True) for i, each in enumerate(R)]
    if len(checked) == 1 and checked[0].size > 1:
        raise ValueError(
            f"R = {R[0]!r:.60} is one list, which leaves nothing to combine: give each resistance as an argument "
            "of its own, as in (3, 6) or (*resistances)"
        )
    return np.array(np.broadcast_arrays(*checked))
