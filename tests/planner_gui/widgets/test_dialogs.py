import os
from pathlib import Path

import pytest

from planner_gui.session.opening import Opener
from planner_gui.widgets import dialogs


@pytest.fixture
def lose_share(tmp_path, monkeypatch):
    """As Windows does when a share's password has expired; an administrator is refused too."""

    def refusing(call):
        def refuse(path, *arguments, **options):
            if str(path).startswith(str(tmp_path)):
                raise PermissionError(13, "Access is denied", str(path))
            return call(path, *arguments, **options)

        return refuse

    def lose():
        for name in ("stat", "lstat", "scandir"):
            monkeypatch.setattr(os, name, refusing(getattr(os, name)))

    yield lose
    monkeypatch.undo()


@pytest.mark.parametrize(
    "choose",
    [
        lambda: dialogs.open_files(None, "Open", ["*"]),
        lambda: dialogs.open_folder(None, "Open"),
        lambda: dialogs.save_file(None, "Save", "week", {".dplan": "Project"}),
    ],
    ids=["files", "folder", "save"],
)
def test_a_dialog_starts_at_home_if_the_last_folder_is_lost(person, tmp_path, lose_share, choose):
    person.will_answer(tmp_path / "week.dplan")
    choose()
    assert dialogs.last_folder() == tmp_path
    lose_share()
    shown = []
    person.will_answer(lambda dialog: shown.append(Path(dialog.directory().path())))
    assert not choose()
    assert shown == [Path.home()]


@pytest.mark.parametrize("name", ["week.dplan", "orders.csv"])
def test_a_recent_file_on_a_lost_share_is_refused_by_name(
    qtbot, window, tmp_path, lose_share, name
):
    lose_share()
    with qtbot.waitSignal(window.problems_reported) as reported:
        window.part(Opener).open([tmp_path / name])
    assert name in str(reported.args)


def test_the_lists_folder_is_offered_again_after_other_files_were_opened(person, tmp_path):
    (lists := tmp_path / "lists").mkdir()
    person.will_answer(lists)
    assert dialogs.open_folder(None, "Lists", key="lists_folder") == lists
    person.will_answer(tmp_path / "week.dplan")
    dialogs.open_files(None, "Open", ["*"])

    def start():
        shown = []
        person.will_answer(lambda dialog: shown.append(Path(dialog.directory().path())))
        dialogs.open_folder(None, "Lists", key="lists_folder")
        return shown

    assert start() == [lists]
    lists.rmdir()
    assert start() == [tmp_path]
