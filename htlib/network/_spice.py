"""A circuit as a netlist for ngspice: volts stand for kelvin, and amperes for watts."""

from collections.abc import Mapping

import numpy as np

from htlib._shared.checks import Array
from htlib.network._elements import Circuit, Input, Node, Pulse
from htlib.network._scan import Schedule, scan
from htlib.network._transient import initial_temperatures, stores_heat

_TITLE = "Thermal circuit: volts are K, amperes W, ohms K/W and farads J/K"
# SPICE has no jumps. Each becomes a ramp that ends on time, and takes this share of the shortest pulse or pause.
_RAMP = 1e-5


def operating_point(circuit: Circuit) -> str:
    circuit.require_paths(circuit.fixed, "a fixed temperature")
    lines = _element_lines(circuit, [_number(each.at(0.0)) for each in circuit.inputs])
    lines += _nodeset_lines(circuit, ~circuit.fixed)
    return _netlist(circuit, [*lines, ".options reltol=1e-7"], ["op", "print allv" if circuit.size > 1 else "print n1"])


def transient(circuit: Circuit, schedule: Schedule, T_initial: float | Mapping[Node, float]) -> str:
    starts = initial_temperatures(circuit, T_initial)
    elapsed = schedule.times - schedule.times[0]
    waves = [_waveform(each, schedule) for each in circuit.inputs]
    lines = _element_lines(circuit, [text for text, _ in waves])
    stores = stores_heat(circuit)
    lines += [f".ic v(n{i + 1})={_number(T)}" for i, T in zip(np.flatnonzero(stores), starts, strict=True)]
    lines += _nodeset_lines(circuit, ~circuit.fixed & ~stores)

    step = min(elapsed[-1] / 5000, schedule.max_step)
    finest = min(step, np.diff(elapsed).min(), *(ramp for _, ramp in waves))
    lines.append(f".options reltol=1e-9 trtol=1 chgtol=1e-6 method=gear minbreak={finest / 100:.3g}")
    names = [f"n{i + 1}" for i in range(circuit.size)]
    commands = [f"tran {_number(np.diff(elapsed).min())} {_number(elapsed[-1])} 0 {step:.6g}"]
    if np.allclose(np.diff(elapsed), elapsed[1], rtol=1e-9, atol=0):
        commands.append("linearize")
    else:
        lines.append("* The clock makes SPICE take a step at each output time")
        lines.append(f"Vclock clock 0 {_piecewise_linear(elapsed, np.zeros(elapsed.size))}")
        commands += ["setplot new", f"let time = vector({elapsed.size})"]
        commands += [f"let time[{i}] = {_number(time)}" for i, time in enumerate(elapsed)]
        commands += ["setscale time", *(f"let {name} = interpolate(tran1.{name})" for name in names)]
    if schedule.times[0]:
        commands.append(f"let time = time + ({_number(schedule.times[0])})")
    commands += ["set nobreak", "set noprintscale", f"set width={16 * min(len(names), 8) + 32}"]
    commands += [f"print col time {' '.join(names[i : i + 8])}" for i in range(0, len(names), 8)]
    return _netlist(circuit, lines, commands)


def _netlist(circuit: Circuit, lines: list[str], commands: list[str]) -> str:
    key = [f"* n{i + 1} = {_safe_comment(node)}" for i, node in enumerate(circuit.nodes)]
    return "\n".join([_TITLE, *key, *lines, ".control", "set numdgt=10", *commands, "quit", ".endc", ".end", ""])


def _element_lines(circuit: Circuit, waveforms: list[str]) -> list[str]:
    lines = []
    for number, (each, waveform) in enumerate(zip(circuit.inputs, waveforms, strict=True), 1):
        node = f"n{circuit.index[each.node] + 1}"
        lines.append(f"V{number} {node} 0 {waveform}" if each.is_temperature else f"I{number} 0 {node} {waveform}")
    for i, link in enumerate(circuit.links):
        a, b = f"n{circuit.a[i] + 1}", f"n{circuit.b[i] + 1}"
        if link.kind == "conductance":
            raise ValueError(f"the {link} is a Python function, which SPICE cannot run: put a resistor in its place")
        note = "" if link.name is None else f" ; {_safe_comment(link.name)}"
        if link.kind == "resistor":
            lines.append(f"R{i + 1} {a} {b} {_number(link.value)}{note}")
        else:
            # pwr keeps the sign, so −T is not a second solution.
            law = f"{_number(circuit.radiative_part[i])}*(pwr(v({a}),4)-pwr(v({b}),4))"
            lines.append(f"B{i + 1} {a} {b} I={law}{note}")
    return lines + [f"C{i + 1} n{i + 1} 0 {_number(circuit.capacity[i])}" for i in np.flatnonzero(stores_heat(circuit))]


