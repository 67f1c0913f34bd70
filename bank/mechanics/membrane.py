"""Prandtl's membrane analogy: from a membrane's shape to the torsion of a bar of that outline.

p: Pressure under the membrane.
S: Tension in the membrane, per length.
G: Shear modulus of the bar.
twist: The bar's twist per length.
"""

from bank.mechanics.checks import require_not_negative, require_positive
from bank.mechanics.values import Value


def membrane_torsion_constant(V: Value, p: Value, S: Value) -> Value:
    """Torsion constant of the bar whose membrane encloses the volume `V`."""
    require_positive(V=V, p=p, S=S)
    return 4 * S * V / p


def membrane_torque(V: Value, p: Value, S: Value, G: Value, twist: Value) -> Value:
    """Torque in the bar whose membrane encloses the volume `V`."""
    require_positive(G=G)
    return G * twist * membrane_torsion_constant(V, p, S)


def membrane_stress(slope: Value, p: Value, S: Value, G: Value, twist: Value) -> Value:
    """Shear stress in the bar where its membrane's steepest `slope` is as given."""
    require_not_negative(slope=slope)
    require_positive(p=p, S=S, G=G)
    return 2 * G * twist * S * slope / p
