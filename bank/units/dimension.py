"""The dimension of a quantity."""

from dataclasses import dataclass
from fractions import Fraction

Power = int | Fraction


@dataclass(frozen=True)
class Dimension:
    """Powers of mass, length, time and temperature difference. Angles have none."""

    mass: Power = 0
    length: Power = 0
    time: Power = 0
    temperature: Power = 0

    @property
    def powers(self) -> tuple[Power, ...]:
        return (self.mass, self.length, self.time, self.temperature)

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(*(a + b for a, b in zip(self.powers, other.powers, strict=True)))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, exponent: Power) -> "Dimension":
        return Dimension(*(power * exponent for power in self.powers))


DIMENSIONLESS = Dimension()
MASS = Dimension(mass=1)
LENGTH = Dimension(length=1)
TIME = Dimension(time=1)
TEMPERATURE = Dimension(temperature=1)
FORCE = MASS * LENGTH / TIME**2
STRESS = FORCE / LENGTH**2
ENERGY = FORCE * LENGTH
POWER = ENERGY / TIME