def _nodeset_lines(circuit: Circuit, unknown: np.ndarray) -> list[str]:
    """SPICE would start from 0 K, where radiation has no slope."""
    return [f".nodeset v(n{i + 1})=300" for i in np.flatnonzero(unknown & circuit.radiates)]


def _waveform(each: Input, schedule: Schedule) -> tuple[str, float]:
    """A source's value in SPICE's words, and the length of its ramps."""
    begin, end = schedule.times[[0, -1]].tolist()
    if not callable(each.drive):
        return _number(each.drive), np.inf
    if isinstance(each.drive, Pulse):
        t, jumps = np.array([begin, end]), each.drive.edges(begin, end)
        values = np.array([each.at(begin), each.at(end)])
    else:
        found = scan(each, schedule)
        t, values, jumps = found.times, found.values, found.jumps
    instant = 1e-12 * (end - begin)
    if jumps.size and jumps[0] < begin + 100 * instant and not isinstance(each.drive, Pulse):
        values[0], jumps = each.at(float(jumps[0])), jumps[1:]  # as in `t > 0`, which jumps just after the start
    shortest = np.diff(jumps, prepend=begin).min(initial=end - begin)
    if shortest < 100 * instant:
        raise ValueError(f"{each} has a pulse or pause of {shortest:.3g} s, too short for SPICE in so long a run")
    ramp = max(_RAMP * shortest, instant)

    if isinstance(each.drive, Pulse) and each.drive.period and jumps.size > 2:
        timing = [jumps[0] - begin - ramp, ramp, ramp, jumps[1] - jumps[0] - ramp, each.drive.period]
        return f"PULSE({' '.join(map(_number, [values[0], each.at(float(jumps[0])), *timing]))})", ramp
    next_jump = np.append(jumps, np.inf)[np.searchsorted(jumps, t - ramp)]
    clear = next_jump > t + 2 * ramp
    corners = np.concatenate([jumps - ramp, jumps])
    t = np.append(t[clear], corners)
    values = np.append(values[clear], [each.at(time) for time in corners.tolist()])
    order = np.argsort(t)
    t, values = _thinned(t[order], values[order])
    return _piecewise_linear(t - begin, values), ramp


def _thinned(t: Array, values: Array) -> tuple[Array, Array]:
    """Few enough points that straight lines between them miss the rest by a millionth of the range at most."""
    keep = np.zeros(t.size, dtype=bool)
    keep[[0, -1]] = True
    tolerance, spans = 1e-6 * np.ptp(values), [(0, t.size - 1)]
    while spans:
        first, last = spans.pop()
        misses = abs(values[first:last] - np.interp(t[first:last], t[[first, last]], values[[first, last]]))
        if misses.max() > tolerance:
            worst = first + int(np.argmax(misses))
            keep[worst] = True
            spans += [(first, worst), (worst, last)]
    return t[keep], values[keep]


def _piecewise_linear(t: Array, values: Array) -> str:
    pairs = [f"{_number(time)} {_number(value)}" for time, value in zip(t, values, strict=True)]
    return "PWL(" + "\n+ ".join("  ".join(pairs[i : i + 3]) for i in range(0, len(pairs), 3)) + ")"


def _number(value: float) -> str:
    return f"{value:.15g}"


def _safe_comment(name: object) -> str:
    """A name on one line of ASCII, so that none of it can be read as a command."""
    text = ascii(name)
    text = text if len(text) <= 200 else text[:200] + "..."
    if text.rstrip().endswith("\\"):
        text += "."  # two backslashes at the end of a line would join the next one to it
    return "".join(c if c.isprintable() else f"\\x{ord(c):02x}" for c in text)
