"""The column is example 2b of Baláž et al. (2023); the arches are example 3 of Baláž and Koleková."""

import clausework
import pytest
from models import example
from pytest import approx

OLD, DRAFT, BRIDGES = "en1993-1-1:2005", "en1993-1-1:2021-draft", "en1993-2:2006"
ROW_KEYS = {"limit_state", "method", "member", "combination", "clause", "utilisation"}
ROW_KEYS |= {"evidence", "decides", "status", "notes"}
NOT_HELD = {"out_of_plane: held\n": ""}
OVERLOADED = {"484.173 kN": "1000 kN"}
TWO_CASES = {"  design:\n": "  light: [{node: top, F_z: -100 kN}]\n  design:\n"}


def row(text, method):
    return next(line for line in text.splitlines() if f" {method} " in line).split()


@pytest.mark.parametrize("command", ["check", "compare"])
def test_json_has_the_documented_shape(run_json, model, command):
    document = run_json(command, model(name="arch-hingeless"))
    assert document["format"] == 1
    assert [(code["code"], code["verdict"]) for code in document["codes"]] == [
        (BRIDGES, "pass"),
        (DRAFT, "pass"),
    ]
    assert [code["utilisation"] for code in document["codes"]] == approx([0.944, 0.868], rel=5e-3)
    checks = document["codes"][0]["checks"]
    assert all(check.keys() >= ROW_KEYS for check in checks)
    in_plane = {check["method"]: check for check in checks if check["limit_state"] == "in_plane"}
    assert [method for method, check in in_plane.items() if check["decides"]] == ["arch_table"]
    assert in_plane["eigenmode"]["clause"] == "5.3.2(11)"
    assert (in_plane["bow"]["status"], in_plane["bow"]["utilisation"]) == ("not_applicable", None)


@pytest.mark.parametrize(
    ("changes", "status", "verdict"),
    [
        ({}, 0, "PASS"),
        ({"484.173 kN": "500 kN"}, 1, "FAIL"),
        (OVERLOADED, 1, "FAIL"),
        (NOT_HELD, 3, "INCOMPLETE"),
        (NOT_HELD | {"484.173 kN": "500 kN"}, 1, "FAIL"),
    ],
)
def test_check_exits_by_verdict_and_compare_does_not(run, run_json, model, changes, status, verdict):
    assert run("check", model(changes), status=status).stdout.startswith(verdict)
    assert run_json("check", "model.yaml", status=status)["codes"][0]["verdict"] == verdict.lower()
    assert verdict in run("compare", "model.yaml").stdout


def test_check_says_what_makes_it_incomplete(run, model):
    text = run("check", model(NOT_HELD), status=3).stdout
    assert "add out_of_plane" in text.partition("Why it is incomplete")[2]


def test_check_lists_the_governing_member_first(run, model):
    text = run("check", model(name="linked-columns"), status=1).stdout
    assert text.index("heavy upper") < text.index("light upper")
    assert "1.224 FAIL" in text and "0.736 pass" in text


def test_a_long_frame_is_cut_unless_all_is_asked(run, model):
    nodes = "".join(f"  n{i}: [0 m, {i / 2} m]\n" for i in range(1, 20))
    ends = ["base", *(f"n{i}" for i in range(1, 20)), "top"]
    members = "".join(
        f"  piece{i}: {{from: {ends[i]}, to: {ends[i + 1]}, section: ipe500, material: steel}}\n"
        for i in range(20)
    )
    whole = "  column: {from: base, to: top, section: ipe500, material: steel, bending_axis: z}\n"
    modulus = {"    t_max:": "    A_v: 60 cm2\n    t_max:"}
    path = model({"members:\n": nodes + "members:\n", whole: members} | modulus)
    assert "8 more members; --all" in run("check", path).stdout
    assert all(f"piece{i}," in run("check", path, "--all", "--code", OLD).stdout for i in (0, 19))


def test_a_narrow_failure_does_not_read_as_one(run, model):
    # This method is linear in the load, which is 1.0002 times the published resistance.
    path = model({"484.173 kN": "484.270 kN"})
    assert "1.0002 FAIL" in run("check", path, "--method", "equivalent_member", status=1).stdout


