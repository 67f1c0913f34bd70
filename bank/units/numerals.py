"""Digits with decimal and thousands signs, under either convention."""

from bank.units.typed_text import pattern

# Digits with any separators. `numeral_readings` says whether they make a number.
NUMERAL = (
    r"[0-9]*[.,][0-9]{3}(?: [0-9]{3})* [0-9]{1,2}(?![0-9.,^/])"
    r"|(?:[0-9]+|(?=\.[0-9]))(?:[.,][0-9]+|[ '][0-9]{3}(?![0-9]))*(?:\.(?![0-9]))?"
)

# Each has the groups: whole part, decimals. Indian grouping (1,23,456) counts as thousands.
WITH_POINT = (
    r"^([0-9]*|[1-9][0-9]{0,2}(?:[, '][0-9]{3})+|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3})"
    r"(?:\.([0-9]*|[0-9]{3}(?: [0-9]{1,3})+))?$"
)
WITH_COMMA = r"^([0-9]*|[1-9][0-9]{0,2}(?:[. '][0-9]{3})+)(?:,([0-9]+|[0-9]{3}(?: [0-9]{1,3})+))?$"


def numeral_readings(numeral: str, decimal: str = ".") -> list[str]:
    """What the digits can mean, as plain decimals. The reading under `decimal` comes first.

    With a decimal point, `80,4` and `3.581` have one reading, `3,581` has two and `1,2,3` none.
    """
    readings: list[str] = []
    for convention in (WITH_POINT, WITH_COMMA) if decimal == "." else (WITH_COMMA, WITH_POINT):
        if (match := pattern(convention).match(numeral)) and (match[1] or match[2]):
            whole, decimals = (pattern("[^0-9]").sub("", digits or "") for digits in match.groups())
            plain = f"{whole or 0}.{decimals}" if decimals else whole
            if plain not in readings:
                readings.append(plain)
            if decimals:
                break
    return readings
