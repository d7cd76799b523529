"""The rule language: the schema of rule files, formulas, tables and kinds of value."""
