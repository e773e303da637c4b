import re
from pathlib import Path

import pytest

from build_spec import PackagingError, build, contents, elf, origins, requirements
from build_spec.contents import Entry
from build_spec.notices import write_notices


def kept(table, links=None):
    entries = [(name, source or name, kind) for name, source, kind in table]
    trimmed = contents.trimmed(entries, lambda path: (links or {}).get(path.name, []))
    return {Path(entry.name).name for entry in trimmed}


def test_a_library_goes_with_the_plugin_that_needed_it_and_so_does_its_link():
    table = [
        ("PySide6/Qt/plugins/platforms/libqxcb.so", "", "BINARY"),
        ("PySide6/Qt/plugins/platforms/libqvnc.so", "", "BINARY"),
        ("PySide6/Qt/lib/libQt6XcbQpa.so.6", "", "BINARY"),
        ("PySide6/Qt/lib/libQt6Network.so.6", "", "BINARY"),
        ("libQt6Network.so.6", "PySide6/Qt/lib/libQt6Network.so.6", "SYMLINK"),
        ("libxcb-cursor.so.0", "", "BINARY"),
    ]
    links = {
        "libqxcb.so": ["libQt6XcbQpa.so.6"],
        "libQt6XcbQpa.so.6": ["libxcb-cursor.so.0"],
        "libqvnc.so": ["libQt6Network.so.6"],
    }
    assert kept(table, links) == {"libqxcb.so", "libQt6XcbQpa.so.6", "libxcb-cursor.so.0"}


def test_the_hosts_libraries_are_left_out_with_all_that_only_they_need():
    table = [("QtGui.so", "", "EXTENSION")]
    table += [(name, "", "BINARY") for name in ("libfontconfig.so.1", "libxml2.so.2")]
    links = {"QtGui.so": ["libfontconfig.so.1"], "libfontconfig.so.1": ["libxml2.so.2"]}
    assert kept(table, links) == {"QtGui.so"}


def test_the_same_rules_serve_the_layout_of_windows():
    names = ["python311.dll", "PySide6/plugins/platforms/qwindows.dll", "PySide6/Qt6Gui.dll"]
    names += ["PySide6/opengl32sw.dll", "ucrtbase.dll"]
    links = {"qwindows.dll": ["QT6GUI.dll", "ucrtbase.dll"]}
    table = [(name, "", "BINARY") for name in names]
    assert kept(table, links) == {"python311.dll", "qwindows.dll", "Qt6Gui.dll"}


def test_only_qts_translations_are_thinned():
    names = ["PySide6/Qt/translations/qtbase_es.qm", "PySide6/Qt/translations/qtbase_fi.qm"]
    names += ["solver/_resources/translations/ours.qm"]
    assert kept([(name, "", "DATA") for name in names]) == {"qtbase_es.qm", "ours.qm"}


def test_lazily_imported_modules_are_bundled_and_test_tools_are_not():
    assert {"planner_gui.plots.chart", "planner_gui.printing"} <= set(contents.own_modules())
    excluded = set(contents.excluded_modules())
    assert {"pytest", "hypothesis"} <= excluded
    assert not excluded & {"solver", "numpy", "shiboken6", "colorama"}


def test_pandas_and_what_only_it_needs_are_left_out():
    assert {"pandas", "dateutil"} <= set(contents.excluded_modules())


def test_an_unpinned_version_is_refused():
    with pytest.raises(PackagingError, match=r"numpy 0\.1 would be bundled"):
        requirements.check_pinned("numpy", "0.1")


def test_a_file_of_unknown_origin_fails_the_build(tmp_path):
    stray = tmp_path / "libstray.so"
    stray.touch()
    with pytest.raises(PackagingError, match=r"libstray\.so"):
        origins.components_of([Entry(stray.name, str(stray), "BINARY")])
    with pytest.raises(PackagingError, match=r"libstray\.so"):
        build.check_all_listed(tmp_path, [])


def test_every_dependency_and_python_get_their_notices(tmp_path, monkeypatch):
    monkeypatch.setattr(origins, "check_pinned", lambda *_: None)
    modules = ["numpy", "highspy", "python_calamine", "PySide6.QtCore", "argparse", "solver"]
    files = {name: pytest.importorskip(name).__file__ for name in modules}
    entries = [Entry(name, file, "PYMODULE") for name, file in files.items()]
    write_notices(tmp_path, origins.components_of(entries))

    def text(component):
        return "".join(file.read_text("utf-8") for file in (tmp_path / component).iterdir())

    assert "OpenBLAS" in text("numpy")
    assert "HiGHS" in text("highspy")
    assert "quick-xml" in text("python-calamine")
    assert "LESSER GENERAL PUBLIC LICENSE" in text("pyside6-essentials")
    assert "PYTHON SOFTWARE FOUNDATION" in text("Python")
    assert len(list((tmp_path / "numpy").iterdir())) == 1 + len(
        origins.distribution("numpy").notices
    )


def test_the_oldest_glibc_is_the_newest_asked_for_by_number(monkeypatch):
    headers = {
        "a": "Version definitions:\n GLIBC_2.99\nVersion References:\n GLIBC_2.4\n GLIBCXX_3.4.9",
        "b": "Version References:\n GLIBC_2.34\n GLIBC_2.2.5\n GLIBC_PRIVATE",
    }
    monkeypatch.setattr(elf, "_headers", headers.get)
    assert elf.newest_version(headers, "GLIBC") == "2.34"


def test_a_library_that_is_neither_bundled_nor_the_hosts_fails_the_build(tmp_path, monkeypatch):
    (tmp_path / "libqxcb.so").write_bytes(b"\x7fELF")
    monkeypatch.setattr(elf, "_headers", lambda _: " NEEDED libc.so.6\n NEEDED libxcb-cursor.so.0")
    with pytest.raises(PackagingError, match=re.escape("lacks libxcb-cursor.so.0.")):
        build.system_needs(tmp_path)
