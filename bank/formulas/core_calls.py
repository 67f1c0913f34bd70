"""The functions of the mechanics core that a template can call, with their units.

Names and the order of arguments are part of the template format: add entries, never change them.
"""

from bank.formulas.calls import CoreCall
from bank.mechanics import (
    axial,
    cells,
    elastic_constants,
    ellipse,
    membrane,
    open_sections,
    outlines,
    quadrature,
    rectangle,
    rod_assemblies,
    round_sections,
    shaft_assemblies,
    shafts,
    springs,
    tensors,
    thermal,
    thin_tubes,
    vessels,
)

_RODS = "L: [m], A: [m^2], E: [Pa], alpha: [1/K], delta_T: [K]"
_SHAFT_LISTS = "L: [m], G: [Pa], J: [m^4]"
_OUTLINE = "x: [m], y: [m], sweep: [1]"
_MATERIAL = "E: Pa, nu: 1"
_STRESSES = "sigma_x: Pa, sigma_y: Pa, sigma_z: Pa"
_TAPER = "P: N, L: m, E: Pa, d_1: m, d_2: m"
_VESSEL = "p: Pa, d: m, t: m"
_CELLS = "A: [m^2], s: [m], t: [m], G: [Pa], left: [1], right: [1]"

_ELASTIC_CONSTANTS = (
    CoreCall(elastic_constants.shear_modulus, _MATERIAL, "Pa", "E / (2 * (1 + nu))"),
    CoreCall(elastic_constants.bulk_modulus, _MATERIAL, "Pa", "E / (3 * (1 - 2 * nu))"),
    CoreCall(elastic_constants.youngs_modulus, "G: Pa, nu: 1", "Pa", "2 * G * (1 + nu)"),
    CoreCall(
        elastic_constants.youngs_from_bulk_and_shear,
        "K: Pa, G: Pa",
        "Pa",
        "9 * K * G / (3 * K + G)",
    ),
    CoreCall(elastic_constants.poisson_from_moduli, "E: Pa, G: Pa", "1", "E / (2 * G) - 1"),
    CoreCall(
        elastic_constants.poisson_from_strains,
        "epsilon_lateral: 1, epsilon_axial: 1",
        "1",
        "-epsilon_lateral / epsilon_axial",
    ),
)

_AXIAL = (
    CoreCall(axial.axial_stress, "P: N, A: m^2", "Pa", "P / A"),
    CoreCall(axial.axial_extension, "P: N, L: m, A: m^2, E: Pa", "m", "P * L / (A * E)"),
    CoreCall(axial.axial_stiffness, "A: m^2, E: Pa, L: m", "N/m", "A * E / L"),
    CoreCall(axial.lateral_strain, "nu: 1, epsilon: 1", "1", "-nu * epsilon"),
    CoreCall(axial.tapered_extension, _TAPER, "m", "4 * P * L / (pi * E * d_1 * d_2)"),
    CoreCall(
        axial.triaxial_strain,
        f"{_STRESSES}, {_MATERIAL}",
        "1",
        "(sigma_x - nu * (sigma_y + sigma_z)) / E",
    ),
    CoreCall(
        axial.volumetric_strain,
        f"{_STRESSES}, {_MATERIAL}",
        "1",
        "(1 - 2 * nu) * (sigma_x + sigma_y + sigma_z) / E",
    ),
)

