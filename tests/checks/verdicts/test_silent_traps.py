"""Keys that may not do what was meant get a warning, and the keys that it points to say it outright."""

from pathlib import Path

import clausework
import pytest
import yaml
from models import EN_2005, analyse, check, edited

CASES = Path(__file__).parent / "cases"
EVERY, REVERSED, TWICE = (
    CASES / f"{name}.yaml"
    for name in ("every-adds-a-restraint", "top-of-reversed-beam", "coinciding-members")
)
FORKS = {"node": ["A", "B"], "hold": "fork"}


@pytest.fixture
def saved(tmp_path):
    def save(model):
        path = tmp_path / "model.yaml"
        path.write_text(yaml.safe_dump(model, sort_keys=False), "utf-8")
        return path

    return save


@pytest.fixture
def warnings(saved):
    return lambda model: " ".join(clausework.check(saved(model)).to_dict()["notes"])


def bar(start, end, **keys):
    return {"from": start, "to": end, "section": "IPE 300", "material": "S355", **keys}


def loaded(height, **keys):
    return edited(REVERSED, loads={"Q": [{"member": "b", "q_z": "-22 kN/m", "height": height}]}, **keys)


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (EVERY, ["2 bays of 3.1 m", "at"]),
        (REVERSED, ["is the lower flange", "upper"]),
        (TWICE, ["lie in the same place over 8 m", "c3"]),
    ],
)
def test_a_warning_shows_in_every_output(tmp_path, case, words):
    results = clausework.check(case)
    clausework.write_report(case, tmp_path / "report.html")
    outputs = [
        " ".join(results.to_dict()["notes"]),
        " ".join(clausework.compare(case, [EN_2005, "en1993-1-1:2022"]).to_dict()["notes"]),
        (tmp_path / "report.html").read_text("utf-8"),
    ]
    assert all(word in output for word in words for output in outputs)


def test_a_spacing_that_fits_gets_no_warning(warnings):
    assert not warnings(edited(EVERY, out_of_plane=[{"member": "b", "hold": "fork", "every": "3.1 m"}]))


@pytest.mark.parametrize("at", [["0 m", "6 m", "6.2 m"], ["6200 mm", "0 m", "0.2 m"]])
def test_restraints_stand_at_the_distances_listed(at):
    model = edited(EVERY, out_of_plane=[{"member": "b", "hold": "fork", "at": at}])
    assert check(model).utilisation == pytest.approx(1.484, abs=1e-3)


def test_a_spring_at_a_distance_is_one_at_a_node():
    spring = {"hold": "lateral", "stiffness": "100 kN/m", "height": "upper"}
    listed = edited(EVERY, out_of_plane=[FORKS, {"member": "b", "at": "2 m"} | spring])
    on_node = edited(EVERY, out_of_plane=[FORKS, {"node": "C"} | spring])
    on_node["nodes"]["C"] = {"member": "b", "s": "2 m"}
    assert analyse(listed).alpha_cr_op == pytest.approx(analyse(on_node).alpha_cr_op, rel=1e-3)


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"member": "b", "at": ["7 m"]}, "outside the member"),
        ({"member": "b", "at": ["-1 m"]}, "outside the member"),
        ({"member": "b", "at": ["3 m", "3000 mm"]}, "listed twice"),
        ({"member": "b", "at": ["3 m"], "every": "2 m"}, "not both"),
        ({"member": "b", "at": []}, "at"),
        ({"node": "A", "at": ["3 m"]}, "on a member"),
    ],
)
def test_faulty_distances_are_refused(keys, cause):
    with pytest.raises(clausework.InputError, match=rf"model.yaml:\d+: .*{cause}"):
        check(edited(EVERY, out_of_plane=[FORKS, {"hold": "fork"} | keys]))


@pytest.mark.parametrize("ends", ["AB", "BA"])
@pytest.mark.parametrize(("height", "expected"), [("upper", 1.256), ("lower", 0.832)])
def test_upper_and_lower_do_not_depend_on_the_direction(warnings, ends, height, expected):
    model = loaded(height, members={"b": bar(*ends)})
    assert check(model).utilisation == pytest.approx(expected, abs=1e-3)
    assert not warnings(model)


def test_top_keeps_its_meaning():
    assert check(REVERSED).utilisation == pytest.approx(0.832, abs=1e-3)


