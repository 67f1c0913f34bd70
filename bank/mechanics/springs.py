"""Close-coiled helical springs under axial load, by the torsion of the wire alone.

D: Mean diameter of the coils.
d: Diameter of the wire.
n: Number of active coils.
G: Shear modulus.
"""

from bank.mechanics.checks import require, require_positive
from bank.mechanics.shafts import shaft_stress
from bank.mechanics.values import Value


def spring_stress(P: Value, D: Value, d: Value) -> Value:
    """Shear stress at the surface of the wire under the load `P`."""
    _require_coil(D, d)
    return shaft_stress(P * D / 2, d)


def spring_stiffness(D: Value, d: Value, n: Value, G: Value) -> Value:
    """Load per extension of a spring."""
    _require_coil(D, d)
    require_positive(n=n, G=G)
    return G * d**4 / (8 * D**3 * n)


def spring_deflection(P: Value, D: Value, d: Value, n: Value, G: Value) -> Value:
    """Extension of a spring under the load `P`."""
    return P / spring_stiffness(D, d, n, G)


def _require_coil(D: Value, d: Value) -> None:
    require_positive(D=D, d=d)
    require(d < D, "d must be smaller than D")
