"""Users' tables, as CSV and xlsx."""
