"""A user's private name never meets a built-in one that is newer than the first release."""

from dataclasses import replace
from pathlib import Path
from textwrap import dedent, indent

import clausework
import pytest
from clausework.checks.installed import first_release, open_catalogue
from clausework.files import InputError, Location
from compatibility.surface import promised

STEEL = "en1993-1-1:2005"


def write(rules, header=f"pack: office\nextends: {STEEL}", name="office"):
    Path("own").mkdir(exist_ok=True)
    text = f"format: 1\n{header}\nrules:\n{indent(dedent(rules).strip(), '  ')}\n"
    Path(f"own/{name}.yaml").write_text(text, encoding="utf-8")


def load(code="office"):
    return open_catalogue([Path("own")] if Path("own").exists() else []).load(code, Location("test"))


def value(name, code="office", **given):
    return clausework.evaluate(code, name, given, rules="own").value


def rows(result):
    return [(c.member, c.limit_state, c.method, c.status, c.utilisation, c.decides) for c in result.checks]


def released(pack):
    entries = [first_release().packs.get(layer.name) for layer in pack.layers]
    return {name for entry in entries if entry for name in entry.names}


def test_the_released_names_are_those_that_are_promised():
    names = {f"rule {name}" for entry in first_release().packs.values() for name in entry.names}
    assert names <= promised("names")
    assert {f"code {code}" for code in first_release().packs} <= promised("names")
    assert len(names) == 994  # the lines `rule ...` of the first release; later ones only add to the promise


@pytest.mark.parametrize("code", [f"{STEEL}+uk", "din18800-2:1990", "sp16.13330:2017"])
def test_a_pack_that_has_every_newer_name_for_itself_changes_no_result(model, code):
    built_in = load(code)
    newer = sorted(built_in.rules.keys() - released(built_in))
    assert len(newer) > 100
    write(
        "\n".join(f"{name}: {{parameter: 7 kg, unit: kg}}" for name in newer),
        f"pack: office\nextends: {code}",
    )
    path = model(name="portal-frame")
    found = clausework.check(path, "office", rules="own")
    assert rows(found["office"]) == rows(clausework.check(path, code)[code])
    assert sum("does not replace the newer built-in one" in note for note in found.notes) == len(newer)
    assert value(newer[0]) == 7


@pytest.mark.parametrize("code", open_catalogue().codes)
def test_a_built_in_pack_lists_what_it_replaces_so_that_a_users_copy_of_it_works(code):
    pack = load(code)
    copied = (*pack.layers[:-1], replace(pack.layers[-1], is_users=True, name="copy"))
    assert not pack.builder.build("copy", copied).private.clashes


def test_the_user_is_told_where_and_how_to_replace(model):
    write("least_shape_fit: {parameter: 0.123}")
    notes = clausework.check(model(), "office", rules="own").notes
    assert (
        f"{Path('own/office.yaml')}:5: your least_shape_fit does not replace the newer built-in one, "
        "which stays in force as least_shape_fit_builtin. "
        "If it should, add 'replaces: [least_shape_fit]' to the header of office"
    ) in notes
    assert value("least_shape_fit_builtin") == value("least_shape_fit", STEEL) != 0.123


@pytest.mark.parametrize(
    ("header", "rule"),
    [("replaces: [least_shape_fit]", "{parameter: 0.123}"), ("", "{title: Amended, evidence: unverified}")],
    ids=["listed", "only amended"],
)
def test_a_replacement_that_is_meant_takes_effect(header, rule):
    write(f"least_shape_fit: {rule}", f"pack: office\nextends: {STEEL}\n{header}")
    pack = load()
    assert pack.rules.keys() == load(STEEL).rules.keys()
    assert pack.rules["least_shape_fit"].title == "Amended" or value("least_shape_fit") == 0.123
    assert not list(pack.private.notes())


