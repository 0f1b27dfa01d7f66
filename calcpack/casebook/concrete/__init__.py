"""Reinforced concrete members, as they stand and strengthened."""
