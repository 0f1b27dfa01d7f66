"""Scripts that keep the catalogue and the generated docs in step with the source."""
