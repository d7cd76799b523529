"""Why a rule has its value or lacks one: derivations, evidence and reasons."""
