"""How each family of structures is drawn.

The names `rib…` and `chord…` tell imperfections.py which members form an arch or a chord on springs.
"""

import math
from collections.abc import Callable
from itertools import pairwise

from sketch import PINNED_ENDS, Profile, Sketch, metres, typed

# The foot, the head, and the buckling length over the height.
_ENDS = (
    ("pinned", {"fix": ["x"]}, 1.0),
    ("pinned", {"fix": ["x"]}, 1.0),
    ("fixed", None, 2.0),
    ("fixed", {"fix": ["x"]}, 0.7),
    ("fixed", {"fix": ["x", "ry"]}, 0.5),
    ("fixed", {"fix": ["ry"]}, 1.0),
)


def _resistance(profile: Profile, slenderness: float) -> float:
    return profile.squash / (1 + slenderness**2)


def _upright(s: Sketch, ends: tuple = _ENDS) -> tuple[float, float, bool]:
    """The ends of one column. Gives its height, its buckling length and whether its head is free."""
    height, (foot, head, factor) = s.length(3, 9), s.pick(*ends)
    s.supports[s.node("foot", 0, 0)] = foot
    s.node("head", 0, height)
    if head:
        s.supports["head"] = head
    return height, factor * height, head is None


def column(s: Sketch) -> None:
    _, length, _ = _upright(s)
    profile = s.slender(length, slenderness := s.spread(0.3, 2.2))
    s.member("column", "foot", "head", profile)
    s.force("head", F_z=-_resistance(profile, slenderness))


def beam_column(s: Sketch) -> None:
    height, length, free = _upright(s, _ENDS[:4])
    profile = s.slender(length, slenderness := s.spread(0.35, 2.0))
    s.member("column", "foot", "head", profile)
    share = s.between(0.1, 0.8)
    moment = share * profile.moment
    s.force("head", F_z=-(1 - share) * _resistance(profile, slenderness))
    if s.chance(0.35):
        s.line_load("column", "q_x", (2 if free else 8) * moment / height**2)
    elif free and s.chance(0.6):
        s.force("head", F_x=moment / height)
    else:
        s.force("head", M_y=moment)
        if s.supports["foot"] == "pinned":
            s.force("foot", M_y=s.pick(-1, -0.5, 0, 0.5, 1) * moment)


def _grid(s: Sketch, bays: int, storeys: int) -> tuple[float, float]:
    width, height = s.length(4, 10), s.length(3, 6)
    for i in range(bays + 1):
        for j in range(storeys + 1):
            s.node(f"n{i}_{j}", i * width, j * height)
    return width, height


def _columns(s: Sketch, line: int, storeys: int, profile: Profile, foot: str, jointed: bool = False) -> None:
    s.supports[f"n{line}_0"] = foot
    for j in range(storeys):
        hinges = ["start"] if jointed and j else None
        s.member(f"column{line}_{j}", f"n{line}_{j}", f"n{line}_{j + 1}", profile, hinges=hinges)


def _floor_loads(s: Sketch, bays: int, storeys: int, per_column: float, sideways: float) -> None:
    uneven = s.chance(0.5)
    shares = [s.spread(0.15, 1) if uneven else 1.0 for _ in range(bays + 1)]
    for j in range(1, storeys + 1):
        for i, share in enumerate(shares):
            wind = sideways / storeys if i == 0 else 0
            s.force(f"n{i}_{j}", F_z=-per_column * share / max(shares) / storeys, F_x=wind)


def _beams(s: Sketch, bays: int, storeys: int, width: float, beam: Profile, hinged: bool) -> None:
    bending = s.pick(0, s.between(0.1, 0.5), s.between(0.3, 1.0))
    for i in range(bays):
        for j in range(1, storeys + 1):
            name = f"beam{i}_{j}"
            s.member(name, f"n{i}_{j}", f"n{i + 1}_{j}", beam, hinges=PINNED_ENDS if hinged else None)
            s.line_load(name, "q_z", -bending * (5 if hinged else 8) * beam.moment / width**2)


