"""Buckling of a plane frame out of its plane, with its own elements, mesh and assembly."""
