"""Cracking of precast-monolithic members."""
