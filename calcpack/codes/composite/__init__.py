"""Crack formation in precast-monolithic members, rebuilt from a damaged scan of superseded recommendations."""
