"""A language's `.ts` file, as Qt Linguist edits it, and the `.qm` that the program loads."""

import re
import subprocess
from collections.abc import Mapping
from pathlib import Path
from string import Formatter
from typing import NamedTuple
from xml.etree import ElementTree

import PySide6

from planner_gui.style.language import CONTEXT
from solver.resources import resource_path

_MNEMONIC = re.compile(r"&\w")


class Translation(NamedTuple):
    text: str = ""
    finished: bool = False
    comment: str = ""  # the translator's own


Catalogue = dict[str, Translation]


def catalogue_path(language: str) -> Path:
    return resource_path("translations", f"{language}.ts")


def read(path: Path) -> Catalogue:
    if not path.exists():
        return {}
    catalogue = {}
    for message in ElementTree.parse(path).iter("message"):
        text = message.findtext("translation", "")
        finished = bool(text) and message.find("translation[@type]") is None
        comment = message.findtext("translatorcomment", "")
        catalogue[message.findtext("source", "")] = Translation(text, finished, comment)
    return catalogue


def write(path: Path, catalogue: Catalogue, files: Mapping[str, str]) -> None:
    """The texts that `files` gives a source file, in a fixed order and with no line numbers."""
    root = ElementTree.Element("TS", version="2.1", language=path.stem, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for source in sorted(files):
        text, finished, comment = catalogue.get(source, Translation())
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../../{files[source]}")
        ElementTree.SubElement(message, "source").text = source
        if comment:
            ElementTree.SubElement(message, "translatorcomment").text = comment
        state = {} if finished else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = text
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode")
    path.write_bytes(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'.encode())


def compile_catalogue(path: Path) -> None:
    lrelease = Path(PySide6.__file__).with_name("lrelease")
    target = path.with_suffix(".qm")
    subprocess.run([lrelease, "-silent", "-nounfinished", path, "-qm", target], check=True)


def fault(source: str, text: str) -> str:
    """Why a translation would break or mislead the program, if it would."""
    try:
        if _fields(source) != _fields(text):
            return "its {fields} differ"
    except ValueError:
        return "a brace is not closed"
    if len(_MNEMONIC.findall(source)) != len(_MNEMONIC.findall(text)):
        return "its &mnemonic is missing or extra"
    if source.endswith("…") != text.endswith("…"):
        return "its closing … is missing or extra"
    return ""


def _fields(text: str) -> set[tuple[str | None, ...]]:
    return {part[1:] for part in Formatter().parse(text) if part[1] is not None}
