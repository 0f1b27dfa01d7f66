"""SN 482-76: the superseded instruction for concrete at high temperature, which amends SNiP II-21-75."""

from calcpack.codes.documents import SN482
from calcpack.core import Clause, Document

SNIP = Document("SNiP II-21-75 (recalled)", "Concrete and reinforced concrete structures; superseded")
RECALLED = "What is marked as recalled belongs to SNiP II-21-75, whose text was not available."


def recalled(number: str) -> Clause:
    """A clause that leaves its formula or constant to the parent code."""
    return Clause(SN482, "{document}, cl. {number}; recalled", number)
