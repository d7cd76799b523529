"""The program finds the rules that it reads by their roles, whatever they are called."""

import json
import re
import shutil
from pathlib import Path

import clausework
import pytest
import yaml
from clausework.checks.installed import BUILT_IN_RULES, first_release, open_catalogue
from clausework.checks.subjects.roles import ROLES
from clausework.checks.subjects.vocabulary import VOCABULARY
from clausework.engine.language.expressions import names_in, renamed, to_text
from clausework.engine.language.parser import parse_formula
from clausework.files import InputError, Location, read_yaml

STEEL, COPY = "en1993-1-1:2005", "copy-en1993-1-1:2005"
FOLDERS = ("mechanics", "mode-imperfection", "en1993-1-1-2005")
FORMULAS = (
    *("formula", "when", "largest", "smallest", "value_of", "fixed_point", "where_largest", "where_smallest"),
    *("among", "start", "repeat", "rows_by", "columns_by", "like", "for_each"),
)
MODEL = """\
format: 1
materials: {steel: {grade: S235}}
sections: {post: HEB 200}
nodes: {foot: [0 m, 0 m], head: [0 m, 6 m]}
members: {post: {from: foot, to: head, section: post, material: steel}}
supports: {foot: fixed}
out_of_plane: held
loads: {design: [{node: head, F_z: -150 kN, F_x: 3 kN}]}
"""
FREE = "out_of_plane: [{node: foot, hold: fork}, {node: head, hold: fork}]\n"
TABLE = "section,grade,L [m],L_cr [m],held,N [kN],V [kN],M [kNm],{}\nHEB 200,S235,4,4,yes,-400,10,40,{}\n"


def formula(text, prefix):
    expression = parse_formula(text)
    return to_text(renamed(expression, {name: prefix + name for name in names_in(expression)}))


def with_prefix(key, entry, prefix):
    """One value of a rule's entry, with the prefix on every name of a rule."""
    if isinstance(entry, list):
        return [with_prefix(key, each, prefix) for each in entry]
    if isinstance(entry, str):
        return formula(entry, prefix) if key in FORMULAS else entry
    if key in ("with", "unless_passes_with"):
        return {prefix + old: prefix + new for old, new in entry.items()}
    if key == "given":
        return {prefix + name: value for name, value in entry.items()}
    if key == "rows":
        return {k: [c if c == "-" else formula(c, prefix) for c in listed(row)] for k, row in entry.items()}
    found = {name: with_prefix(name, value, prefix) for name, value in entry.items()}
    if "solver" in entry:
        using = {name: name for name in VOCABULARY.solver[entry["solver"]].arguments} | entry.get("using", {})
        found["using"] = {name: formula(text, prefix) for name, text in using.items()}
    if "over" in entry and key == "plot":
        found["over"] = prefix + entry["over"]
    elif "over" in entry and "otherwise" in entry:
        found["otherwise"] = formula(entry["otherwise"], prefix)
    return found


def listed(value):
    return value if isinstance(value, list) else [value]


def copy_chain(target, prefix):
    for folder in FOLDERS:
        for path in Path(shutil.copytree(BUILT_IN_RULES / folder, target / folder)).glob("*.yaml"):
            data = json.loads(json.dumps(read_yaml(path).data))
            data["rules"] = {prefix + k: with_prefix("", v, prefix) for k, v in data.get("rules", {}).items()}
            if "replaces" in data:
                data["replaces"] = [prefix + name for name in data["replaces"]]
            data |= {key: f"copy-{data[key]}" for key in ("pack", "extends") if key in data}
            if "requires" in data:
                data["requires"] = {k: [prefix + c for c in listed(v)] for k, v in data["requires"].items()}
            if (roles := data.pop("roles", None)) and prefix:
                data["roles"] = {role: prefix + name for role, name in roles.items()}
            path.write_text(yaml.dump(data, Dumper=yaml.CSafeDumper, sort_keys=False), encoding="utf-8")
    return target


@pytest.fixture(scope="module")
def renamed_chain(tmp_path_factory):
    return copy_chain(tmp_path_factory.mktemp("renamed"), "x_")


@pytest.fixture(autouse=True)
def _model(_in_own_folder):
    for name in ("a.yaml", "b.yaml"):
        Path(name).write_text(MODEL, encoding="utf-8")


def batch(code, rules, cells):
    Path("t.csv").write_text(TABLE.format(",".join(cells), ",".join(cells.values())), encoding="utf-8")
    return clausework.batch("t.csv", code, rules=rules, compression="negative")


def features(code, rules=(), prefix=""):
    capacity = clausework.capacity("a.yaml", code, rules=rules)
    (part,) = clausework.imperfection("a.yaml", code=code, rules=rules).parts
    analysis = clausework.analyse("a.yaml", codes=code, rules=rules).combinations["design"]
    columns = {"psi": "-0.5", "M_h": "40 kNm", "diagram": "linear"}
    # Unless a row says whether it sways, a shaped diagram leaves it incomplete; a uniform one does not.
    tables = [batch(code, rules, {prefix + name: value}) for name, value in columns.items()]
    tables.append(batch(code, rules, {f"{prefix}psi": "-0.5", f"{prefix}sways": "false"}))
    clausework.write_report("a.yaml", "report.html", codes=code, rules=rules)
    return {
        "capacity": [(each.method, each.status, each.factor) for each in capacity[code].methods],
        "mass": clausework.compare_models(["a.yaml", "b.yaml"], code, rules=rules).models[0].mass,
        "imperfection": (part.amplitude, part.critical_row, part.offset_x.tolist()),
        "analyse": (analysis.alpha_cr, analysis.second_order.M_max),
        "batch": [table.to_dict()["rows"][0]["codes"][0]["utilisation"] for table in tables],
        "figures": Path("report.html").read_text(encoding="utf-8").count("<figure"),
        "notes": [note for each in (capacity, *tables) for note in each.notes if "roles:" in note],
    }


