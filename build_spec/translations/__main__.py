"""Collect the texts, take the translations given, compile, and list what is left to translate."""

import argparse
import io
import json
import sys
from collections.abc import Sequence

from build_spec.translations import catalogue
from build_spec.translations.catalogue import Translation
from build_spec.translations.sources import collect
from planner_gui.style.language import ENGLISH, LANGUAGES


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m build_spec.translations", description=__doc__)
    parser.add_argument(
        "pairs",
        nargs="*",
        metavar="TEXT",
        help="an English text, its translation, and so on; or - for a JSON object on stdin",
    )
    parser.add_argument("--language", default="es", choices=sorted(LANGUAGES.keys() - {ENGLISH}))
    arguments = parser.parse_args(argv)
    try:
        given = _given(arguments.pairs)
    except ValueError as error:
        parser.error(str(error))

    files, path = collect(), catalogue.catalogue_path(arguments.language)
    known, refused = catalogue.read(path), False
    for source, text in given.items():
        if why := catalogue.fault(source, text) if source in files else "no code uses that text":
            print(f"Refused, as {why}: {source}", file=sys.stderr)
            refused = True
        else:
            known[source] = known.get(source, Translation())._replace(text=text, finished=True)
    for source in sorted(known.keys() - files.keys()):
        print(f"Dropped, as no code uses it: {source} = {known[source].text}", file=sys.stderr)
    catalogue.write(path, known, files)
    catalogue.compile_catalogue(path)

    missing = [source for source in files if not known.get(source, Translation()).finished]
    print(f"{len(files) - len(missing)} of {len(files)} texts are translated.", file=sys.stderr)
    if missing:
        print(json.dumps(dict.fromkeys(missing, ""), ensure_ascii=False, indent=0))
    return int(refused or bool(missing))


def _given(pairs: list[str]) -> dict[str, str]:
    if pairs == ["-"]:
        given = json.loads(sys.stdin.buffer.read())
        if not isinstance(given, dict) or not all(isinstance(t, str) for t in given.values()):
            raise ValueError("the JSON must map each English text to its translation")
    elif len(pairs) % 2:
        raise ValueError("each English text needs its translation after it")
    else:
        given = dict(zip(pairs[::2], pairs[1::2], strict=True))
    return {source: text for source, text in given.items() if text}


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")  # on Windows too, so that it can be fed back
    sys.exit(main())