def test_the_chosen_method_decides(run_json, model):
    document = run_json("check", model(name="arch-two-hinged"), "--method", "equivalent_member", status=1)
    assert document["codes"][0]["utilisation"] == approx(1.015, rel=5e-3)


def test_compare_ends_with_the_reason(run, model):
    text = run("compare", model()).stdout
    assert row(text, "eigenmode")[-4:] == ["1.000", "*", "0.734", "*"]
    assert "not taken from the code: gamma_M1" in text
    assert f"Unverified rules under {DRAFT}" in text
    assert text.count("slenderness of its plates") == 1
    last = text.splitlines()[-1]
    for part in ("e_0 (5.3.2(11) against 7.3.6) no longer uses", "gamma_M1", "chi"):
        assert part in last
    assert last.endswith("17.65 mm becomes 11.82 mm, and the utilisation falls from 1.000 to 0.734.")


def test_compare_says_when_different_methods_govern(run, model):
    last = run("compare", model(name="arch-hingeless")).stdout.splitlines()[-1]
    assert "Different methods govern: arch_table (Table D.8) with 0.944" in last


def test_compare_says_when_the_codes_agree(run, model):
    assert "agree" in run("compare", model(), "--code", OLD, "--code", BRIDGES).stdout.splitlines()[-1]
    last = run("compare", "model.yaml", "--method", "equivalent_member").stdout.splitlines()[-1]
    assert "agree on what governs: equivalent_member" in last


def test_compare_says_when_single_rules_do_not_add_up(run, model, pack):
    # Without gamma_M1 in e_0, a change of gamma_M1 has another effect than it has alone.
    pack({"rules:\n": "rules:\n  gamma_M1: {parameter: 1.25, source: our handbook, evidence: primary}\n"})
    path = model({"set: {gamma_M1: 1.1}\n": ""})
    text = run("compare", path, "--rules", "office.yaml", "--code", OLD, "--code", "office").stdout
    assert "do not account for the whole difference" in text.splitlines()[-1]


def test_compare_names_the_worst_of_several_combinations(run, model):
    lines = run("compare", model(TWO_CASES)).stdout.splitlines()
    eigenmode = next(index for index, line in enumerate(lines) if "eigenmode" in line)
    assert lines[eigenmode + 1].split() == ["design", "design"]


@pytest.mark.parametrize("rules", ["office.yaml", "."])
def test_a_short_pack_is_compared_with_its_parent(run_json, model, pack, rules):
    pack()
    document = run_json("compare", model(), "--rules", rules, "--code", OLD, "--code", "office")
    [difference] = document["differences"]
    [change] = difference["rules"]
    assert (change["rule"], sorted(change["dropped"])) == ("e_0", ["chi", "gamma_M1"])
    assert (change["before"], change["after"]) == approx((17.651e-3, 11.819e-3), rel=1e-3)
    assert document["codes"][1]["utilisation"] == approx(0.734, abs=1e-3)


def test_notes_on_the_input_go_to_standard_error(run, model):
    result = run("compare", model({"gamma_M1: 1.1": "gamma_M1: 1.1, beta_bow: 0.005"}))
    assert "beta_bow is passed over" in result.stderr
    assert "passed over" not in result.stdout


@pytest.mark.parametrize(
    "name", [each.name for each in clausework.list_examples() if example(each.name).exists()]
)
def test_compare_fits_a_narrow_terminal(run, model, name):
    assert max(map(len, run("compare", model(name=name), "--all", columns=80).stdout.splitlines())) < 80


def test_codes_of_different_origin_get_their_formulas_side_by_side():
    comparison = clausework.compare(example("arch-two-hinged"), ["en1993-1-1:2005", "din18800-2:1990"])
    assert comparison.differences
    assert not any(difference.rules for difference in comparison.differences)
    assert "gamma_M = 1.1" in str(comparison)


def test_a_frame_is_explained_by_what_governs_and_the_rest_on_request():
    comparison = clausework.compare(example("portal-frame"))
    assert [result.verdict for result in comparison.codes] == ["pass"] * 3
    brief, whole = (
        comparison.to_text(all_rows=each).partition("Why they differ")[2] for each in (False, True)
    )
    assert "gamma_M1" in brief
    assert "- bow (in plane)" not in brief
    assert "- bow (in plane)" in whole
