"""QTI 2.1, with figures as PNG and no styles, which is what its schema and importers take."""

from typing import BinaryIO

from generator.export.packages import CONTENT_PACKAGING
from generator.export.qti import write_package
from generator.export.qti_version import Version
from generator.export.selection import Selection
from generator.export.wording import Wording
from generator.markup.mathml2 import as_mathml2

_VERSION = Version(
    name="QTI 2.1",
    namespace="http://www.imsglobal.org/xsd/imsqti_v2p1",
    resource_suffix="xmlv2p1",
    manifest=("QTIv2.1 Package", "1.0.0", CONTENT_PACKAGING),
    wording=Wording(as_mathml2, styled=False),
    raster=True,
    hyphenated=False,
)


def write(selection: Selection, file: BinaryIO) -> list[str]:
    return write_package(selection, file, _VERSION)