def _pitched_portal(s: Sketch, tapered: bool) -> None:
    span, height = s.length(10, 24), s.length(4, 8)
    ridge = height + span * s.between(0.03, 0.18)
    for name, x, z in (
        ("a", 0, 0),
        ("b", 0, height),
        ("c", span / 2, ridge),
        ("d", span, height),
        ("e", span, 0),
    ):
        s.node(name, x, z)
    knee = s.profile("narrow", span / s.between(28, 65))
    foot = s.shallower(knee, s.between(0.62, 0.8)) if tapered else None
    rafter = knee if tapered else s.profile("narrow", knee.depth * s.between(0.7, 1.1))
    s.supports["a"] = s.supports["e"] = "pinned" if tapered else s.pick("pinned", "fixed")
    for side, base, eaves in (("left", "a", "b"), ("right", "e", "d")):
        s.member(f"{side}_column", base, eaves, foot or knee, knee if tapered else None)
        s.member(f"{side}_rafter", eaves, "c", rafter, foot)
    load, crane = 12 * rafter.moment / span**2, s.pick(0, 0, s.between(0.03, 0.3)) * knee.squash
    s.line_load("left_rafter", "q_z", -load, projected=True)
    s.line_load("right_rafter", "q_z", -load * s.pick(1, 1, 0.5), projected=True)
    s.force("b", F_z=-crane, F_x=s.pick(0, s.between(0.02, 0.12)) * load * span)
    s.force("d", F_z=-crane)


def sway_frame(s: Sketch) -> None:
    if s.chance(0.18):
        return _pitched_portal(s, tapered=False)
    bays, storeys = s.pick((1, 1), (1, 1), (1, 1), (2, 1), (1, 2), (1, 2), (2, 2), (1, 3))
    width, height = _grid(s, bays, storeys)
    foot, slenderness = s.pick("pinned", "fixed"), s.spread(0.45, 2.0)
    kind, unlike = s.kind(), s.chance(0.3)
    profile = s.slender((2.4 if foot == "pinned" else 1.3) * height, slenderness, kind)
    for i in range(bays + 1):
        own = s.profile(kind, profile.depth * s.between(0.7, 1.3)) if unlike and i else profile
        _columns(s, i, storeys, own, foot)
    beam = s.profile("narrow", min(profile.depth * s.between(0.9, 2.0), width / 12))
    _beams(s, bays, storeys, width, beam, hinged=False)
    load = _resistance(profile, slenderness) * s.between(0.3, 0.9)
    _floor_loads(s, bays, storeys, load, s.pick(0, 1, 1) * s.spread(0.05, 0.9) * profile.moment / height)


def _braced(s: Sketch, ties: bool) -> None:
    bays, storeys = s.pick((1, 1), (1, 1), (2, 1), (1, 2), (1, 2), (2, 2), (1, 3))
    width, height = _grid(s, bays, storeys)
    profile = s.slender(height, slenderness := s.spread(0.35, 1.6))
    hinged, load = s.chance(0.85 if ties else 0.6), _resistance(profile, slenderness)
    jointed = hinged and s.chance(0.3)
    for i in range(bays + 1):
        _columns(s, i, storeys, profile, "pinned", jointed)
    beam = s.profile("narrow", min(profile.depth * s.between(1.0, 1.8), width / 14))
    _beams(s, bays, storeys, width, beam, hinged)
    wind = s.pick(0, 1, 1) * s.spread(0.004, 0.08) * load * (bays + 1)
    diagonal = math.hypot(width, height)
    # From a brace that governs to one that is ample.
    force = (wind + load * (bays + 1) / 200) * diagonal / width * s.spread(0.7, 4)
    if ties:
        brace = s.rod(force)
    else:
        brace = s.profile("tube", max((force / 20e3) ** 0.5, (force * diagonal**2 / 29e6) ** 0.25))
    rising = s.chance(0.5)
    for j in range(storeys):
        up, down = (f"n0_{j}", f"n1_{j + 1}"), (f"n1_{j}", f"n0_{j + 1}")
        if ties:
            s.member(f"tie{j}a", *up, brace, tension_only=True)
            s.member(f"tie{j}b", *down, brace, tension_only=True)
        else:
            s.member(f"brace{j}", *(up if rising else down), brace, hinges=PINNED_ENDS)
    _floor_loads(s, bays, storeys, load, wind)


