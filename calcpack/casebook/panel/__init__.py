"""Joints and members of large-panel buildings."""
