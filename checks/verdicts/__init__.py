"""From the utilisations of a pack's checks to the results that decide."""
