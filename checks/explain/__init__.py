"""What results rest on: derivations, differences between codes, and diagrams."""
