"""SP 335.1325800.2017: large-panel buildings. Appendix formulas keep their Cyrillic letters."""
