"""SP 16.13330.2017: steel structures."""
