"""What a pack must state, what its examples prove, and how two packs differ."""
