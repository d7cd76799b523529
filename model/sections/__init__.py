"""Cross-sections: shapes, the catalogue and tapers."""
