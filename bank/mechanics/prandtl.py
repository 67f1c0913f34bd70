"""Prandtl's stress function, fitted and checked symbolically.

The stress function phi(x, y) is zero on the outline and has the Laplacian -2 G twist, where
`G` is the shear modulus and `twist` the twist per length. Arguments are sympy expressions, never
text. sympy is slow to import, so no other module imports this one.
"""

from dataclasses import dataclass

import sympy as sp

from bank.mechanics.checks import require

x, y = sp.symbols("x y", real=True)
G, twist = sp.symbols("G twist", positive=True)
u, v = sp.symbols("u v", real=True, cls=sp.Dummy)


@dataclass(frozen=True)
class Section:
    """A solid section, as the image of the unit square of `u` and `v`.

    Attributes:
        point: x and y in terms of `u` and `v`, with a positive Jacobian.
        edges: The sides of the square that map to the outline, such as `(u, 1)`.
        trial: A function of x and y that is zero on the outline.
    """

    point: tuple[sp.Expr, sp.Expr]
    edges: tuple[tuple[sp.Symbol, int], ...]
    trial: sp.Expr

    def mapped(self, field: sp.Expr) -> sp.Expr:
        """Write a function of x and y in terms of `u` and `v`."""
        return field.subs({x: self.point[0], y: self.point[1]}, simultaneous=True)

    def integral(self, field: sp.Expr) -> sp.Expr:
        """Integrate a function of x and y over the section."""
        jacobian = sp.simplify(sp.Matrix(self.point).jacobian([u, v]).det())
        integrand = sp.expand(self.mapped(field) * jacobian)
        return sp.factor(sp.integrate(integrand, (u, 0, 1), (v, 0, 1)))


def ellipse(a: sp.Expr, b: sp.Expr) -> Section:
    """An ellipse with semi-axes `a` along x and `b` along y. Equal ones make a circle."""
    _require_sizes(a=a, b=b)
    point = (a * u * sp.cos(2 * sp.pi * v), b * u * sp.sin(2 * sp.pi * v))
    return Section(point, ((u, 1),), 1 - x**2 / a**2 - y**2 / b**2)


def thin_strip(b: sp.Expr, t: sp.Expr) -> Section:
    """A strip `b` wide along x and `t` thick along y, whose short edges are neglected."""
    _require_sizes(b=b, t=t)
    point = (b * (2 * u - 1) / 2, t * (2 * v - 1) / 2)
    return Section(point, ((v, 0), (v, 1)), t**2 / 4 - y**2)


def equilateral_triangle(h: sp.Expr) -> Section:
    """A triangle of altitude `h`, with its centroid at the origin and a corner on the x axis."""
    _require_sizes(h=h)
    point = (h * (2 - 3 * u) / 3, h * u * (1 - 2 * v) / sp.sqrt(3))
    trial = (3 * x + h) * ((2 * h - 3 * x) ** 2 - 27 * y**2)
    return Section(point, ((u, 1), (v, 0), (v, 1)), trial)


def fit_stress_function(section: Section) -> sp.Expr:
    """Scale the section's trial function so that it meets Poisson's equation."""
    laplacian = _laplacian(section.trial)
    require(
        laplacian != 0 and not laplacian.has(x, y),
        "trial must have a constant Laplacian that is not zero",
    )
    phi = sp.factor(-2 * G * twist / laplacian) * section.trial
    check_stress_function(phi, section)
    return phi


def check_stress_function(phi: sp.Expr, section: Section) -> None:
    """Refuse `phi` unless it meets Poisson's equation and is zero on the section's outline."""
    _require_poissons_equation(phi)
    for edge in section.edges:
        require(
            sp.simplify(section.mapped(phi).subs(*edge)) == 0, "phi must be zero on the outline"
        )


def shear_stresses(phi: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    """The stresses tau_zx and tau_zy that the stress function `phi` stands for."""
    return phi.diff(y), -phi.diff(x)


def torque(phi: sp.Expr, section: Section) -> sp.Expr:
    """Torque, as twice the volume under the stress function `phi`."""
    return 2 * section.integral(phi)


def torsion_constant(section: Section) -> sp.Expr:
    """Torsion constant of a section whose trial function can be fitted."""
    return sp.factor(torque(fit_stress_function(section), section) / (G * twist))


def warping_function(phi: sp.Expr) -> sp.Expr:
    """Axial displacement per unit of twist per length, zero at the origin, for `phi`."""
    _require_poissons_equation(phi)
    tau_zx, tau_zy = shear_stresses(phi)
    along_x = (tau_zx / (G * twist) + y).subs(y, 0)
    along_y = tau_zy / (G * twist) - x
    return sp.factor(sp.integrate(along_x, (x, 0, x)) + sp.integrate(along_y, (y, 0, y)))


def _laplacian(field: sp.Expr) -> sp.Expr:
    return sp.simplify(field.diff(x, 2) + field.diff(y, 2))


def _require_poissons_equation(phi: sp.Expr) -> None:
    require(
        sp.simplify(_laplacian(phi) + 2 * G * twist) == 0, "phi must have the Laplacian -2 G twist"
    )


def _require_sizes(**sizes: sp.Expr) -> None:
    for name, size in sizes.items():
        require(size.is_positive is True, f"{name} must be positive, or a symbol declared so")
