"""From the model to the solver and back: its results at the stations."""
