"""The factor on the loads at which a verdict stops passing."""
