import pytest

from benchmarks.files.containers import zipped
from solver.errors import InputError
from solver.importing import read_input


def files_of(folder, prefix=""):
    return {prefix + path.name: path.read_bytes() for path in folder.path.iterdir()}


def read_zip(tmp_path, files):
    (tmp_path / "week.zip").write_bytes(files if isinstance(files, bytes) else zipped(files))
    return read_input([tmp_path / "week.zip"])


@pytest.mark.parametrize("prefix", ["", "week 12/", "../../", "C:\\week\\"])
def test_a_zip_reads_as_its_folder(folder, tmp_path, prefix):
    ignored = files_of(folder, f"{prefix}old/") | {"__MACOSX/._orders.csv": b"\0"}
    assert read_zip(tmp_path, files_of(folder, prefix) | ignored) == folder.read()
    assert sorted(path.name for path in tmp_path.iterdir()) == ["week", "week.zip"]


def test_an_error_names_the_file_within_the_zip(folder, tmp_path):
    folder.change("items.csv", "2.5", "dear")
    with pytest.raises(InputError, match=r"week\.zip.items\.csv, row 2"):
        read_zip(tmp_path, files_of(folder))


def test_a_zip_beside_the_weeks_own_files_is_skipped(folder):
    week, files = folder.week, files_of(folder)
    (folder.path / "backup.zip").write_bytes(zipped(files))
    assert folder.week == week
    assert "Open this zip by itself" in folder.warnings()
    (folder.path / "items.csv").unlink()
    assert "The prices are missing" in folder.errors()


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (zipped({"a.zip": zipped({"a.csv": "a"})}), "inside a zip"),
        (zipped({"a.csv": " " * 9_000_000}), "unpacks to more than"),
        (zipped({f"{n}.csv": "" for n in range(201)}), "more than 200 files"),
        (zipped({"a.csv": "a"})[:-30], "zip is damaged"),
        (zipped({"a.csv": "a"}).replace(b"\x14\0\0\0\x08", b"\x14\0\x01\0\x08"), "password"),
    ],
    ids=range(5),
)
def test_a_zip_is_held_to_the_limits(tmp_path, data, cause):
    with pytest.raises(InputError, match=cause):
        read_zip(tmp_path, data)
