import os
import shutil
import subprocess
import sys
import tarfile

import pytest
from PySide6.QtGui import QImageReader

from benchmarks.program import executable
from build_spec import HERE, LINUX, PackagingError, archive, build, entry, icon
from solver.resources import resource_path

on_linux = pytest.mark.skipif(not LINUX, reason="this is shipped for Linux")


@pytest.fixture
def bundle(tmp_path):
    folder = tmp_path / "almacén $1 100%" / "depot-planner"
    shutil.copytree(HERE / "linux", folder)
    shutil.copy(resource_path("icons", "depot-planner.svg"), folder)
    (folder / "depot-planner").write_bytes(b"program")
    (folder / "depot-planner").chmod(0o700)
    return folder


@on_linux
def test_the_archive_keeps_links_and_lets_anyone_run_the_program(bundle, tmp_path):
    (bundle / "link").symlink_to("depot-planner")
    archive.pack(bundle, tmp_path / "a.tar.gz")
    with tarfile.open(tmp_path / "a.tar.gz") as tar:
        assert tar.getmember("depot-planner/link").linkname == "depot-planner"
        assert tar.getmember("depot-planner/depot-planner").mode == 0o755
        assert tar.getmember("depot-planner/depot-planner.svg").mode == 0o644
    subprocess.run(["sha256sum", "--check", "a.tar.gz.sha256"], cwd=tmp_path, check=True)


def test_a_changed_archive_fails_its_checksum(bundle, tmp_path):
    packed = tmp_path / "depot-planner-1.2.3.zip"
    archive.pack(bundle, packed)
    archive.verify(packed)
    packed.write_bytes(packed.read_bytes()[:-1])
    with pytest.raises(PackagingError, match="checksum"):
        archive.verify(packed)


@pytest.mark.parametrize("limit", ["UNPACKED_LIMIT_MB", "ARCHIVE_LIMIT_MB"])
def test_a_build_over_a_limit_fails_and_leaves_nothing_to_ship(
    bundle, tmp_path, monkeypatch, limit
):
    dist = tmp_path / "dist"
    monkeypatch.setattr(build, "BUNDLE", dist / "depot-planner")
    monkeypatch.setattr(build, "ARCHIVE", dist / "a.tar.gz")
    monkeypatch.setattr(build, "_check_tools", lambda: None)
    monkeypatch.setattr(build, "_assemble", lambda: shutil.copytree(bundle, build.BUNDLE))
    monkeypatch.setattr(archive, limit, 0.0001)
    with pytest.raises(PackagingError, match="the limit is"):
        build.build()
    assert not list(dist.iterdir())


def install(bundle, home, *arguments):
    command = ["sh", bundle / "install.sh", *arguments]
    subprocess.run(command, env={"HOME": str(home), "PATH": os.defpath}, check=True)


@on_linux
def test_the_desktop_entry_is_installed_for_the_user_and_removed_again(bundle, tmp_path):
    install(bundle, tmp_path)
    local = tmp_path / ".local"
    text = (local / "share/applications/depot-planner.desktop").read_text("utf-8")
    assert rf'Exec="{tmp_path}/almacén \\$1 100%%/depot-planner/depot-planner" %F' in text
    assert "*.dplan" in (local / "share/mime/packages/depot-planner.xml").read_text("utf-8")
    assert (local / "bin/depot-planner").read_bytes() == b"program"
    install(bundle, tmp_path, "--remove")
    assert not list(local.rglob("depot-planner*"))


@on_linux
def test_another_installations_command_is_left_alone(bundle, tmp_path):
    theirs = tmp_path / ".local/bin/depot-planner"
    theirs.parent.mkdir(parents=True)
    theirs.write_text("pip's")
    install(bundle, tmp_path)
    install(bundle, tmp_path, "--remove")
    assert theirs.read_text() == "pip's"


def test_the_windows_icon_holds_every_size(tmp_path, qapp):
    icon.write_icon(tmp_path / "a.ico")
    reader = QImageReader(str(tmp_path / "a.ico"))
    widths = [reader.jumpToImage(n) and reader.read().width() for n in range(reader.imageCount())]
    assert tuple(widths) == icon.SIZES


def test_a_program_with_no_console_can_still_print(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(os, "environ", {})
        patch.setattr(sys, "stderr", None)
        entry.prepare()
        with sys.stderr as stream:
            assert stream.write("ñ") == 1


@on_linux
@pytest.mark.parametrize("original", [None, "/users/own"])
def test_child_programs_do_not_get_the_bundles_libraries(monkeypatch, original):
    environment = {"LD_LIBRARY_PATH": "/bundle", "LD_LIBRARY_PATH_ORIG": original}
    with monkeypatch.context() as patch:
        patch.setattr(os, "environ", environment)
        entry.prepare()
    assert environment.get("LD_LIBRARY_PATH") == original


def test_the_benchmark_says_when_nothing_is_built(monkeypatch, tmp_path):
    monkeypatch.setattr(executable, "PROGRAM", tmp_path / "absent")
    assert "Nothing is built" in str(executable.run([])[0])
