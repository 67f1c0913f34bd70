"""Text that any XML file can hold, be it a page, a package or a workbook."""

import re

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def xml_safe(raw: str) -> str:
    """Without the characters that XML cannot hold, even when escaped."""
    return _NOT_IN_XML.sub(" ", raw)
