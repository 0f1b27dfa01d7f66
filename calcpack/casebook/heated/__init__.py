"""Concrete at high temperature."""
