"""What rules are applied to, and what they may ask of it."""