def leaning(s: Sketch) -> None:
    """A mast or a portal that steadies one or two pin-ended posts."""
    portal, posts = s.chance(0.5), s.pick(1, 1, 2)
    width, height = _grid(s, portal + posts, 1)
    foot = s.pick("pinned", "fixed") if portal else "fixed"
    length = height * (2.4 if foot == "pinned" else 1.3 if portal else 2)
    profile = s.slender(length, slenderness := s.spread(0.5, 2.0))
    total = (1 + portal) * profile.squash / (0.3 + slenderness**2)
    own = s.pick(0, 0.01, s.between(0.03, 0.2), s.between(0.2, 0.6))
    post = s.profile("wide", max((total / posts / 25e3) ** 0.5, height / 30) * s.between(0.9, 1.3))
    for i in range(1 + portal + posts):
        steadies = i <= portal
        _columns(s, i, 1, profile if steadies else post, foot if steadies else "pinned")
        s.force(f"n{i}_1", F_z=-total * (own / (1 + portal) if steadies else (1 - own) / posts))
    beam = s.profile("narrow", max(min(profile.depth * s.between(1.1, 2), width / 12), width / 35))
    for i in range(portal + posts):
        s.member(f"beam{i}", f"n{i}_1", f"n{i + 1}_1", beam, hinges=None if i < portal else PINNED_ENDS)
    s.force("n0_1", F_x=s.pick(0, s.spread(0.03, 0.5)) * profile.moment / height)


def truss(s: Sketch) -> None:
    """Warren trusses, with parallel chords or a raised middle."""
    panels, panel = s.pick(2, 3, 3, 4, 4, 5), s.length(2, 5)
    depth, camber = panel * s.between(0.35, 0.9), s.pick(0, 0, 0.4)
    slenderness = s.spread(0.4, 1.8)
    top = s.slender(panel, slenderness, s.pick("tube", "tube", "wide", "weak"))
    thrust = _resistance(top, slenderness)
    bottom = s.profile("tube", (thrust * s.spread(0.9, 3) / 28e3) ** 0.5)
    web = s.profile("tube", max(bottom.depth, 0.6 * top.depth) * s.between(0.65, 1.1))
    joints = s.pick("pinned", "continuous", "rigid")
    chords, webs = (PINNED_ENDS if joints == "pinned" else None), (None if joints == "rigid" else PINNED_ENDS)
    lower = [s.node(f"b{i}", i * panel, 0) for i in range(panels + 1)]
    heights = [depth * (1 + camber * math.sin(math.pi * i / (panels - 1))) for i in range(panels)]
    upper = [s.node(f"t{i}", (i + 0.5) * panel, z) for i, z in enumerate(heights)]
    for i in range(panels):
        s.member(f"bottom{i}", lower[i], lower[i + 1], bottom, hinges=chords)
        s.member(f"up{i}", lower[i], upper[i], web, hinges=webs)
        s.member(f"down{i}", upper[i], lower[i + 1], web, hinges=webs)
    load, bent, uneven = 8 * thrust * depth / (panel * panels**2), s.chance(0.3), s.chance(0.4)
    for i, ends in enumerate(pairwise(upper)):
        s.member(f"top{i}", *ends, top, hinges=chords)
        s.line_load(f"top{i}", "q_z", -bent * 2 * top.moment / panel**2)
    for i, node in enumerate(upper):
        s.force(node, F_z=-load * (0.4 if uneven and i >= panels / 2 else 1))
    s.supports |= {lower[0]: "pinned", lower[-1]: "roller"}


