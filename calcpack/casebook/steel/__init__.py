"""Steel members, damaged and strengthened."""
