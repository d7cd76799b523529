"""A force that no deciding check reads bars a pass, in models and tables alike."""

import clausework
import pytest
import yaml
from tables import EN_2005, outcome

PACK = """\
format: 1
pack: office
extends: {base}
requires: {requires}
rules:
  U: {{check: {{limit_state: strength, method: own}}, {body}}}
"""
ALL = "abs(N_I) / 2 MN + abs(M_I) / 200 kNm + abs(V_I) / 400 kN"


def model(N=0.0, V=0.0, M=0.0, **keys):
    """A cantilever of 2 m. N is compression, and all are in kN and kNm."""
    return {
        "format": 1,
        "title": "Cantilever",
        "materials": {"steel": {"grade": "S355", "E": "210 GPa", "f_y": "355 MPa"}},
        "sections": {"bar": "HEB 200"},
        "nodes": {"a": ["0 m", "0 m"], "b": ["2 m", "0 m"]},
        "members": {"arm": {"from": "a", "to": "b", "section": "bar", "material": "steel"}},
        "supports": {"a": "fixed"},
        "loads": {"ULS": [{"node": "b", "F_x": f"{-N} kN", "F_z": f"{V} kN", "M_y": f"{M} kNm"}]},
        "out_of_plane": "held",
    } | keys


@pytest.fixture
def check(tmp_path):
    def check(written, code="office", body=None, base="mechanics", requires="{own: U}"):
        rules = tmp_path / "office.yaml"
        rules.write_text(
            PACK.format(base=base, requires=requires, body=body or "formula: 0"), encoding="utf-8"
        )
        (path := tmp_path / "model.yaml").write_text(yaml.safe_dump(written), encoding="utf-8")
        return clausework.check(path, code, rules=rules)

    return check


@pytest.mark.parametrize(
    ("body", "forces", "unread"),
    [
        ("formula: N_Ed / 2 MN", {"N": 100}, []),
        ("formula: N_Ed / 2 MN", {"N": 100, "M": 0.2}, []),  # below 0.1 % of 228 kNm
        ("formula: N_Ed / 2 MN", {"N": 100, "M": 0.3}, ["bending moment"]),
        ("formula: N_Ed / 2 MN", {"N": 100, "V": 10}, ["shear force", "bending moment"]),
        ("formula: N_Ed / 2 MN + abs(M_I) / 200 kNm", {"N": -100, "M": 10}, ["axial tension"]),
        ("formula: 'max(N_I, 0 kN) / 2 MN + abs(M_I) / 200 kNm'", {"N": 100, "M": 10}, ["axial compression"]),
        ("cases: [{when: N_I < 0 kN, formula: -N_I / 2 MN}, {formula: 0}]", {"N": -100}, ["axial tension"]),
        ("cases: [{when: M_I != 0 kNm, formula: 0.1 + N_Ed / 2 MN}]", {"M": 10}, ["bending moment"]),
        ("formula: N_Ed / 2 MN, valid: {when: abs(M_I) < 20 kNm, otherwise: bent}", {"N": 100, "M": 10}, []),
        ("formula: 2 / alpha_cr_1", {"N": 100}, []),
        (f"formula: {ALL}", {"N": -100, "V": 10}, []),
    ],
)
def test_a_users_pack_must_read_every_force(check, tmp_path, body, forces, unread):
    results = check(model(**forces), body=body)
    (result,) = results.codes
    notes = [note for row in result.checks if row.method == "unread_force" for note in row.notes]
    assert [note.split(";")[0] for note in notes] == [
        f"no deciding check reads the {each}" for each in unread
    ]
    assert result.verdict == ("incomplete" if unread else "pass")
    assert all(each in " ".join(str(results).split()) for each in unread)

    N, V, M = (forces.get(name, 0) for name in "NVM")
    row = {"section": "HEB 200", "E": "210 GPa", "f_y": "355 MPa", "L_cr": "4 m", "held": "yes"}
    row |= {"N": f"{N} kN", "V": f"{V} kN", "M": f"{M + 2 * V} kNm"}
    found = outcome(row, "office", rules=tmp_path / "office.yaml")
    assert (found["status"], found["message"]) == (result.verdict, "; ".join(notes))


def test_a_failure_stays_a_failure(check):
    assert check(model(N=3000, V=10), body="formula: N_Ed / 2 MN").codes[0].verdict == "fail"


def test_a_moment_that_only_chooses_the_class_is_not_read(check):
    dropped = "{section: [], shear: [], shear buckling: [], in plane: [], out of plane: [], own: U}"
    found = check(
        model(N=100, M=50), body="formula: N_Ed / (A * f_y * section_class)", base=EN_2005, requires=dropped
    )
    assert found.codes[0].verdict == "incomplete"


def test_a_pack_that_drops_its_only_check_of_shear_gives_no_pass(check):
    timber = model(
        V=1,
        materials={"steel": {"grade": "C24", "service_class": 1}},
        sections={"bar": {"shape": "rectangle", "b": "100 mm", "h": "300 mm"}},
        combinations={"C": {"ULS": 1, "duration": "medium"}},
    )
    assert check(timber, "en1995-1-1:2004").codes[0].verdict == "pass"
    assert (
        check(timber, base="en1995-1-1:2004", requires="{shear: [], own: U}").codes[0].verdict == "incomplete"
    )


