"""File names made from users' text."""

import re
import unicodedata

_DEVICES = re.compile(r"(con|prn|aux|nul|com[0-9]|lpt[0-9])(\.|$)", re.IGNORECASE)


def safe_name(text: str) -> str:
    """A name that stays in its folder on Linux, macOS and Windows."""
    name = re.sub(r"[^\w.@+-]", "_", unicodedata.normalize("NFC", text))
    name = name.encode()[:120].decode(errors="ignore")
    name = re.sub(r"^[.-]+|\.+$|\.{2,}", lambda dots: "_" * len(dots[0]), name)
    return f"_{name}" if not name or _DEVICES.match(name) else name


def unused_name(text: str, used: set[str]) -> str:
    """A safe name that differs from those in `used` even in letter case. It is added to them."""
    base = safe_name(text).encode()[:100].decode(errors="ignore").rstrip(".")
    name, copy = base, 1
    while name.casefold() in used:
        copy += 1
        name = f"{base}_{copy}"
    used.add(name.casefold())
    return name