_TENSORS = (
    CoreCall(tensors.plane_traction, "i: 1, sigma: [Pa], n: [1]", "Pa", latex="t"),
    CoreCall(tensors.plane_normal_stress, "sigma: [Pa], n: [1]", "Pa", latex=r"\sigma_n"),
    CoreCall(tensors.plane_shear_stress, "sigma: [Pa], n: [1]", "Pa", latex=r"\tau_n"),
    CoreCall(tensors.principal_stress, "i: 1, sigma: [Pa]", "Pa", latex=r"\sigma"),
    CoreCall(tensors.principal_strain, "i: 1, epsilon: [1]", "1", latex=r"\varepsilon"),
    CoreCall(tensors.hooke_strain, f"i: 1, sigma: [Pa], {_MATERIAL}", "1", latex=r"\varepsilon"),
    CoreCall(tensors.hooke_volume_strain, f"sigma: [Pa], {_MATERIAL}", "1", latex=r"\varepsilon_V"),
    CoreCall(tensors.hooke_stress, f"i: 1, epsilon: [1], {_MATERIAL}", "Pa", latex=r"\sigma"),
    CoreCall(
        tensors.displacement_strain,
        "i: 1, point: [1], axis: [1], c: [1], p_x: [1], p_y: [1], p_z: [1]",
        "1",
        latex=r"\varepsilon",
    ),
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
        "-E * max(delta - gap, 0) / L",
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

_SHAFT_ASSEMBLIES = (
    CoreCall(
        shaft_assemblies.free_shaft_torque, f"i: 1, T: [N*m], {_SHAFT_LISTS}", "N*m", latex="T"
    ),
    CoreCall(
        shaft_assemblies.free_shaft_rotation,
        f"i: 1, T: [N*m], {_SHAFT_LISTS}",
        "1",
        latex=r"\theta",
    ),
    CoreCall(
        shaft_assemblies.fixed_shaft_torque,
        f"i: 1, T: [N*m], {_SHAFT_LISTS}, theta_end: 1",
        "N*m",
        latex="T",
    ),
    CoreCall(
        shaft_assemblies.fixed_shaft_rotation,
        f"i: 1, T: [N*m], {_SHAFT_LISTS}, theta_end: 1",
        "1",
        latex=r"\theta",
    ),
    CoreCall(
        shaft_assemblies.parallel_shaft_torque,
        f"i: 1, T: N*m, {_SHAFT_LISTS}, theta_0: [1]",
        "N*m",
        latex="T",
    ),
    CoreCall(
        shaft_assemblies.parallel_shaft_rotation,
        f"T: N*m, {_SHAFT_LISTS}, theta_0: [1]",
        "1",
        latex=r"\theta",
    ),
)

_THIN_TUBES = (
    CoreCall(thin_tubes.bredt_flow, "T: N*m, A: m^2", "N/m", "T / (2 * A)"),
    CoreCall(thin_tubes.wall_stress, "q: N/m, t: m", "Pa", "q / t"),
    CoreCall(thin_tubes.bredt_stress, "T: N*m, A: m^2, t: m", "Pa", "T / (2 * A * t)"),
    CoreCall(thin_tubes.bredt_torque, "tau: Pa, A: m^2, t: m", "N*m", "2 * A * t * tau"),
    CoreCall(thin_tubes.bredt_torsion_constant, "A: m^2, a: 1", "m^4", "4 * A^2 / a"),
    CoreCall(
        thin_tubes.bredt_twist_rate, "T: N*m, A: m^2, a: 1, G: Pa", "rad/m", "T * a / (4 * A^2 * G)"
    ),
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

_OUTLINES = (
    CoreCall(outlines.outline_area, _OUTLINE, "m^2", latex="A"),
    CoreCall(outlines.outline_wall_length, f"i: 1, {_OUTLINE}", "m", latex="s"),
)

_SOLID_SECTIONS = (
    CoreCall(ellipse.ellipse_torsion_constant, "a: m, b: m", "m^4", "pi * a^3 * b^3 / (a^2 + b^2)"),
    CoreCall(
        ellipse.ellipse_peak_stress, "T: N*m, a: m, b: m", "Pa", "2 * T / (pi * a * b * min(a, b))"
    ),
    CoreCall(rectangle.rectangle_alpha, "b: m, h: m", "1", latex=r"\alpha"),
    CoreCall(rectangle.rectangle_beta, "b: m, h: m", "1", latex=r"\beta"),
    CoreCall(rectangle.rectangle_torsion_constant, "b: m, h: m", "m^4", latex="J"),
    CoreCall(rectangle.rectangle_peak_stress, "T: N*m, b: m, h: m", "Pa", latex=r"\tau_{\max}"),
)

_OPEN_SECTIONS = (
    CoreCall(open_sections.strip_torsion_constant, "b: m, t: m", "m^4", "b * t^3 / 3"),
    CoreCall(open_sections.strip_stress, "T: N*m, b: m, t: m", "Pa", "3 * T / (b * t^2)"),
    CoreCall(open_sections.open_section_constant, "b: [m], t: [m]", "m^4", latex="J"),
    CoreCall(open_sections.open_section_stress, "T: N*m, t: m, J: m^4", "Pa", "T * t / J"),
    CoreCall(
        open_sections.i_section_constant,
        "b: m, t_flange: m, h_web: m, t_web: m",
        "m^4",
        "(2 * b * t_flange^3 + h_web * t_web^3) / 3",
    ),
    CoreCall(open_sections.slit_tube_constant, "r: m, t: m", "m^4", "2 * pi * r * t^3 / 3"),
)

_MEMBRANE = (
    CoreCall(membrane.membrane_torsion_constant, "V: m^3, p: Pa, S: N/m", "m^4", "4 * S * V / p"),
    CoreCall(
        membrane.membrane_torque,
        "V: m^3, p: Pa, S: N/m, G: Pa, twist: rad/m",
        "N*m",
        "4 * G * twist * S * V / p",
    ),
    CoreCall(
        membrane.membrane_stress,
        "slope: 1, p: Pa, S: N/m, G: Pa, twist: rad/m",
        "Pa",
        "2 * G * twist * S * slope / p",
    ),
)

_VESSELS = (
    CoreCall(vessels.hoop_stress, _VESSEL, "Pa", "p * d / (2 * t)"),
    CoreCall(vessels.longitudinal_stress, _VESSEL, "Pa", "p * d / (4 * t)"),
    CoreCall(vessels.sphere_stress, _VESSEL, "Pa", "p * d / (4 * t)"),
    CoreCall(
        vessels.cylinder_diameter_change,
        f"{_VESSEL}, {_MATERIAL}",
        "m",
        "p * d^2 * (2 - nu) / (4 * t * E)",
    ),
    CoreCall(
        vessels.cylinder_length_change,
        f"{_VESSEL}, L: m, {_MATERIAL}",
        "m",
        "p * d * L * (1 - 2 * nu) / (4 * t * E)",
    ),
    CoreCall(
        vessels.cylinder_volume_change,
        f"{_VESSEL}, L: m, {_MATERIAL}",
        "m^3",
        "pi * p * d^3 * L * (5 - 4 * nu) / (16 * t * E)",
    ),
    CoreCall(
        vessels.sphere_diameter_change,
        f"{_VESSEL}, {_MATERIAL}",
        "m",
        "p * d^2 * (1 - nu) / (4 * t * E)",
    ),
    CoreCall(
        vessels.sphere_volume_change,
        f"{_VESSEL}, {_MATERIAL}",
        "m^3",
        "pi * p * d^4 * (1 - nu) / (8 * t * E)",
    ),
    CoreCall(vessels.matched_end_thickness_ratio, "nu: 1", "1", "(2 - nu) / (1 - nu)"),
    CoreCall(
        vessels.shell_stress, "i: 1, p: Pa, r: m, curvature: 1/m, t: m", "Pa", latex=r"\sigma"
    ),
)

_SPRINGS = (
    CoreCall(springs.spring_stress, "P: N, D: m, d: m", "Pa", "8 * P * D / (pi * d^3)"),
    CoreCall(springs.spring_stiffness, "D: m, d: m, n: 1, G: Pa", "N/m", "G * d^4 / (8 * D^3 * n)"),
    CoreCall(
        springs.spring_deflection,
        "P: N, D: m, d: m, n: 1, G: Pa",
        "m",
        "8 * P * D^3 * n / (G * d^4)",
    ),
)

_QUADRATURE = (
    CoreCall(quadrature.integrated_taper_extension, _TAPER, "m", latex=r"\delta"),
    CoreCall(quadrature.integrated_polar_moment, "d_o: m, d_i: m", "m^4", latex="J"),
    CoreCall(quadrature.integrated_shaft_torque, "tau: Pa, d_o: m, d_i: m", "N*m", latex="T"),
    CoreCall(quadrature.integrated_ellipse_constant, "a: m, b: m", "m^4", latex="J"),
    CoreCall(
        quadrature.integrated_ellipse_stress, "T: N*m, a: m, b: m", "Pa", latex=r"\tau_{\max}"
    ),
    CoreCall(quadrature.integrated_open_constant, "b: [m], t: [m]", "m^4", latex="J"),
    CoreCall(
        quadrature.integrated_open_stress, "T: N*m, b: [m], t: [m]", "Pa", latex=r"\tau_{\max}"
    ),
)

CORE_CALLS: tuple[CoreCall, ...] = (
    *_ELASTIC_CONSTANTS,
    *_AXIAL,
    *_TENSORS,
    *_THERMAL,
    *_ROD_ASSEMBLIES,
    *_ROUND_SECTIONS,
    *_SHAFTS,
    *_SHAFT_ASSEMBLIES,
    *_THIN_TUBES,
    *_CELL_SECTIONS,
    *_OUTLINES,
    *_SOLID_SECTIONS,
    *_OPEN_SECTIONS,
    *_MEMBRANE,
    *_VESSELS,
    *_SPRINGS,
    *_QUADRATURE,
)
