"""The documents, and the sentences that say how far each formula can be trusted."""

from calcpack.core import Document

GUIDE = Document(
    "Precast-monolithic guide",
    "Soviet recommendations on crack formation in precast-monolithic members, a supplement to SNiP II-21-75; "
    "superseded",
)
SNIP = Document("SNiP II-21-75", "Concrete and reinforced concrete structures; superseded")

# A report prints a sentence only once, so a step that no example confirms has a sentence of its own.
CONFIRMED = "Rebuilt from a damaged scan; it reproduces the numbers of the source's example."
