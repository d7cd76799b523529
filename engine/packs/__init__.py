"""From rule files to a pack: layers, `like`, the order of rules and the proof of dimensions."""
