"""The documents, and the sentences that say how far each formula can be trusted."""

from calcpack.core import Document

GUIDE = Document(
    "Precast-monolithic guide",
    "Soviet recommendations on crack formation in precast-monolithic members, a supplement to SNiP II-21-75; "
    "superseded",
)
SNIP = Document("SNiP II-21-75", "Concrete and reinforced concrete structures; superseded")

CONFIRMED = "Rebuilt from a damaged scan; it reproduces the numbers of the source's example."
REBUILT = "Rebuilt from a damaged scan, and no worked example tests it: compare it with a printed copy."
DERIVED = "Derived here, since the scan has no such step or has lost it: compare it with a printed copy."
