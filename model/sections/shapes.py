"""Section properties from dimensions. The functions take numbers or arrays; y is the axis across h."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Floats

Properties = dict[str, Any]

# A fillet of radius 1: its area, and its first and second moments about either straight side.
_FILLET_AREA = 1 - np.pi / 4
_FILLET_FIRST_MOMENT = 5 / 6 - np.pi / 4
_FILLET_SECOND_MOMENT = 1 - 5 * np.pi / 16
# The terms of Saint-Venant's series fall with the fourth power or faster.
_ODD_NUMBERS = np.arange(1, 80, 2)


def _four_fillets(r: Floats) -> tuple[Floats, Floats, Floats]:
    return 4 * _FILLET_AREA * r**2, 4 * _FILLET_FIRST_MOMENT * r**3, 4 * _FILLET_SECOND_MOMENT * r**4


def _bending(h: Floats, b: Floats, I_y: Floats, I_z: Floats, W_pl_y: Floats, W_pl_z: Floats) -> Properties:
    """Of a section that is symmetric about both axes."""
    about_y = {"I_y": I_y, "W_el_y": 2 * I_y / h, "W_pl_y": W_pl_y}
    return about_y | {"I_z": I_z, "W_el_z": 2 * I_z / b, "W_pl_z": W_pl_z}


def i_section(h: Floats, b: Floats, t_w: Floats, t_f: Floats, r: Floats) -> Properties:
    web = h - 2 * t_f
    fillets, first, second = _four_fillets(r)
    inertia_y = (b * h**3 - (b - t_w) * web**3) / 12 + fillets * web**2 / 4 - first * web + second
    inertia_z = (2 * t_f * b**3 + web * t_w**3) / 12 + fillets * t_w**2 / 4 + first * t_w + second
    plastic_y = b * t_f * (h - t_f) + t_w * web**2 / 4 + fillets * web / 2 - first
    plastic_z = t_f * b**2 / 2 + web * t_w**2 / 4 + fillets * t_w / 2 + first
    return {
        "A": 2 * b * t_f + web * t_w + fillets,
        **_bending(h, b, inertia_y, inertia_z, plastic_y, plastic_z),
        "I_t": _i_section_torsion(web, b, t_w, t_f, r),
        "I_w": t_f * b**3 * (h - t_f) ** 2 / 24,
        "t_max": np.maximum(t_w, t_f),
    }


def _i_section_torsion(web: Floats, b: Floats, t_w: Floats, t_f: Floats, r: Floats) -> Any:
    """The plates, plus the junctions by their inscribed circle: as in the rolling mills' tables."""
    between_fillets = ((r + t_w / 2) ** 2 + (r + t_f) ** 2 - r**2) / (2 * r + t_f)
    diameter = np.where(t_w < 2 * (t_f + r), between_fillets, t_w)
    thin, thick = np.minimum(t_w, t_f), np.maximum(t_w, t_f)
    junction = thin / thick * (0.145 + 0.1 * r / thick) * diameter**4
    return 2 * (b - 0.63 * t_f) * t_f**3 / 3 + web * t_w**3 / 3 + 2 * junction


def tube(d: Floats, t: Floats) -> Properties:
    bore = d - 2 * t
    inertia, plastic = np.pi * (d**4 - bore**4) / 64, (d**3 - bore**3) / 6
    return {
        "A": np.pi * (d - t) * t,
        **_bending(d, d, inertia, inertia, plastic, plastic),
        "I_t": 2 * inertia,
        "I_w": 0 * d,
        "t_max": t,
        "h": d,
        "b": d,
    }


def box(h: Floats, b: Floats, t_w: Floats, t_f: Floats) -> Properties:
    """Two webs, flush with the edges of two flanges."""
    height, width = h - t_f, b - t_w
    bredt = 2 * (height * width) ** 2 / (height / t_w + width / t_f)
    torsion = bredt + 2 * (height * t_w**3 + width * t_f**3) / 3
    return _hollow(h, b, t_w, t_f, 0 * h, 0 * h) | {"I_t": torsion}


