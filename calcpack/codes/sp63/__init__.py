"""SP 63.13330.2018: concrete and reinforced concrete structures."""