def test_replaces_lists_only_what_the_pack_states():
    write("least_shape_fit: {parameter: 1}", f"pack: office\nextends: {STEEL}\nreplaces: [least_shape_fi]")
    with pytest.raises(
        InputError, match=r"office.yaml:4: 'replaces' lists least_shape_fi.*'least_shape_fit'"
    ):
        load()


def test_a_newer_name_can_be_read():
    write("twice: {formula: 2 * least_shape_fit}")
    assert value("twice") == 2 * value("least_shape_fit", STEEL)


def test_a_name_that_was_released_in_one_pack_is_newer_in_another():
    for parent, replaces in (("sp16.13330:2011", True), (STEEL, False)):
        write("M_cr_own: {input: results.M_cr, unit: kNm}", f"pack: office\nextends: {parent}")
        assert ("M_cr_own_builtin" not in load().rules) == replaces


def test_a_private_check_and_requirement_leave_the_safeguard_in_force():
    write(
        "U_first_yield: {check: {limit_state: section, method: mine}, formula: 0.5}",
        f"pack: office\nextends: {STEEL}\nrequires: {{first yield: U_first_yield}}",
    )
    pack = load()
    methods = [pack.rules[name].check.method for each in pack.requires.values() for name in each.checks]
    assert {"mine", "first_yield"} <= set(methods)
    assert len(list(pack.private.notes())) == 2


def test_a_second_trial_takes_the_built_in_values():
    write("strength_lowered: {parameter: 1}")
    trial = load().rules["U_stated_strength"].check.unless_passes_with
    assert trial == (("f_y", "strength_lowered_builtin"),)


@pytest.mark.parametrize(
    "rules",
    [
        "N_half: {formula: N_cr / 2, unit: kN}\nchi_{}: {like: chi, with: {N_cr: N_half}}",
        "N_half: {formula: N_cr / 2, unit: kN}\nN_b_Rd_{}: {like: N_b_Rd, with: {N_cr: N_half}}",
    ],
)
def test_a_private_group_may_have_the_suffix_of_a_newer_one(model, rules):
    found = []
    for suffix in ("system", "mine"):
        write(rules.replace("{}", suffix))
        chi = value(f"chi_{suffix}", curve="b", N_Rk="500 kN", N_cr="1000 kN")
        assert chi == pytest.approx(0.597, abs=5e-4)  # curve b at a slenderness of 1
        found.append(rows(clausework.check(model(name="portal-frame"), "office", rules="own")["office"]))
    assert found[0] == found[1]


@pytest.mark.parametrize(
    ("parent", "suffix", "other"),
    [("en1999-1-1:2007", "_op", ""), (STEEL, "_system", "share_system: {parameter: 9}")],
    ids=["a released group makes a newer name", "a newer group makes a private name"],
)
def test_built_in_groups_copy_a_private_rule_without_a_clash(parent, suffix, other):
    write(
        f"share: {{formula: lambda_bar^2}}\nPhi: {{formula: 1 + share}}\n{other}",
        f"pack: office\nextends: {parent}",
    )
    assert value(f"Phi{suffix}", **{f"lambda_bar{suffix}": 2}) == 5
    assert f"share{suffix}_builtin" in load().rules
    assert value(f"share{suffix}", **{f"lambda_bar{suffix}": 2}) == (9 if other else 4)


def test_a_private_group_copies_a_newer_rule_without_a_clash():
    group = (
        "half: {formula: mode_bending / 2, unit: 1/m}\nbent_mine: {like: bent, with: {mode_bending: half}}\n"
    )
    write(group + "driven_bending_mine: {parameter: 9}")
    assert "driven_bending_mine_builtin" in load().rules["bent_mine"].uses
    write(group + "driven_bending_mine: {like: driven_bending, with: {mode_bending: half}}")
    assert "driven_bending_mine" in load().rules["bent_mine"].uses


