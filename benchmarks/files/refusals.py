"""How quickly, and in how little memory, input past a limit is refused."""

import multiprocessing
import re
import tempfile
import time
import zipfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import xlsxwriter

from benchmarks.files.containers import as_ods
from benchmarks.measure import Table
from solver import limits
from solver.errors import InputError
from solver.importing import read_input

_STATUS = Path("/proc/self/status")
_PADDING_MEGABYTES = 1000


def run(folders: list[Path]) -> list[Table]:
    rows = []
    with tempfile.TemporaryDirectory() as scratch:
        for name, path in _cases(Path(scratch)).items():
            # A process of its own, so that the peak is this input's alone.
            with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
                cause, seconds, megabytes = pool.submit(_refusal, path).result()
            memory = megabytes or "not measured"
            rows.append((name, cause[:60] or "not refused", f"{seconds:.2f}", memory))
    return [Table("Refusing input past a limit", ("Input", "Message", "Seconds", "Peak MB"), rows)]


def _refusal(path: Path) -> tuple[str, float, int | None]:
    started, cause = time.perf_counter(), ""
    try:
        read_input([path])
    except InputError as error:
        cause = error.notices[0].cause
    seconds = time.perf_counter() - started
    peak = _STATUS.exists() and re.search(r"VmHWM:\s*(\d+)", _STATUS.read_text())
    return cause, seconds, int(peak[1]) // 1000 if peak else None


def _cases(folder: Path) -> dict[str, Path]:
    orders = "".join(f"{n},2026-03-16,box,5\n" for n in range(4 * limits.MOST_ORDERS))
    entities = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
    texts = {
        "the year 9999": "warehouse,item,2026-03-16,9999-12-31\nN,box,1,1\n",
        "a million orders": f"order,date,item,quantity\n{orders}",
        "XML with entities": f'<!DOCTYPE a [<!ENTITY e0 "x">{entities}]><ArrayOfViajesLite>&e9;',
    }
    cases = {name: folder / f"{name}.txt" for name in texts}
    for name, text in texts.items():
        cases[name].write_text(text, encoding="utf-8")
    sparse, packed, lying = (folder / f"{name}.xlsx" for name in ("sparse", "packed", "lying"))
    with xlsxwriter.Workbook(sparse) as book:
        sheet = book.add_worksheet()
        sheet.write("A1", "item")
        sheet.write("XFD1048576", 1)
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        with archive.open("xl/workbook.xml", "w") as member:
            member.writelines(b" " * limits.MEGABYTE for _ in range(_PADDING_MEGABYTES))
        size = archive.infolist()[0].file_size.to_bytes(4, "little")
    lying.write_bytes(packed.read_bytes().replace(size, (900).to_bytes(4, "little")))
    ods, zipped = folder / "orders.ods", folder / "week.zip"
    rows = [(str(n), "2026-03-16", "box", "5") for n in range(2 * limits.MOST_ORDERS)]
    ods.write_bytes(as_ods([("order", "date", "item", "quantity"), *rows]))
    zipped.write_bytes(packed.read_bytes().replace(b"xl/workbook.xml", b"week/orders.csv"))
    return cases | {
        "half a million orders in ods": ods,
        "a zip that unpacks to 1 GB": zipped,
        "a cell at XFD1048576": sparse,
        "a workbook that unpacks to 1 GB": packed,
        "the same, stating 900 bytes": lying,
    }
