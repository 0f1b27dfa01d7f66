"""SP 52-110-2009: concrete and reinforced concrete structures exposed to high process temperatures."""
