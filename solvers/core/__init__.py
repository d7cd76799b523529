"""What every analysis shares, for any element and any number of freedoms a node."""