@pytest.mark.parametrize("place", [{"member": "b"}, {"member": "b", "every": "2 m"}, {"node": "C"}])
def test_a_restraint_on_the_wrong_flange_is_warned_of(warnings, place):
    def held(height, ends):
        model = loaded("upper", members={"b": bar(*ends)})
        model["nodes"]["C"] = {"member": "b", "s": "3 m"}
        return model | {"out_of_plane": [FORKS, place | {"hold": "lateral", "height": height}]}

    assert "'bottom' is the upper flange" in warnings(held("bottom", "BA"))
    assert not warnings(held("bottom", "AB"))
    assert analyse(held("lower", "BA")).alpha_cr_op == pytest.approx(
        analyse(held("bottom", "AB")).alpha_cr_op
    )


@pytest.mark.parametrize("pieces", [("AC", "BC"), ("CA", "CB"), ("CA", "BC")])
def test_upper_at_a_node_between_members_drawn_any_way(pieces):
    def model(pieces, up, down):
        return edited(
            REVERSED,
            nodes={"A": ["0 m", "0 m"], "B": ["6 m", "0 m"], "C": ["2 m", "0 m"]},
            members={ends: bar(*ends) for ends in pieces},
            out_of_plane=[FORKS, {"node": "C", "hold": "lateral", "height": down}],
            loads={"Q": [{"node": "C", "F_z": "-50 kN", "height": up}]},
        )

    expected = analyse(model(("AC", "CB"), "top", "bottom")).alpha_cr_op
    assert analyse(model(pieces, "upper", "lower")).alpha_cr_op == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    "keys",
    [
        {"loads": {"U": [{"member": "c1", "q_x": "1 kN/m", "height": "upper"}]}},
        {"loads": {"U": [{"node": "C", "F_x": "1 kN", "height": "lower"}]}},
        {"out_of_plane": [{"member": "c1", "hold": "lateral", "height": "upper"}]},
        {"out_of_plane": [{"node": "C", "hold": "lateral", "height": "upper"}]},
    ],
)
def test_a_vertical_member_has_no_upper_face(keys):
    with pytest.raises(clausework.InputError, match=r"model.yaml:\d+: .*vertical.*write 'top'"):
        check(edited(TWICE, **keys))


ARCH = {"shape": "parabola", "rise": "1 m"}


@pytest.mark.parametrize(
    ("members", "shared"),
    [
        ({"b": bar("A", "B"), "c": bar("B", "A")}, "6 m"),
        ({"b": bar("A", "B"), "c": bar("C", "B")}, "4 m"),
        ({"b": bar("A", "B", **ARCH), "c": bar("B", "A", shape="parabola", rise="-1 m")}, "6.4"),
        ({"b": bar("A", "B"), "c": bar("A", "B", **ARCH)}, None),
        ({"b": bar("A", "C"), "c": bar("C", "B")}, None),
        ({"b": bar("A", "B"), "c": bar("A", "E"), "d": bar("B", "D"), "e": bar("D", "E")}, None),
    ],
    ids=["reversed", "in part", "arches", "tie and arch", "end to end", "crossed"],
)
def test_only_members_in_one_place_are_warned_of(warnings, members, shared):
    model = loaded("upper", members=members, out_of_plane="held")
    model["nodes"] |= {"C": ["2 m", "0 m"], "D": ["0 m", "3 m"], "E": ["6 m", "3 m"]}
    found = warnings(model)
    assert f"same place over {shared}" in found if shared else "same place" not in found


@pytest.mark.parametrize("codes", [(EN_2005, "din18800-2:1990"), ("din18800-2:1990", EN_2005)])
def test_compare_names_a_set_that_reaches_one_code(saved, codes):
    model = loaded("upper", set={"gamma_M1": 1.5}, sections={"IPE 300": {"name": "IPE 300", "class": 1}})
    comparison = clausework.compare(saved(model), codes)
    assert f"'set' gives gamma_M1 to {EN_2005} but" in " ".join(str(comparison).split())
    assert any(f"without it {EN_2005} gives 1.256" in each.text for each in comparison.differences)


def test_compare_is_silent_on_a_set_that_reaches_both(saved):
    comparison = clausework.compare(
        saved(loaded("upper", set={"gamma_M1": 1.5})), [EN_2005, "en1993-1-1:2022"]
    )
    assert comparison.differences
    assert not any("'set' gives" in each.text for each in comparison.differences)
