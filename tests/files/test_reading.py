import pickle

import pytest
import yaml
from clausework.files import InputError, Location, Problem, documents, parse_yaml, read_text, split_csv


@pytest.fixture(params=["C", "Python"])
def either_parser(request, monkeypatch):
    if request.param == "Python":
        monkeypatch.setattr(documents, "_LOADER", yaml.BaseLoader)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_encodings_and_line_endings(tmp_path, encoding):
    path = tmp_path / "a.yaml"
    path.write_bytes("title: λ\r\nb: 1\r\n".encode(encoding))
    assert read_text(path) == "title: λ\nb: 1\n"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        pytest.param("a\n柱の座屈".encode("shift_jis"), ":2: this is not UTF-8", id="japanese"),
        pytest.param(b"PK\3\4\0\0\0\0", "not a text file", id="binary"),
        pytest.param(b"a" * (21 * 2**20), "limit of 20 MB", id="large"),
    ],
)
def test_unreadable_content(tmp_path, content, cause):
    path = tmp_path / "a.yaml"
    path.write_bytes(content)
    with pytest.raises(InputError, match=cause):
        read_text(path)


@pytest.mark.parametrize(("name", "cause"), [("absent.yaml", "no such file"), ("", "folder")])
def test_unreadable_path(tmp_path, name, cause):
    with pytest.raises(InputError, match=cause):
        read_text(tmp_path / name)


def test_csv_keeps_blank_rows_so_that_rows_match_lines():
    assert split_csv('a, "b, c"\n\n1 ,2\n', "a.csv", ",") == [["a", "b, c"], [], ["1", "2"]]


@pytest.mark.usefixtures("either_parser")
def test_scalars_stay_text_and_keep_their_lines():
    document = parse_yaml("annex: NO\nlist:\n  - 5.10\n  - {E: 2.1e5}\nempty:\n", "f")
    assert document.data == {"annex": "NO", "list": ["5.10", {"E": "2.1e5"}], "empty": ""}
    paths = [("annex",), ("list",), ("list", 0), ("list", 1, "E"), ("list", 1, "absent"), ("list", 7)]
    assert [document.location(*path).line for path in paths] == [1, 2, 3, 4, 4, 2]


def test_merged_keys_yield_to_own_keys():
    document = parse_yaml("a: &a {x: 1, y: 2}\nb: {y: 3, <<: *a}\n", "f")
    assert document.data["b"] == {"x": "1", "y": "3"}
    assert (document.location("b", "x").line, document.location("b", "y").line) == (1, 2)


ALIAS_BOMB = "a0: &a0 [x]\n" + "".join(f"a{i + 1}: &a{i + 1} [{f'*a{i}, ' * 9}]\n" for i in range(20))
ALIAS_TOWER = "a0: &a0 [x]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}]\n" for i in range(70))


@pytest.mark.usefixtures("either_parser")
@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a: 1\nb: 2\na: 3\n", "f:3: 'a' is given twice, on lines 1 and 3"),
        pytest.param("[" * 5000, "limit of 64", id="deep"),
        pytest.param(ALIAS_TOWER, "limit of 64", id="deep through aliases"),
        pytest.param(ALIAS_BOMB, "limit of 20 MB", id="large through aliases"),
        ("a: &a [*a]", "no complete anchor"),
        ("a: !!float 1", "tags"),
        ("a: 1\n---\nb: 2\n", "f:2: a second YAML document"),
        ("[a]: 1", "key must be plain text"),
        ("a: {<<: 1}", "takes a mapping"),
        ("a: [1\nb: 2\n", "starts on line 1"),
        ("a:\n    b:\n\tc: 1\n", "not tabs"),
        ("a: 1\nb: \x07\n", "f:2: the character"),
    ],
)
def test_refused_yaml(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_yaml(text, "f")


def test_input_error_drops_repeats_and_pickles():
    first, second = Problem(Location("f", 3), "one"), Problem(Location("g"), "two")
    error = pickle.loads(pickle.dumps(InputError([first, second, first])))
    assert error.problems == (first, second)
    assert str(error) == "f:3: one\ng: two"