def test_a_newer_group_that_meets_an_input_of_the_users_leaves_the_pack_loadable():
    mine = "k_compact: {input: results.alpha_cr}"
    write(mine)
    found = clausework.evaluate("office", "k_compact_system", {}, rules="own")
    assert found.value is None
    assert "the model's results.alpha_cr may not be meant for k_compact_system" in " ".join(found.reasons)
    write(
        f"{mine}\nk_compact_system: {{like: k_compact, input: none, "
        "with: {n_ip: n_system, lambda_bar_ip: lambda_bar_system}}",
        f"pack: office\nextends: {STEEL}\nreplaces: [k_compact_system]",
    )
    assert load().rules["k_compact_system"].guards == load().rules["k_compact"].guards


def test_each_pack_of_a_chain_reads_the_name_that_it_knew():
    write("first: {formula: least_shape_fit}")
    write(
        "least_shape_fit: {parameter: 3}\nsecond: {formula: least_shape_fit}", "pack: b\nextends: office", "b"
    )
    write("least_shape_fit: {parameter: 4}", "pack: c\nextends: b", "c")
    assert (value("first", "c"), value("second", "c")) == (value("least_shape_fit", STEEL), 4)


@pytest.mark.parametrize("annex", ["aa", "zz"])
def test_an_annex_keeps_its_name_beside_other_annexes(annex):
    write("C_1: {parameter: 3}\nleast_shape_fit: {parameter: 4}", f"annex: {annex}\nof: {STEEL}")
    write("read: {formula: least_shape_fit}", f"annex: mm\nof: {STEEL}", "mm")
    code = f"{STEEL}+uk+mm+{annex}"
    assert (value("C_1", code), value("read", code)) == (3, value("least_shape_fit", STEEL))
    assert load(code).rules["C_1_builtin"].definition == load(f"{STEEL}+uk").rules["C_1"].definition


def test_set_reaches_only_the_users_rule_among_several_codes(model):
    write("takes_second_order: {input: given}\ngamma_M0: {formula: takes_second_order}")
    path = model({"gamma_M1: 1.1": "gamma_M1: 1.1, takes_second_order: 1.25"})
    found = clausework.compare(path, [STEEL, "office"], rules="own")
    assert rows(found[STEEL]) == rows(clausework.check(model(), STEEL)[STEEL])
    assert rows(found["office"]) == rows(
        clausework.check(model({"gamma_M1: 1.1": "gamma_M1: 1.1, gamma_M0: 1.25"}), STEEL)[STEEL]
    )


def test_a_column_reaches_only_the_users_rule_among_several_codes():
    write("takes_second_order: {input: given}\ngamma_M0: {formula: takes_second_order}")
    Path("t.csv").write_text(
        "section,grade,L [m],held,N [kN],takes_second_order\nIPE 200,S235,2,yes,100,1.25\n", encoding="utf-8"
    )
    found = clausework.batch("t.csv", ["office", STEEL], rules="own", compression="negative")
    ours, built_in = (code["utilisation"] for code in found.to_dict()["rows"][0]["codes"])
    assert (ours, built_in) == pytest.approx((1.25 * 100 / (28.48 * 23.5), 100 / (28.48 * 23.5)), rel=1e-3)
    assert any("does not replace" in note for note in found.notes)


def test_audit_diff_and_pages_show_only_the_users_rule():
    write(
        "guard_bow: {parameter: 2, clause: O.1, evidence: unverified, examples: [{expect: 2}]}\n"
        "driven_bending: {parameter: 3, clause: O.1, evidence: unverified, examples: [{expect: 3}]}"
    )
    (audit,) = clausework.audit("office", rules="own").to_dict()["codes"]
    assert audit["faults"] == []
    assert [notice["kind"] for notice in audit["notices"]].count("private_name") == 2
    changes = clausework.diff(STEEL, "office", rules="own").changes
    assert {(each.name, each.kind) for each in changes} == {
        ("guard_bow", "added"),
        ("driven_bending", "added"),
    }
    assert clausework.write_docs("site", [STEEL, "office"], rules="own").files
