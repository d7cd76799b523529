"""A traced path as a result: its representative displacement and its ultimate load."""

import numpy as np
from scipy.interpolate import CubicHermiteSpline

from ..arrays import Floats
from ..elements.meshed_frame import MeshedFrame
from .results import LoadPath, MonitoredPoint, PathPoint
from .tracing import PathTracer

# A slope must fall and rise again by this ratio for its least value to mean something.
_MARKED = 1.05


def load_path(meshed: MeshedFrame, tracer: PathTracer) -> LoadPath:
    stop = tracer.finish()
    points, critical = tracer.points, tracer.critical
    factors = np.array([point.factor for point in points])
    u = np.array([point.u for point in points])
    moved = meshed.at_ends(u)[0].reshape(len(u), -1)
    rates = meshed.at_ends(np.array([point.rate for point in points]))[0].reshape(len(u), -1)
    softest = _marked_peak(np.abs(rates).max(axis=1))
    step = critical.step if critical else softest or -1

    # Of points that move alike the first is taken, whatever the round-off.
    components = np.abs(np.stack([moved[step].real, moved[step].imag], axis=1)).ravel()
    place, vertical = divmod(int(np.argmax(components >= (1 - 1e-6) * components.max())), 2)
    element, end = divmod(place, 2)
    bars, starts = meshed.mesh.starts(meshed.frame.length)
    quadrature = meshed.elements.quadrature
    s = float(starts[element] + end * quadrature.gathered(quadrature.length)[element])
    part = np.imag if vertical else np.real
    displacement = part(moved[:, place])

    if critical is not None:
        ultimate = PathPoint(critical.kind, critical.factor, float(displacement[step]))
    else:
        ultimate = _least_slope(factors, displacement, part(rates[:, place])) if softest else None
    return LoadPath(
        factors,
        meshed.node_displacements(u),
        displacement,
        MonitoredPoint(int(bars[element]), s, "z" if vertical else "x"),
        np.array([not point.negative for point in points]),
        np.array([point.state.slack for point in points]),
        critical,
        ultimate,
        stop,
    )


def _marked_peak(flexibility: Floats) -> int | None:
    """The step of the highest flexibility that has a clearly lower one both before and after it."""
    before = np.minimum.accumulate(flexibility)
    after = np.minimum.accumulate(flexibility[::-1])[::-1]
    marked = flexibility > _MARKED * np.maximum(before, after)
    marked[1:-1] &= flexibility[1:-1] >= np.maximum(flexibility[:-2], flexibility[2:])
    return int(np.argmax(flexibility * marked)) if marked.any() else None


def _least_slope(factors: Floats, displacement: Floats, rate: Floats) -> PathPoint | None:
    step = _marked_peak(np.abs(rate))
    if step is None:
        return None
    near = slice(step - 1, step + 2)
    sign = np.sign(rate[step])
    w = sign * displacement[near]
    if not (np.all(np.diff(w) > 0) and np.all(sign * rate[near] > 0)):
        return PathPoint("least_slope", float(factors[step]), float(displacement[step]))
    curve = CubicHermiteSpline(w, factors[near], sign / rate[near])
    fine = np.linspace(w[0], w[-1], 2001)
    flattest = fine[curve(fine, 1).argmin()]
    return PathPoint("least_slope", float(curve(flattest)), float(sign * flattest))
