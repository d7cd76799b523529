"""The elements of plane frames, and how their results are recovered."""
