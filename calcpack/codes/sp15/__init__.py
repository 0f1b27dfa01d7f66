"""SP 15.13330.2020: masonry and reinforced masonry structures."""
