"""Teaching a course: individual variants, marking, and a gallery of worked examples."""
