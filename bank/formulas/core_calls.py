"""The functions of the mechanics core that a template can call, with their units.

Names and the order of arguments are part of the template format: add entries, never change them.
"""

from bank.formulas.calls import CoreCall
from bank.mechanics import cells, rod_assemblies, round_sections, shafts, thermal

_RODS = "L: [m], A: [m^2], E: [Pa], alpha: [1/K], delta_T: [K]"
_CELLS = "A: [m^2], s: [m], t: [m], G: [Pa], left: [1], right: [1]"

_ROUND_SECTIONS = (
    CoreCall(round_sections.circle_area, "d: m", "m^2", "pi * d^2 / 4"),
    CoreCall(round_sections.tube_area, "d_o: m, d_i: m", "m^2", "pi * (d_o^2 - d_i^2) / 4"),
    CoreCall(round_sections.polar_moment, "d: m", "m^4", "pi * d^4 / 32"),
    CoreCall(
        round_sections.tube_polar_moment, "d_o: m, d_i: m", "m^4", "pi * (d_o^4 - d_i^4) / 32"
    ),
    CoreCall(round_sections.polar_modulus, "d: m", "m^3", "pi * d^3 / 16"),
    CoreCall(
        round_sections.tube_polar_modulus,
        "d_o: m, d_i: m",
        "m^3",
        "pi * (d_o^4 - d_i^4) / (16 * d_o)",
    ),
    CoreCall(round_sections.thin_tube_polar_moment, "r: m, t: m", "m^4", "2 * pi * r^3 * t"),
)

_SHAFTS = (
    CoreCall(shafts.torque_from_power, "P: W, omega: rad/s", "N*m", "P / omega"),
    CoreCall(shafts.power_from_torque, "T: N*m, omega: rad/s", "W", "T * omega"),
    CoreCall(shafts.torsion_stress, "T: N*m, r: m, J: m^4", "Pa", "T * r / J"),
    CoreCall(shafts.shaft_stress, "T: N*m, d: m", "Pa", "16 * T / (pi * d^3)"),
    CoreCall(
        shafts.tube_stress, "T: N*m, d_o: m, d_i: m", "Pa", "16 * T * d_o / (pi * (d_o^4 - d_i^4))"
    ),
    CoreCall(shafts.twist_rate, "T: N*m, G: Pa, J: m^4", "rad/m", "T / (G * J)"),
    CoreCall(shafts.twist_angle, "T: N*m, L: m, G: Pa, J: m^4", "1", "T * L / (G * J)"),
    CoreCall(shafts.torsional_stiffness, "G: Pa, J: m^4, L: m", "N*m/rad", "G * J / L"),
    CoreCall(shafts.torque_for_stress, "tau: Pa, d: m", "N*m", "pi * tau * d^3 / 16"),
    CoreCall(shafts.torque_for_twist, "theta: 1, L: m, G: Pa, J: m^4", "N*m", "G * J * theta / L"),
    CoreCall(shafts.diameter_for_stress, "T: N*m, tau: Pa", "m", "cbrt(16 * abs(T) / (pi * tau))"),
    CoreCall(
        shafts.diameter_for_twist,
        "T: N*m, L: m, G: Pa, theta: 1",
        "m",
        "(32 * abs(T) * L / (pi * G * theta))^(1/4)",
    ),
    CoreCall(shafts.equal_strength_diameter, "d: m, k: 1", "m", "d / cbrt(1 - k^4)"),
    CoreCall(shafts.equal_stiffness_bore, "d: m, G_ratio: 1", "m", "d * (1 - 1 / G_ratio)^(1/4)"),
    CoreCall(shafts.equal_weight_strength_ratio, "k: 1", "1", "(1 + k^2) / sqrt(1 - k^2)"),
)

_THERMAL = (
    CoreCall(thermal.thermal_strain, "alpha: 1/K, delta_T: K", "1", "alpha * delta_T"),
    CoreCall(thermal.thermal_expansion, "alpha: 1/K, delta_T: K, L: m", "m", "alpha * delta_T * L"),
    CoreCall(
        thermal.restrained_stress, "E: Pa, alpha: 1/K, delta_T: K", "Pa", "-E * alpha * delta_T"
    ),
    CoreCall(
        thermal.stress_after_gap,
        "E: Pa, delta: m, gap: m, L: m",
        "Pa",
        "-E * max(delta - gap, 0 [mm]) / L",
    ),
)

_ROD_ASSEMBLIES = (
    CoreCall(rod_assemblies.free_rod_movement, f"i: 1, P: [N], {_RODS}", "m", latex="u"),
    CoreCall(
        rod_assemblies.series_rod_stress,
        f"i: 1, P: [N], {_RODS}, wall_yield: m",
        "Pa",
        latex=r"\sigma",
    ),
    CoreCall(
        rod_assemblies.gap_rod_stress, f"i: 1, P: [N], {_RODS}, gap: m", "Pa", latex=r"\sigma"
    ),
    CoreCall(rod_assemblies.parallel_rod_stress, f"i: 1, P: N, {_RODS}", "Pa", latex=r"\sigma"),
    CoreCall(rod_assemblies.parallel_rod_movement, f"P: N, {_RODS}", "m", latex=r"\delta"),
    CoreCall(
        rod_assemblies.lever_rod_stress, f"i: 1, M: N*m, x: [m], {_RODS}", "Pa", latex=r"\sigma"
    ),
    CoreCall(rod_assemblies.lever_rotation, f"M: N*m, x: [m], {_RODS}", "1", latex=r"\theta"),
)

_CELL_SECTIONS = (
    CoreCall(cells.cell_flow, f"i: 1, T: N*m, {_CELLS}", "N/m", latex="q"),
    CoreCall(cells.cell_wall_stress, f"i: 1, T: N*m, {_CELLS}", "Pa", latex=r"\tau"),
    CoreCall(cells.cell_peak_stress, f"T: N*m, {_CELLS}", "Pa", latex=r"\tau_{\max}"),
    CoreCall(cells.cell_twist_rate, f"T: N*m, {_CELLS}", "rad/m", latex=r"\theta'"),
    CoreCall(
        cells.cell_torsion_constant,
        "A: [m^2], s: [m], t: [m], left: [1], right: [1]",
        "m^4",
        latex="J",
    ),
)

CORE_CALLS: tuple[CoreCall, ...] = (
    *_THERMAL,
    *_ROD_ASSEMBLIES,
    *_ROUND_SECTIONS,
    *_SHAFTS,
    *_CELL_SECTIONS,
)
