"""Shafts in series and in parallel, by the stiffness method.

Every solver describes its shafts by the same lists, with one entry a shaft:
    L: Length.
    G: Shear modulus.
    J: Torsion constant, which for a round shaft is the polar moment.

Shafts in series are numbered from the built-in end, and entry i of the list `T` is the torque
applied at the far end of shaft i. A shaft's own torque is positive when its far end has turned
further than its near end, in the sense of a positive applied torque.
"""

import numpy as np

from bank.mechanics.stiffness import Response, solve_free_chain, solve_held_chain, solve_one_joint
from bank.mechanics.values import Array, Value, Values, pick, require_positive_entries, stack_lists


def free_shaft_torque(i: Value, T: Values, L: Values, G: Values, J: Values) -> Value:
    """Torque in shaft `i` of a series that is built in at one end."""
    return pick(_solve_free(T, L, G, J).forces, i)


def free_shaft_rotation(i: Value, T: Values, L: Values, G: Values, J: Values) -> Value:
    """Rotation of the far end of shaft `i` of a series that is built in at one end."""
    return pick(_solve_free(T, L, G, J).movements, i)


def fixed_shaft_torque(
    i: Value, T: Values, L: Values, G: Values, J: Values, theta_end: Value
) -> Value:
    """Torque in shaft `i` of a series built in at both ends, the far one turned by `theta_end`."""
    return pick(_solve_fixed(T, L, G, J, theta_end).forces, i)


def fixed_shaft_rotation(
    i: Value, T: Values, L: Values, G: Values, J: Values, theta_end: Value
) -> Value:
    """Rotation of the far end of shaft `i` of a series built in at both ends.

    The far support is turned by `theta_end`.
    """
    return pick(_solve_fixed(T, L, G, J, theta_end).movements, i)


def parallel_shaft_torque(
    i: Value, T: Value, L: Values, G: Values, J: Values, theta_0: Values
) -> Value:
    """Torque in shaft `i` of built-in shafts whose free ends are joined and take the torque `T`.

    `theta_0` lists the twist at which each shaft was held while they were joined.
    """
    return pick(_solve_parallel(T, L, G, J, theta_0).forces, i)


def parallel_shaft_rotation(T: Value, L: Values, G: Values, J: Values, theta_0: Values) -> Value:
    """Rotation of the joint of parallel shafts under torque `T`, from where it was made.

    `theta_0` lists the twist at which each shaft was held while they were joined.
    """
    return pick(_solve_parallel(T, L, G, J, theta_0).movements, 1)


def _solve_free(T: Values, L: Values, G: Values, J: Values) -> Response:
    k = _stiffnesses(L, G, J)
    _, torques = stack_lists(L=L, T=T)
    return solve_free_chain(k, np.zeros(len(L)), torques)


def _solve_fixed(T: Values, L: Values, G: Values, J: Values, theta_end: Value) -> Response:
    k = _stiffnesses(L, G, J)
    _, torques = stack_lists(L=L, T=T)
    return solve_held_chain(k, np.zeros(len(L)), torques, np.asarray(theta_end))


def _solve_parallel(T: Value, L: Values, G: Values, J: Values, theta_0: Values) -> Response:
    k = _stiffnesses(L, G, J)
    _, held_twists = stack_lists(L=L, theta_0=theta_0)
    return solve_one_joint(k, -held_twists, np.ones(len(L)), np.asarray(T))


def _stiffnesses(L: Values, G: Values, J: Values) -> Array:
    length, modulus, constant = stack_lists(L=L, G=G, J=J)
    require_positive_entries(L=L, G=G, J=J)
    return modulus * constant / length