def rectangular_hollow(h: Floats, b: Floats, t: Floats, r: Floats, r_i: Floats) -> Properties:
    """`r` and `r_i` are the outer and inner corner radii."""
    radius = (r + r_i) / 2
    perimeter = 2 * (h + b - 2 * t) - 8 * _FILLET_AREA * radius
    enclosed = (h - t) * (b - t) - 4 * _FILLET_AREA * radius**2
    torsion = 4 * enclosed**2 * t / perimeter + perimeter * t**3 / 3
    return _hollow(h, b, t, t, r, r_i) | {"I_t": torsion, "t_w": t, "t_f": t}


def _hollow(h: Floats, b: Floats, t_w: Floats, t_f: Floats, r: Floats, r_i: Floats) -> Properties:
    inner_h, inner_b = h - 2 * t_f, b - 2 * t_w
    area, inertia_y, plastic_y = _rounded_solid(h, b, r) - _rounded_solid(inner_h, inner_b, r_i)
    _, inertia_z, plastic_z = _rounded_solid(b, h, r) - _rounded_solid(inner_b, inner_h, r_i)
    # Thin walls with square corners: the warping is linear along each wall.
    height, width = h - t_f, b - t_w
    corner_warping = height * width / 4 * (width * t_w - height * t_f) / (width * t_w + height * t_f)
    return {
        "A": area,
        **_bending(h, b, inertia_y, inertia_z, plastic_y, plastic_z),
        "I_w": 2 / 3 * corner_warping**2 * (width * t_f + height * t_w),
        "t_max": np.maximum(t_w, t_f),
    }


def _rounded_solid(depth: Floats, width: Floats, r: Floats) -> Floats:
    """The area, second moment and plastic modulus of a rectangle with rounded corners."""
    corners, first, second = _four_fillets(r)
    inertia = width * depth**3 / 12 - corners * depth**2 / 4 + first * depth - second
    plastic = width * depth**2 / 4 - corners * depth / 2 + first
    return np.array([width * depth - corners, inertia, plastic])


def rectangle(b: Floats, h: Floats) -> Properties:
    torsion, warping = _rectangle_torsion(np.minimum(b, h) / 2, np.maximum(b, h) / 2)
    return {
        "A": b * h,
        **_bending(h, b, b * h**3 / 12, h * b**3 / 12, b * h**2 / 4, h * b**2 / 4),
        "I_t": torsion,
        "I_w": warping,
        "t_max": np.minimum(b, h),
    }


def _rectangle_torsion(half_short: Floats, half_long: Floats) -> tuple[Floats, Floats]:
    """The torsion and warping constants from Saint-Venant's warping function."""
    wave = np.multiply.outer(_ODD_NUMBERS * np.pi / 2, 1 / half_short)
    phase = wave * half_long
    tanh = np.tanh(phase)
    torsion = 16 / 3 * half_short**3 * half_long - 32 / half_short * np.sum(tanh / wave**5, axis=0)
    relief = (12 * (phase - tanh) - 4 * phase * tanh**2) / wave**7
    warping = 4 / 9 * (half_short * half_long) ** 3 - 4 / half_short * np.sum(relief, axis=0)
    return torsion, warping


def corner_radii(t: float, fabrication: str | None) -> tuple[float, float]:
    """The outer and inner radius with which EN 10210-2 or EN 10219-2 calculates; otherwise square corners."""
    if fabrication == "hot-finished":
        return 1.5 * t, t
    if fabrication == "cold-formed":
        millimetres = round(t * 1e3, 6)
        outer = t * (2 if millimetres <= 6 else 2.5 if millimetres <= 10 else 3)
        return outer, outer - t
    return 0.0, 0.0


@dataclass(frozen=True)
class Shape:
    dimensions: tuple[str, ...]
    properties: Callable[..., Properties]


SHAPES = {
    "I": Shape(("h", "b", "t_w", "t_f", "r"), i_section),
    "box": Shape(("h", "b", "t_w", "t_f"), box),
    "RHS": Shape(("h", "b", "t", "r", "r_i"), rectangular_hollow),
    "tube": Shape(("d", "t"), tube),
    "rectangle": Shape(("b", "h"), rectangle),
}
