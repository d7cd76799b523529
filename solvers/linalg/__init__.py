"""Factorisation, condensation and eigenproblems of symmetric matrices, for blocks of any size."""
