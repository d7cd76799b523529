"""Which Windows code page a file is in. Nothing marks it, so each reading is judged by its words."""

import re
from itertools import islice

from ..units import is_unit
from .problems import InputError, Location, Problem

# For each code page: its name, and what each of its languages adds to the letters a to z.
_PAGES = {
    "cp1252": (
        "Windows-1252 (Western European)",
        ("äöüßé", "àâæçéèêëîïôœùûü", "áéíñóúü", "áâãàçéêíóôõú", "àèéìòù", "åäöæøé", "áðéíóúýþæö"),
    ),
    "cp1250": (
        "Windows-1250 (Central European)",
        ("äöüßé", "ąćęłńóśźż", "áčďéěíňóřšťúůýžäĺľôŕ", "áéíóöőúüű", "čćđšž", "ăâîşţ"),
    ),
    "cp1251": ("Windows-1251 (Cyrillic)", ("абвгдеёжзийклмнопрстуфхцчшщъыьэюяґєіїўђјљњћџ",)),
}
_LINES_JUDGED, _WORDS_PER_LINE, _LONGEST_WORD = 500, 20, 40
_WORD = re.compile(rb"[0-9A-Za-z\x80-\xff]+")
_LETTERS = re.compile(r"[^\W\d_²³¹¼½¾ºªµˇ]+")
_SIGN_IN_A_WORD = re.compile(r"[²³¹¼½¾][^\W\d_]|[^\W\d_][‚„‹›†‡‰][^\W\d_]|[˛ˇ˘˙˝¸¨¯¤¦¬¥]")
_UTF8_LETTER = re.compile(
    rb"[\xc2-\xc5\xce][\x80-\xbf]|\xe2[\x80-\x8b][\x80-\xbf]|(?:[\xd0\xd1][\x80-\xbf]){2}"
)
_CYRILLIC_DESIGNATION = re.compile(r"С[0-9]{3}[КПТ]?|[0-9]{2,3}[БШК][0-9]")
_NOT_SENSIBLE, _OF_ANOTHER_LANGUAGE, _KNOWN = -2, -1, 4
_UNKNOWN = "this is not UTF-8 text, nor clearly Windows-1250, -1251 or -1252; save the file as UTF-8"


def choose_code_page(content: bytes, name: str) -> tuple[str, Problem]:
    """The code page that gives the most sensible words, and a note on the first line that depends on it."""
    words = _words_beyond_ascii(content)
    first = Location(name, next(iter(words.values()), None))
    verdicts: dict[str, list[int]] = {}
    for page, (_, alphabets) in _PAGES.items():
        if _is_defined(content, page):
            by_language = ([_judge(word.decode(page), alphabet) for word in words] for alphabet in alphabets)
            verdicts[page] = max(by_language, key=sum)
    best = max(map(sum, verdicts.values()), default=0)
    pages = [page for page, verdict in verdicts.items() if sum(verdict) == best]
    if not pages or 2 * verdicts[pages[0]].count(_NOT_SENSIBLE) > len(words) or _is_partly_utf8(words):
        raise InputError.at(first, _UNKNOWN)
    for word, line in words.items():
        readings = list(dict.fromkeys(word.decode(page) for page in pages))
        if len(readings) > 1 and any(map(_is_known, readings)):
            either = " or ".join(f"'{reading}'" for reading in readings)
            message = f"the file does not say its encoding, and this may be {either}; save the file as UTF-8"
            raise InputError.at(Location(name, line), message)
    title = _PAGES[pages[0]][0]
    note = f"the file is not UTF-8 and was read as {title}; if letters look wrong, save it as UTF-8"
    return pages[0], Problem(Location(name, first.line or 1), note)


def _words_beyond_ascii(content: bytes) -> dict[bytes, int]:
    """Each with the line on which it first stands."""
    lines = ((n, line) for n, line in enumerate(content.splitlines(), start=1) if not line.isascii())
    words: dict[bytes, int] = {}
    for number, line in islice(lines, _LINES_JUDGED):
        found = (match[0] for match in _WORD.finditer(line.replace(b"\xa0", b" ")) if not match[0].isascii())
        for word in islice(found, _WORDS_PER_LINE):
            words.setdefault(word[:_LONGEST_WORD], number)
    return words


def _is_defined(content: bytes, page: str) -> bool:
    try:
        content.decode(page)
    except UnicodeDecodeError:
        return False
    return True


def _is_partly_utf8(words: dict[bytes, int]) -> bool:
    """Text pasted together from two encodings has no right reading."""
    return any(_UTF8_LETTER.search(word) and _is_defined(word, "utf-8") for word in words)


def _judge(word: str, alphabet: str) -> int:
    if _is_known(word):
        return _KNOWN
    is_cyrillic = alphabet.startswith("аб")
    runs = [run for run in _LETTERS.findall(word) if not run.isascii() and run != "Ø"]
    if _SIGN_IN_A_WORD.search(word) or not all(_could_be_a_word(run, is_cyrillic) for run in runs):
        return _NOT_SENSIBLE
    is_native = all(letter.isascii() or letter in alphabet for letter in "".join(runs).lower())
    return 0 if is_native else _OF_ANOTHER_LANGUAGE


def _could_be_a_word(run: str, is_cyrillic: bool) -> bool:
    foreign = [letter for letter in run if not letter.isascii()]
    if is_cyrillic:
        return len(foreign) == len(run) and (run.isupper() or run[1:] == run[1:].lower())
    return len(foreign) <= 0.7 * len(run) or len(run) == 1


def _is_known(word: str) -> bool:
    """Whether it is a unit, a Russian grade or a Russian section. Most single letters prove nothing."""
    unit = word.lstrip("0123456789")
    return bool(_CYRILLIC_DESIGNATION.fullmatch(word)) or ((len(unit) > 1 or unit == "м") and is_unit(unit))
