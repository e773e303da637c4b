"""Bytes to text. A code page leaves no mark in a file, so a doubtful one is asked about."""

import codecs
import re
from contextlib import suppress
from dataclasses import replace

from solver.errors import InputError, Notice, Place
from solver.importing.formats.refusals import unknown_format
from solver.importing.options import Question
from solver.importing.reading_log import ReadingLog
from solver.text import mark, tr

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = {
    "cp1252": mark("Windows, Western Europe: {word}"),
    "cp850": mark("MS-DOS: {word}"),
    "mac-roman": mark("Macintosh: {word}"),
    "cp1250": mark("Windows, Central Europe: {word}"),
    "cp1251": mark("Windows, Cyrillic: {word}"),
    "cp1253": mark("Windows, Greek: {word}"),
    "cp1254": mark("Windows, Turkish: {word}"),
    "cp1257": mark("Windows, Baltic: {word}"),
}
_DECLARED = re.compile(rb"(?i)<(?:\?xml[^>]{0,99}encoding|meta[^>]{0,99}charset)=[\"']?([\w-]+)")
_HEAD_BYTES = 1 << 12
_NO_CODE_PAGES = ("utf", "unicode", "raw", "punycode", "idna")
_WORD = re.compile(rb"[A-Za-z]{0,20}[\x80-\xff][A-Za-z\x80-\xff]{0,20}")
_ACCENTED = "áéíóúñüÁÉÍÓÚÑÜ"
_SPANISH = re.compile(rf"[¿¡“‘«]?[A-Za-z{_ACCENTED}]*[ºª°”»…]?|[\xa0€£–—“”‘’]+[A-Z]{{0,3}}")
_WESTERN = re.compile(rf"[A-Za-z{_ACCENTED}àèòïçâêîôûãõäößëÀÈÒÏÇÂÊÔÃÕÄÖ·’]+")
_UNLIKELY = re.compile(r"[^\x00-\x7f]{3}|[a-z][À-Þ]|[a-z]{2}’[a-z]|Ã[^A-Z]")
_TWICE_ENCODED = re.compile("Ã[¡©\xad³º±¼‘]|^ï»¿")


def first_characters(head: bytes, place: Place) -> str:
    """Enough to tell what kind of file this is, whatever its code page."""
    return _checked(head.decode(wide_encoding(head) or "utf-8-sig", errors="replace"), place)


def likely_encoding(head: bytes) -> str:
    """Good enough for headers and for telling ids apart, with no question asked."""
    is_utf8 = "\ufffd" not in head.decode(errors="replace")[:-1]
    return wide_encoding(head) or ("utf-8-sig" if is_utf8 else "latin-1")


def wide_encoding(data: bytes) -> str:
    for bom, encoding in _MARKS:
        if data.startswith(bom):
            return encoding
    even, odd = data[0:200:2], data[1:200:2]
    for zeros, letters, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if zeros.count(0) > 0.7 * len(zeros) and len(zeros) > 3 and 0 not in letters:
            return encoding
    return ""


def decode(data: bytes, place: Place, log: ReadingLog, declared: str = "") -> str:
    """`declared` is the encoding that the file's container states."""
    if encoding := wide_encoding(data):
        text = _strictly(data, encoding, place)
    else:
        data = data.removeprefix(codecs.BOM_UTF8)
        try:
            text = _repaired(data.decode("utf-8"), place, log)
        except UnicodeDecodeError:
            text = _in_code_page(data, place, log, declared)
    # Appended exports each bring their byte-order mark, and DOS ends a file with Ctrl+Z.
    text = text.replace("\n\ufeff", "\n").lstrip("\ufeff").rstrip("\x1a")
    return _checked(text, place)


def _checked(text: str, place: Place) -> str:
    if "\0" in text:
        raise unknown_format(place)
    return text


def _strictly(data: bytes, encoding: str, place: Place) -> str:
    try:
        return data.decode(encoding)
    except UnicodeError:
        cause = tr("The file is damaged, or is not in the encoding {name}.", name=encoding)
        raise InputError(Notice(cause, place)) from None


def _repaired(text: str, place: Place, log: ReadingLog) -> str:
    """Excel opens UTF-8 without a byte-order mark as a code page, and then saves it that way."""
    if not text.isascii() and _TWICE_ENCODED.search(text):
        with suppress(UnicodeError):
            text = text.encode("cp1252").decode("utf-8")
            cause = tr("The accents were garbled by an earlier save, and are repaired.")
            log.warn(cause, place)
    return text


def _in_code_page(data: bytes, place: Place, log: ReadingLog, declared: str) -> str:
    if answer := log.options.answer("encoding", place):
        return _strictly(data, answer, place)
    head = data[:_HEAD_BYTES].lstrip()
    found = _DECLARED.search(head) if head.startswith(b"<") else None
    for stated in (declared, found[1].decode() if found else ""):
        with suppress(LookupError, ValueError):
            if not (name := codecs.lookup(stated).name).startswith(_NO_CODE_PAGES):
                return data.decode("cp1252" if name == "iso8859-1" else name)
    lines = (line for line in data.splitlines() if not line.isascii())
    words = dict.fromkeys(word for line in lines for word in _WORD.findall(line))
    foreign = ""
    for word in words:
        text = word.decode("cp1252", errors="replace")
        if _UNLIKELY.search(text) or not (_SPANISH.fullmatch(text) or _WESTERN.fullmatch(text)):
            row = len((data[: data.index(word)] + b".").splitlines())
            log.errors.append(_question(word, replace(place, row=row)))
            break
        foreign = foreign or ("" if _SPANISH.fullmatch(text) else text)
    else:
        if foreign:
            cause = tr(
                "The file is read as Western European. If “{word}” is misspelt, save it as CSV "
                "UTF-8 or name its code page with --encoding.",
                word=foreign,
            )
            log.warn(cause, place)
    return data.decode("cp1252", errors="replace")


def _question(word: bytes, place: Place) -> Question:
    spellings: dict[str, str] = {}
    for encoding in _CODE_PAGES:
        with suppress(UnicodeError):
            spellings[encoding] = word.decode(encoding)
    cause = tr(
        "The file's encoding is unclear: is “{word}” spelt right? Choose it in the import preview "
        "or with --encoding (cp1252, cp850, mac-roman, cp1250…), or save the file as CSV UTF-8.",
        word=word.decode("cp1252", errors="replace"),
    )
    answers = tuple((name, tr(_CODE_PAGES[name], word=text)) for name, text in spellings.items())
    return Question(cause, place, topic="encoding", answers=answers)
