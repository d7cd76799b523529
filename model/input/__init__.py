"""The model as its author gave it, and the changes that are made to it before it is built."""
