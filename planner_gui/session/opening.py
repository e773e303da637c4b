"""Opening files, a folder, a project or the sample in the background. A failure changes nothing."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from planner_gui.frame.busy import BusyIndicator
from planner_gui.frame.shell import Shell
from planner_gui.frame.worker import Worker
from planner_gui.session.column_memory import with_remembered_columns
from planner_gui.session.origin import PROJECT_SUFFIX, Origin, stamp_of
from planner_gui.session.saving import Saver
from planner_gui.widgets import dialogs
from planner_gui.widgets.failures import notices_of
from solver.errors import InputError
from solver.importing import Loaded, ReadOptions, Survey, survey_input
from solver.importing.sample import sample_project
from solver.progress import ShouldStop
from solver.project import Project, empty_project
from solver.text import tr, tr_count
from solver.updating.next_week import is_sequel

PATTERNS = (
    "*.dplan *.xml *.csv *.tsv *.txt *.json *.xlsx *.xlsm *.xls *.ods *.zip *.htm *.html *.mht "
    "*.mhtml"
)


@dataclass(frozen=True, eq=False)
class Opening:
    """A project to show, with the input that it was read from, if any."""

    project: Project
    origin: Origin
    paths: tuple[Path, ...] = ()
    options: ReadOptions | None = None
    loaded: Loaded | None = None


class UnsettledError(InputError):
    """Input that does not open as it is, with what a preview needs to take it up."""

    def __init__(self, survey: Survey, paths: tuple[Path, ...], options: ReadOptions) -> None:
        super().__init__(*survey.errors)
        self.paths, self.options, self.is_partial = paths, options, survey.is_partial


def read_opening(paths: Sequence[Path], options: ReadOptions, should_stop: ShouldStop) -> Opening:
    paths = tuple(path.resolve() for path in paths)
    # Stamped first, so that a file replaced while it is being read counts as changed.
    stamps = {path: stamp_of(path) for path in paths}
    survey = survey_input(paths, options, should_stop)
    if (loaded := survey.loaded) is None:
        raise UnsettledError(survey, paths, options)
    origin = origin_of(paths, loaded)
    if origin.file in stamps:
        origin = replace(origin, stamp=stamps[origin.file] or origin.stamp)
    return Opening(loaded.project, origin, paths, options, loaded)


def origin_of(paths: Sequence[Path], loaded: Loaded) -> Origin:
    if file := loaded.project_file:
        return Origin(file.stem, file, stamp_of(file))
    return Origin(paths[0].stem if len(paths) == 1 and paths[0].is_file() else _folder(paths))


def _folder(paths: Sequence[Path]) -> str:
    return (paths[0] if paths[0].is_dir() else paths[0].parent).name


def _may_hold_project(path: Path) -> bool:
    try:
        return path.suffix.lower() == PROJECT_SUFFIX or path.is_dir()
    except OSError:  # such as a share that is out of reach, which the reader puts into words
        return False


class Opener(QObject):
    opened = Signal(Opening)
    unsettled = Signal(object)  # an `UnsettledError`
    sequel_found = Signal(Opening)  # tables that may be meant for the open project

    def __init__(self, shell: Shell, saver: Saver) -> None:
        super().__init__(shell)
        self._shell, self._saver = shell, saver
        self._given_up: Project | None = None
        self._may_import = False
        self._worker = Worker(self)
        self._worker.succeeded.connect(self._finish)
        self._worker.failed.connect(self._fail)
        BusyIndicator(shell, self._worker, tr("Opening…"), cancellable=True)

    @property
    def busy(self) -> bool:
        return self._worker.busy

    def new(self) -> None:
        self.replace_with(Opening(empty_project(), Origin()))

    def choose_files(self) -> None:
        filters = [f"{tr('Weeks and projects')} ({PATTERNS})", f"{tr('All files')} (*)"]
        title = tr("Open a project, or all the files of a week together")
        self.open_or_import(dialogs.open_files(self._shell, title, filters))

    def choose_folder(self) -> None:
        if folder := dialogs.open_folder(self._shell, tr("Open the folder of a week")):
            self.open_or_import([folder])

    def open(self, paths: Sequence[Path], options: ReadOptions | None = None) -> None:
        chosen = with_remembered_columns(options or ReadOptions())
        if any(_may_hold_project(path) for path in paths):
            # Saving may change the very project that is to be read, so it comes first.
            self.start(lambda stop: read_opening(paths, chosen, stop))
        elif paths:
            # These may turn out to be an update of the open project, which drops no work.
            self._read_before_asking(paths, chosen, may_import=False)

    def open_or_import(self, paths: Sequence[Path]) -> None:
        """A newer or the next week of a planned project must not silently start from nothing."""
        is_planned = bool(self._shell.document.project.plan.assignments)
        if paths and is_planned and all(path.suffix.lower() != PROJECT_SUFFIX for path in paths):
            self._read_before_asking(paths, with_remembered_columns(ReadOptions()), may_import=True)
        else:
            self.open(paths)

    def _read_before_asking(
        self, paths: Sequence[Path], options: ReadOptions, *, may_import: bool
    ) -> None:
        self._given_up, self._may_import = None, may_import
        self._worker.start(lambda _, stop: read_opening(paths, options, stop))

    def open_sample(self) -> None:
        self.start(lambda _: Opening(sample_project(), Origin(tr("Made-up sample week"))))

    def start(self, read: Callable[[ShouldStop], Opening]) -> bool:
        """Ask about unsaved work, then `read` in the background. False if the planner declines."""
        if not self._saver.may_drop_work():
            return False
        self._given_up, self._may_import = self._shell.document.project, False
        self._worker.start(lambda _, should_stop: read(should_stop))
        return True

    def replace_with(self, opening: Opening) -> None:
        if self._saver.may_drop_work():
            self.show(opening)

    def show(self, opening: Opening) -> None:
        """Replace the open project, with no question."""
        shell = self._shell
        self._saver.finish_writing()
        shell.document.open(opening.project)
        self._saver.set_origin(opening.origin)
        shell.input_warnings_reported.emit(list(opening.loaded.warnings if opening.loaded else ()))
        if count := len(opening.project.week.orders):
            shell.say(tr_count("Opened {count} order.", "Opened {count} orders.", count))
        self.opened.emit(opening)

    def _finish(self, opening: Opening) -> None:
        if not self._saver.finish_writing():
            return
        project = self._shell.document.project
        if self._may_import and opening.origin.file:  # the folder stands for its project
            self.open(opening.paths)
        elif self._may_import and is_sequel(project, opening.project):
            self.sequel_found.emit(opening)
        elif project is self._given_up or self._saver.may_drop_work():
            self.show(opening)

    def _fail(self, error: Exception) -> None:
        self._shell.report(errors=notices_of(error))
        self._shell.say(tr("Nothing was opened. The Problems pane says why."))
        if isinstance(error, UnsettledError):
            self.unsettled.emit(error)