def chord_on_springs(s: Sketch) -> None:
    bays, bay = s.pick(2, 3, 4, 5, 6, 8), s.length(2, 5)
    profile = s.slender(bay, slenderness := s.spread(0.25, 1.2))
    # As a share of the stiffness that would force a node of the mode at each spring.
    share = s.spread(0.02, 1.3)
    stiffness = share * 4 * profile.squash / slenderness**2 / bay
    nodes = [s.node(f"n{i}", i * bay, 0) for i in range(bays + 1)]
    for i, ends in enumerate(pairwise(nodes)):
        s.member(f"chord{i}", *ends, profile)
    uneven = s.chance(0.3)
    for node in nodes[1:-1]:
        s.supports[node] = {"springs": {"z": typed(stiffness * (s.spread(0.5, 2) if uneven else 1), "kN/m")}}
    soft_end = {"springs": {"z": typed(2 * stiffness, "kN/m")}}
    s.supports |= {nodes[0]: "pinned", nodes[-1]: soft_end if s.chance(0.2) else "roller"}
    load = _resistance(profile, slenderness / min(share, 1) ** 0.25)
    if bays > 2 and s.chance(0.45):  # as in a truss: most compression in the middle
        forces = [0, *(load * math.sin(math.pi * (i + 0.5) / bays) for i in range(bays)), 0]
        for node, (before, after) in zip(nodes[1:], pairwise(forces[1:]), strict=True):
            s.force(node, F_x=round(after - before, 6))
    else:
        s.force(nodes[-1], F_x=-load)


def stepped(s: Sketch) -> None:
    height, length, free = _upright(s, _ENDS[:4])
    kind, slenderness = s.kind(), s.spread(0.35, 1.6)
    lower = s.slender(length, slenderness, kind)
    upper = s.profile(kind, lower.depth * s.between(0.5, 0.85))
    s.node("step", 0, round(height * s.between(0.35, 0.7), 1))
    s.member("lower", "foot", "step", lower)
    s.member("upper", "step", "head", upper)
    load, above = _resistance(lower, slenderness * 1.3), s.pick(1, s.between(0.1, 0.6), s.between(0.1, 0.6))
    s.force("head", F_z=-load * above, F_x=free * s.pick(0, s.between(0.05, 0.4)) * upper.moment / height)
    s.force("step", F_z=-load * (1 - above), M_y=s.pick(0, s.between(0.05, 0.5)) * upper.moment)


def tapered(s: Sketch) -> None:
    if s.chance(0.3):
        return _pitched_portal(s, tapered=True)
    height, length, free = _upright(s, _ENDS[:4])
    slenderness = s.spread(0.3, 1.5)
    deep = s.slender(length, slenderness, s.pick("narrow", "wide", "tube"))
    shallow = s.shallower(deep, s.between(0.4, 0.8))
    if s.supports["foot"] == "pinned" and s.chance(0.4):
        s.node("middle", 0, height / 2)
        s.member("lower", "foot", "middle", shallow, deep)
        s.member("upper", "middle", "head", deep, shallow)
    else:
        s.member("column", "foot", "head", deep, shallow)
    s.force("head", F_z=-_resistance(shallow, slenderness * 1.2))
    moment = s.pick(0, s.between(0.1, 0.7)) * deep.moment
    if free:
        s.force("head", F_x=moment / height)
    elif s.supports["foot"] == "pinned":
        s.force("foot", M_y=moment * (0.4 if "middle" in s.nodes else 1))


def _parabola(span: float, rise: float, x: float) -> float:
    return 4 * rise * x * (span - x) / span**2


