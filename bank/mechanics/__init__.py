"""Mechanics of materials in SI units, one subject a module.

Every function takes floats, or arrays with one row a variant. Tension, lengthening and heating
are positive. docs/theory.md gives the conventions and the limits of each theory.
"""
