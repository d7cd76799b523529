"""Critical loads of straight, uniform, doubly symmetric members with a fork at each end, many at a time."""

import numpy as np

from .arrays import Floats

_WAVES = np.arange(1, 9)  # enough for 0.1 %, even without warping stiffness
_GAUSS_POINTS = 32


def euler_load(EI: Floats, length: Floats) -> Floats:
    return np.pi**2 * EI / (length * length)


def twist_stiffness(GI_t: Floats, EI_w: Floats, length: Floats) -> Floats:
    """Against a half sine wave of twist. Divided by i_p² it is the load of torsional buckling."""
    return GI_t + euler_load(EI_w, length)


def parabola(start: Floats, middle: Floats, end: Floats, position: Floats) -> Floats:
    """The moment at a position from 0 to 1."""
    return start + (end - start) * position + (4 * middle - 2 * (start + end)) * position * (1 - position)


def peak_position(start: Floats, middle: Floats, end: Floats) -> Floats:
    """Where the parabola turns, or the nearer end; the middle for a straight line."""
    bulge = 4 * middle - 2 * (start + end)
    shift = np.divide(end - start, 2 * bulge, out=np.zeros_like(bulge), where=bulge != 0)
    return np.clip(0.5 + shift, 0, 1)


def moment_gradient_factor(start: Floats, middle: Floats, end: Floats, warping_share: Floats) -> Floats:
    """M_cr of a parabolic diagram over that of a uniform moment, with the loads at the centroid.

    The moments are fractions of the largest, and `warping_share` is that of EI_w in `twist_stiffness`.
    Ritz's method with sine waves of twist, on ∫ M² φ² / EI = ∫ GI_t φ'² + EI_w φ''².
    """
    points, weights = np.polynomial.legendre.leggauss(_GAUSS_POINTS)
    position = (points + 1) / 2
    waves = np.sin(np.pi * position[:, None] * _WAVES)
    products = (weights[:, None, None] * waves[:, :, None] * waves[:, None, :]).reshape(_GAUSS_POINTS, -1)
    moment = parabola(start[:, None], middle[:, None], end[:, None], position)
    load = (moment**2 @ products).reshape(-1, len(_WAVES), len(_WAVES))
    root = np.sqrt((1 - warping_share[:, None]) * _WAVES**2 + warping_share[:, None] * _WAVES**4)
    return 1 / np.sqrt(
        np.linalg.eigvalsh(load / (root[:, :, None] * root[:, None, :]))[:, -1], dtype=np.float64
    )


def combined_factor(lateral: Floats, torsional: Floats, moment: Floats) -> Floats:
    """The lowest positive α of (1 − α lateral)(1 − α torsional) = (α moment)², or infinity.

    Each argument is a load over its own critical value; compression is positive.
    """
    inverse = (lateral + torsional) / 2 + np.sqrt(((lateral - torsional) / 2) ** 2 + moment * moment)
    with np.errstate(divide="ignore"):
        return 1 / np.maximum(inverse, 0.0)