def test_a_users_quiet_check_reads_a_force(check):
    body = "formula: abs(M_I) / 200 kNm}\n  U_V: {check: {limit_state: strength, method: v, quiet: true}, "
    found = check(model(V=10), body=body + "formula: abs(V_I) / 400 kN", requires="{own: U, shear: U_V}")
    assert found.codes[0].verdict == "pass"


def brought(**more):
    forces = {"N": "0 kN", "V": "0 kN", "M": "100 kNm", "M_II": "260 kNm"}
    return model(M=100, results={"ULS": {"members": {"arm": forces}} | more})


@pytest.mark.parametrize("more", [{}, {"alpha_cr": 50}])
def test_a_second_order_moment_that_a_model_brings_reaches_the_section(check, more):
    (result,) = check(brought(**more), EN_2005).codes
    assert result.verdict == "fail"
    assert result.worst("strength", "plastic").utilisation == pytest.approx(260 / (642.5 * 0.355), rel=2e-3)


def test_a_pack_that_knows_only_first_order_leaves_it_unread(check, tmp_path):
    (result,) = check(brought(), body=f"formula: {ALL}").codes
    assert result.verdict == "incomplete"
    row = {"section": "HEB 200", "E": "210 GPa", "V": "0", "M": "100 kNm", "M_II": "260 kNm"}
    assert "rests on M_II" in outcome(row, "office", rules=tmp_path / "office.yaml")["message"]


BARE = """\
format: 1
pack: office
requires: {{own: U}}
rules:
  EA: {{unit: MN, parameter: 1600 MN}}
  EI: {{unit: kNm2, parameter: 12000 kNm2}}
  mass: {{unit: kg/m, parameter: 60 kg/m}}
  force: {{unit: {unit}, {body}}}
  U: {{check: {{limit_state: strength, method: own}}, formula: 0.1 + abs(force) / 1000 {unit}}}
"""


def unread_under_a_bare_pack(tmp_path, body, unit, N, M, axis):
    """The notes on a model, and the outcome of a table's row. The pack extends nothing."""
    (rules := tmp_path / "office.yaml").write_text(BARE.format(body=body, unit=unit), encoding="utf-8")
    written = model(N=N, M=M)
    written["members"]["arm"]["bending_axis"] = axis
    (path := tmp_path / "model.yaml").write_text(yaml.safe_dump(written), encoding="utf-8")
    (result,) = clausework.check(path, "office", rules=rules).codes
    notes = [note for row in result.checks if row.method == "unread_force" for note in row.notes]
    assert result.verdict == ("incomplete" if notes else "pass")
    row = {"section": "HEB 200", "E": "210 GPa", "N": f"{N} kN", "V": "0 kN", "M": f"{M} kNm"}
    return notes, outcome(row | {"bending_axis": axis}, "office", rules=rules)


@pytest.mark.parametrize(
    ("quantity", "unit", "N", "M", "axis", "barred"),
    [
        ("N", "kN", 100, 0, "y", False),
        ("N", "kN", 100, 10, "y", True),
        ("M_y", "kNm", 0, 10, "y", False),
        ("M_y", "kNm", 0, 10, "z", True),
        ("M_z", "kNm", 0, 10, "y", True),
        ("M_z", "kNm", 0, 10, "z", False),
    ],
)
def test_a_moment_that_the_pack_never_asks_for_is_unread(tmp_path, quantity, unit, N, M, axis, barred):
    notes, row = unread_under_a_bare_pack(tmp_path, f"solver: {quantity}", unit, N, M, axis)
    note = (
        "no deciding check reads the bending moment; use a code that checks it, "
        "or require a check that rests on 'solver: M' in the pack"
    )
    assert notes == [note] * barred
    assert (row["status"], row["message"]) == (("incomplete", note) if barred else ("pass", ""))


def test_a_pack_that_never_calls_the_solver_gives_no_pass(tmp_path):
    notes, row = unread_under_a_bare_pack(tmp_path, "parameter: 1 kN", "kN", 100, 0, "y")
    assert "axial compression" in notes[0]
    assert row["status"] == "incomplete"


def test_the_hint_names_the_packs_own_rule(check):
    (result,) = check(model(N=100, V=10), body="formula: 0.1").codes
    hints = [note.split()[-4] for row in result.checks if row.method == "unread_force" for note in row.notes]
    assert hints == ["N_Ed", "V_I", "M_I"]


@pytest.mark.parametrize(("axis", "verdict"), [("y", "pass"), ("z", "incomplete")])
def test_a_check_of_M_y_reads_no_M_z_through_a_factor_on_it(check, axis, verdict):
    written = model(N=50, M=80)
    written["members"]["arm"]["bending_axis"] = axis
    body = "formula: abs(N_I) / 2 MN + (1 + abs(M_I) / 900 kNm) * abs(M_y_I) / 200 kNm"
    assert check(written, body=body)["office"].verdict == verdict
