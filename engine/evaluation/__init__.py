"""Running a pack's rules on arrays."""
