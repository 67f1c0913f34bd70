"""What the rest of mechbank knows of a figure."""

from dataclasses import dataclass
from typing import Literal, Protocol

from bank.errors import Place
from bank.text.passage import Values


@dataclass(frozen=True)
class Picture:
    """One variant's figure."""

    data: bytes
    format: Literal["svg", "png", "jpg"]
    width: float  # in points, at the size for print
    height: float
    alt: str
    faults: tuple[str, ...] = ()  # labels that collide, for `check` to report


class Figure(Protocol):
    @property
    def place(self) -> Place: ...

    @property
    def shows(self) -> frozenset[str]:
        """The names whose values are printed in the drawing. Alt text does not count."""

    @property
    def alt_shows(self) -> frozenset[str]:
        """The names whose values are printed in the alt text."""

    def draw(self, values: Values) -> Picture: ...
