"""The errors and warnings of a reading, gathered so that they are reported together."""

from collections import Counter
from dataclasses import dataclass, field

from solver.errors import InputError, Notice, Place
from solver.importing.conventions import Conventions
from solver.importing.options import DEFAULT_OPTIONS, Question, ReadOptions
from solver.progress import ShouldStop
from solver.text import tr, tr_count

MOST_ERRORS_SHOWN = 20  # of one file


class NotInputError(InputError):
    """The file is none of the known formats, as opposed to a faulty file of a known one."""


class ReadingStoppedError(Exception):
    """`should_stop` asked for the reading to end."""


@dataclass
class ReadingLog:
    """It also carries what all steps of a reading share: the options and the conventions."""

    should_stop: ShouldStop | None = None
    options: ReadOptions = DEFAULT_OPTIONS
    conventions: Conventions = field(default_factory=Conventions)
    unlisted: Counter[str] = field(default_factory=Counter)  # errors that are only counted, by file
    errors: list[Notice] = field(default_factory=list)
    warnings: list[Notice] = field(default_factory=list)

    def error(self, cause: str, place: Place) -> None:
        self.errors.append(Notice(cause, place))

    def warn(self, cause: str, place: Place, orders: tuple[str, ...] = ()) -> None:
        self.warnings.append(Notice(cause, place, orders))

    def apart(self) -> "ReadingLog":
        """For input whose faults only count if it is used; `include` them then."""
        return ReadingLog(self.should_stop, self.options, self.conventions)

    def include(self, other: "ReadingLog") -> None:
        self.errors += other.errors
        self.unlisted |= other.unlisted
        self.warnings += other.warnings

    def check_stop(self) -> None:
        if self.should_stop and self.should_stop():
            raise ReadingStoppedError(tr("Reading was stopped."))

    def raise_errors(self) -> None:
        by_file: dict[str, list[Notice]] = {}
        for notice in dict.fromkeys(self.errors):
            by_file.setdefault(notice.place.file, []).append(notice)
        shown: list[Notice] = []
        for file, notices in by_file.items():
            notices.sort(key=lambda notice: not isinstance(notice, Question))
            shown += sorted(notices[:MOST_ERRORS_SHOWN], key=lambda notice: notice.place.row or 0)
            if (rest := len(notices) + self.unlisted[file] - MOST_ERRORS_SHOWN) > 0:
                cause = tr_count("There is 1 more error.", "There are {count} more errors.", rest)
                shown.append(Notice(cause, Place(file)))
        if shown:
            raise InputError(*shown)