def test_renamed_rules_with_roles_and_released_names_without_them_get_every_feature(renamed_chain):
    expected = features(STEEL)
    assert expected["mass"] == pytest.approx(6 * 61.3, rel=1e-3)  # the catalogue's kg/m
    assert [each is None for each in expected["batch"]] == [True, True, True, False]
    assert features(COPY, renamed_chain, "x_") == expected
    assert features(COPY, copy_chain(Path("plain"), "")) == expected


def told(role, rules):
    """What the feature that needs the role says."""
    try:
        match role:
            case "elastic_modulus":
                clausework.analyse("a.yaml", codes="child", rules=rules)
            case "shear_modulus":
                Path("a.yaml").write_text(MODEL.replace("out_of_plane: held\n", FREE), encoding="utf-8")
                return clausework.analyse("a.yaml", codes="child", rules=rules).combinations["design"].notes
            case "density":
                (first, _) = clausework.compare_models(["a.yaml", "b.yaml"], "child", rules=rules).models
                return first.to_dict()["masses"]["notes"]
            case "critical_factor" | "critical_factor_op":
                return clausework.capacity("a.yaml", "child", rules=rules).notes
            case "mode_amplitude":
                clausework.imperfection("a.yaml", code="child", rules=rules)
            case _:
                return batch("child", rules, {"x_psi": "0"}).notes
    except InputError as error:
        return [str(error)]
    return []


def child(header, parent=STEEL):
    Path("child.yaml").write_text(f"format: 1\npack: child\nextends: {parent}\n{header}\n", encoding="utf-8")
    return Path("child.yaml")


def roles_of(path):
    return open_catalogue([path]).load("child", Location("test")).roles


@pytest.mark.parametrize("role", ROLES)
def test_a_pack_without_a_role_is_told_which(renamed_chain, role):
    notes = told(role, [renamed_chain, child(f'roles: {{{role}: ""}}', COPY)])
    assert {found for note in notes for found in re.findall(r"'roles: \{(\w+): NAME\}'", note)} == {role}


@pytest.mark.parametrize(
    ("roles", "message"),
    [
        ("densty: density", "role densty: there is no such role. Did you mean 'density'?"),
        ("density: densty", "role density: there is no rule 'densty'. Did you mean 'density'?"),
        ("density: E", "role density: E is a stress, where a density is expected"),
        ("critical_factor: alpha_cr", "role critical_factor: alpha_cr must have one value at each section"),
        ("mode_amplitude: L", "role mode_amplitude: L must have a value for each of the modes"),
        ("mode_amplitude: eta_0", "role mode_amplitude: eta_0 must be a 'fixed_point' rule"),
        ("moment_diagram: psi", "role moment_diagram: psi is a pure number, where a choice is expected"),
    ],
)
def test_a_wrong_role_is_refused_with_its_line(roles, message):
    with pytest.raises(InputError, match=re.escape(f"child.yaml:4: {message}")):
        roles_of(child(f"roles: {{{roles}}}"))


def test_a_child_replaces_one_role_and_inherits_the_others():
    roles = roles_of(child("roles: {density: rho_own}\nrules: {rho_own: {parameter: 8 t/m3, unit: kg/m3}}"))
    assert roles == first_release().roles | {"density": "rho_own", "mode_amplitude": "eta_m"}
    (mass,) = {
        m.mass for m in clausework.compare_models(["a.yaml", "b.yaml"], "child", rules="child.yaml").models
    }
    assert mass == pytest.approx(6 * 78.08e-4 * 8000, rel=1e-3)


def test_a_child_of_the_first_release_may_have_moved_the_search_to_its_own_rule():
    own = "{fixed_point: eta_0, where_largest: mine * mode_bending, among: bent, over: structure, unit: mm}"
    assert (
        roles_of(child(f"rules: {{eta_m: {{formula: 2 * mine}}, mine: {own}}}"))["mode_amplitude"] == "mine"
    )


def test_two_annexes_cannot_both_give_a_role():
    for name in "xy":
        text = f"format: 1\nannex: {name}\nof: {STEEL}\nroles: {{elastic_modulus: E}}\n"
        Path(f"{name}.yaml").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match="both replace role elastic_modulus"):
        open_catalogue([Path("x.yaml"), Path("y.yaml")]).load(f"{STEEL}+x+y", Location("test"))


@pytest.mark.parametrize(
    ("name", "value", "idle"), [("x_EI", "1 MNm2", True), ("x_A", "1 m2", True), ("x_E", "1 GPa", False)]
)
def test_analyse_says_which_set_values_it_does_not_take(renamed_chain, name, value, idle):
    Path("a.yaml").write_text(f"{MODEL}set: {{{name}: {value}}}\n", encoding="utf-8")
    notes = clausework.analyse("a.yaml", codes=COPY, rules=renamed_chain).combinations["design"].notes
    assert (f"set: {name} has no effect on the analysis" in notes) == idle
    assert (f"{name} is taken from set" in notes) != idle
