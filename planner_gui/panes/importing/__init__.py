"""The import preview: what each file was taken for, and the place to settle what is unclear."""

from planner_gui.frame.shell import Shell
from planner_gui.panes.importing.importer import Importer
from solver.text import tr


def install(shell: Shell) -> None:
    importer = Importer(shell)
    shell.add_action("file", "import", tr("&Import…"), importer.choose_files, "Ctrl+I")
    shell.add_action(
        "file",
        "import_clipboard",
        tr("Import from the &clipboard…"),
        importer.paste,
        "Ctrl+Shift+I",
    )
    next_week = shell.add_action("file", "next_week", tr("Next wee&k…"), importer.choose_next_week)
    shell.menus["file"].addSeparator()

    def enable() -> None:
        week = shell.document.project.week
        next_week.setEnabled(bool(week.orders or week.stock))

    enable()
    shell.document.changed.connect(enable)
