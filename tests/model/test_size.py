"""A model with too many members is refused before it is parsed."""

import pytest
from clausework.files import InputError
from clausework.model import read_model
from clausework.model.input import sources

STYLES = {
    "flow": ("  m@: {from: A, to: B}\n", 200_002),
    "block": ("  m@:\n    from: A\n", 400_003),
    "quoted": ('  "m@": {"to": "B", "from": "A"}\n', 200_002),
}


@pytest.fixture
def path(tmp_path, monkeypatch):
    monkeypatch.setattr(sources, "parse_yaml", lambda *_: "parsed")
    return tmp_path / "model.yaml"


def members(entry, count):
    return "members:\n" + "".join(entry.replace("@", str(number)) for number in range(count))


@pytest.mark.parametrize("style", STYLES)
def test_one_member_too_many_is_refused_on_its_line(path, style):
    entry, line = STYLES[style]
    path.write_text(members(entry, 200_001), encoding="utf-8")
    with pytest.raises(InputError, match=f"model.yaml:{line}: .*limit of 200,000 elements"):
        read_model(path)


def test_comments_and_titles_are_no_members(path):
    others = "#  old: {from: A, to: B}\ntitle: taken from: a book\n"
    path.write_text(members(STYLES["flow"][0], 200_000) + others, encoding="utf-8")
    assert read_model(path) == "parsed"
