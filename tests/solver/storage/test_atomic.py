import errno
import os
import struct
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from solver.errors import InputError
from solver.storage.atomic import replacing

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX permissions and signals")

SAVE_WITHOUT_PRIVILEGE = """
import os, sys
from solver.errors import InputError
from solver.storage.project_file import save_project
from solver.project import empty_project
if os.getuid() == 0:
    os.setuid(65534)  # root may write anywhere
try:
    save_project(sys.argv[1], empty_project())
except InputError as error:
    print(error)
"""

# Each child dies at another line of the saving code, or after another number of bytes.
KILL_WHILE_SAVING = """
import itertools, os, resource, signal, sys
from solver.storage.project_file import load_project, save_project
from solver.project import Project
from tests.weeks import random_week

path, old, new = sys.argv[1], Project(week=random_week(1)), Project(week=random_week(2))

def at_line(count):
    lines = itertools.count()
    def trace(frame, event, argument):
        if not frame.f_code.co_filename.endswith(("atomic.py", "project_file.py")):
            return None
        if next(lines) == count:
            os.kill(os.getpid(), signal.SIGKILL)
        return trace if frame.f_code.co_name != "write_project" else None
    if count is not None:
        sys.settrace(trace)

def at_byte(count):
    signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    resource.setrlimit(resource.RLIMIT_FSIZE, (count, count))

for arm, step in ((at_line, 1), (at_byte, 9001)):
    for count in itertools.count(0, step):
        save_project(path, old)
        if not (child := os.fork()):
            arm(count)
            save_project(path, new)
            os._exit(0)
        killed = os.WIFSIGNALED(os.waitpid(child, 0)[1])
        print(killed, ("old", "new")[(old, new).index(load_project(path))], flush=True)
        if not killed:
            break
"""


def run(script, path):
    root = Path(__file__).parents[3]
    command = [sys.executable, "-c", script, str(path)]
    return subprocess.run(command, cwd=root, capture_output=True, text=True, check=True).stdout


@pytest.fixture
def target(tmp_path):
    (tmp_path / "plan.csv").write_text("old")
    return tmp_path / "plan.csv"


def overwrite(path):
    with replacing(path) as temporary:
        temporary.write_text("new")


def contents(folder):
    return [path.read_text() for path in folder.iterdir()]


@posix_only
def test_permissions_and_links_are_kept(target):
    target.chmod(0o640)
    link = target.with_name("link.csv")
    link.symlink_to(target)
    overwrite(link)
    assert contents(target.parent) == ["new", "new"]
    assert (link.is_symlink(), target.stat().st_mode & 0o777) == (True, 0o640)


def test_a_failing_writer_leaves_the_old_file(target):
    with pytest.raises(KeyError), replacing(target) as temporary:
        temporary.write_text("half")
        raise KeyError
    assert contents(target.parent) == ["old"]


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        ("os.fsync", OSError(errno.ENOSPC, "full"), "the disk is full"),
        ("os.replace", OSError(errno.EACCES, "denied", "a", None, "b"), "such as Excel"),
    ],
)
def test_a_refusal_by_the_system_is_explained(target, monkeypatch, call, error, message):
    def refuse(*arguments):
        raise error

    monkeypatch.setattr(call, refuse)
    with pytest.raises(InputError, match=rf"plan\.csv: .*{message}"):
        overwrite(target)
    assert contents(target.parent) == ["old"]


def test_targets_that_cannot_be_replaced_are_explained(target):
    target.chmod(0o444)
    for path, message in (
        (target, "the file is read-only"),
        (target.parent, "this is a folder"),
        (target.parent / "absent" / "plan.csv", "the folder does not exist"),
    ):
        with pytest.raises(InputError, match=message):
            overwrite(path)
    assert contents(target.parent) == ["old"]


@posix_only
def test_a_read_only_folder_keeps_its_project():
    with tempfile.TemporaryDirectory() as name:
        path = Path(name) / "week.dplan"
        path.write_text("old")
        path.chmod(0o666)
        path.parent.chmod(0o555)
        assert "the folder is read-only" in run(SAVE_WITHOUT_PRIVILEGE, path)
        assert contents(path.parent) == ["old"]


@posix_only
def test_a_kill_at_any_point_of_saving_leaves_a_whole_project(tmp_path):
    outcomes = run(KILL_WHILE_SAVING, tmp_path / "week.dplan").splitlines()
    assert set(outcomes) == {"True old", "True new", "False new"}
    assert len(outcomes) > 40


@pytest.mark.skipif(sys.platform != "linux", reason="sets an access list as Linux stores it")
def test_the_access_list_is_kept(target):
    anyone, name = 2**32 - 1, "system.posix_acl_access"
    rights = ((1, 6, anyone), (2, 6, 1234), (4, 4, anyone), (16, 6, anyone), (32, 0, anyone))
    listed = struct.pack("<I", 2) + b"".join(struct.pack("<HHI", *right) for right in rights)
    try:
        os.setxattr(target, name, listed)
    except OSError:
        pytest.skip("this drive has no access lists")
    overwrite(target)
    assert os.getxattr(target, name) == listed