def _polygon(s: Sketch, span: float, rise: float, pieces: int, rib: Profile, crown_hinge: bool) -> list[str]:
    inner = [s.node(f"r{i}", x := span * i / pieces, _parabola(span, rise, x)) for i in range(1, pieces)]
    for i, ends in enumerate(pairwise(["a", *inner, "b"])):
        s.member(f"rib{i}", *ends, rib, hinges=["end"] if crown_hinge and i + 1 == pieces // 2 else None)
    return inner


def _springings(s: Sketch, span: float, left: str, right: str) -> None:
    s.supports |= {s.node("a", 0, 0): left, s.node("b", span, 0): right}


def arch(s: Sketch) -> None:
    span, hinges = 2 * round(s.between(6, 25)), s.pick(0, 2, 2, 3)
    rise, slenderness = round(span * s.spread(0.07, 0.4), 2), s.spread(0.45, 2.2)
    rib = s.slender((0.38 if hinges == 0 else 0.58) * span, slenderness)
    _springings(s, span, *["fixed" if hinges == 0 else "pinned"] * 2)
    load = 8 * rise / span**2 * _resistance(rib, slenderness) / math.hypot(1, 4 * rise / span)
    extra = s.pick(0, 0, s.spread(0.05, 0.3), s.spread(0.3, 1))  # on the left half
    load /= 1 + 3 * extra
    if s.chance(0.3):
        pieces = s.pick(6, 8, 10, 12, 16)
        for i, node in enumerate(_polygon(s, span, rise, pieces, rib, hinges == 3), 1):
            s.force(node, F_z=-load * span / pieces * (1 + extra * (2 * i < pieces)))
        return
    shape = s.pick("parabola", "parabola", "circle")
    if hinges == 3:
        half, radius = math.hypot(span / 2, rise), (span**2 / 4 + rise**2) / (2 * rise)
        camber = radius - math.sqrt(radius**2 - half**2 / 4) if shape == "circle" else rise * span / 8 / half
        s.node("crown", span / 2, rise)
        s.member("rib1", "a", "crown", rib, shape=shape, rise=metres(camber), hinges=["end"])
        s.member("rib2", "crown", "b", rib, shape=shape, rise=metres(camber))
    else:
        s.member("rib", "a", "b", rib, shape=shape, rise=metres(rise))
    radial = shape == "circle" and s.chance(0.5)
    for name in s.members:
        if radial:
            s.line_load(name, "q_normal", -load)
        else:
            s.line_load(name, "q_z", -load, projected=True)
    left_half = {} if hinges == 3 else {"x": [metres(0), metres(span / 2)]}
    s.line_load(next(iter(s.members)), "q_z", -load * extra, projected=True, **left_half)


def _rib(s: Sketch, span: float, rise: float, bays: int, rib: Profile) -> list[str]:
    """A curve or a polygon, with a node at each hanger or post."""
    if s.chance(0.25):
        return _polygon(s, span, rise, bays, rib, crown_hinge=False)
    s.member("rib", "a", "b", rib, shape="parabola", rise=metres(rise))
    s.nodes |= {f"r{i}": {"member": "rib", "x": metres(span * i / bays)} for i in range(1, bays)}
    return [f"r{i}" for i in range(1, bays)]


def _deck(s: Sketch, nodes: list[str], deck: Profile, load: float, bay: float, role: str | None) -> None:
    """Its load acts along it, or through cross girders at the nodes."""
    extra, direct = s.pick(0, 0, s.spread(0.05, 0.3), s.spread(0.3, 1)), s.chance(0.5)
    direct = direct and load * bay**2 / 12 < 0.7 * deck.moment
    load, bays = load / (1 + 2 * extra), len(nodes) - 1
    for i, ends in enumerate(pairwise(nodes)):
        s.member(f"deck{i}", *ends, deck, role=role)
        if direct:
            s.line_load(f"deck{i}", "q_z", -load * (1 + extra * (2 * i + 1 < bays)))
        elif i:
            s.force(ends[0], F_z=-load * bay * (1 + extra * (2 * i < bays)))


def tied_arch(s: Sketch) -> None:
    bays, bay = s.pick(3, 4, 5, 6, 8), s.length(3, 7)
    span = bays * bay
    rise, slenderness = round(span * s.between(0.1, 0.25), 2), s.spread(0.7, 3.0)
    rib = s.slender(0.55 * span, slenderness)
    _springings(s, span, "pinned", "roller")
    thrust = _resistance(rib, slenderness / 2)
    load = 8 * rise / span**2 * thrust
    if s.chance(0.2):  # a roof: the load is on the rib, and the tie is a bare rod
        s.member("rib", "a", "b", rib, shape="parabola", rise=metres(rise))
        tie = s.rod(_resistance(rib, slenderness) * s.spread(0.8, 3))
        s.member("tie", "a", "b", tie, tension_only=True, role=s.pick("tie", None))
        s.line_load("rib", "q_z", -load / 2, projected=True)
        extra = s.pick(0, s.spread(0.05, 0.6)) * load / 2
        s.line_load("rib", "q_z", -extra, projected=True, x=[metres(0), metres(span / 2)])
        return
    above = _rib(s, span, rise, bays, rib)
    below = [s.node(f"d{i}", i * bay, 0) for i in range(1, bays)]
    deck = s.profile("narrow", rib.depth * s.spread(1.1, 3.0))
    _deck(s, ["a", *below, "b"], deck, load, bay, s.pick("tie", "tie", None))
    hanger = s.rod(load * bay * s.between(2.5, 5))
    for i, ends in enumerate(zip(below, above, strict=True), 1):
        s.member(f"hanger{i}", *ends, hanger, tension_only=True)


def deck_on_posts(s: Sketch) -> None:
    bays, bay = s.pick(3, 4, 5, 6, 7), s.length(3, 7)
    span, foot = bays * bay, s.pick("pinned", "pinned", "fixed")
    rise, slenderness = round(span * s.between(0.12, 0.3), 2), s.spread(0.6, 2.6)
    rib = s.slender((0.55 if foot == "pinned" else 0.38) * span, slenderness)
    _springings(s, span, foot, foot)
    below, level = _rib(s, span, rise, bays, rib), rise + s.length(0.8, 2.5)
    above = [s.node(f"d{i}", i * bay, level) for i in range(bays + 1)]
    load = 8 * rise / span**2 * _resistance(rib, slenderness * 0.8)
    _deck(s, above, s.profile("narrow", rib.depth * s.spread(0.7, 2.2)), load, bay, None)
    hinged = s.chance(0.65)
    post = s.profile("tube", max(rib.depth * s.between(0.55, 0.9), level / 40))
    for i, ends in enumerate(zip(below, above[1:-1], strict=True), 1):
        s.member(f"post{i}", *ends, post, hinges=PINNED_ENDS if hinged else None)
    s.supports |= {above[0]: "pinned" if hinged or s.chance(0.5) else "roller", above[-1]: "roller"}


# How each is drawn, and how many times.
FAMILIES: dict[str, tuple[Callable[[Sketch], None], int]] = {
    "column": (column, 35),
    "beam-column": (beam_column, 35),
    "sway-frame": (sway_frame, 70),
    "braced-frame": (lambda s: _braced(s, ties=False), 40),
    "leaning": (leaning, 55),
    "tension-bracing": (lambda s: _braced(s, ties=True), 40),
    "truss": (truss, 35),
    "chord-on-springs": (chord_on_springs, 45),
    "stepped": (stepped, 35),
    "tapered": (tapered, 35),
    "arch": (arch, 70),
    "tied-arch": (tied_arch, 45),
    "deck-on-posts": (deck_on_posts, 45),
}
