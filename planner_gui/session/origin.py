"""Where the open project came from."""

from dataclasses import dataclass
from pathlib import Path

from solver.storage.file_bytes import Stamp, stamp_of

PROJECT_SUFFIX = ".dplan"


@dataclass(frozen=True)
class Origin:
    """`stamp` is that of the project file when it was last read or written here."""

    name: str = ""
    file: Path | None = None
    stamp: Stamp | None = None

    @property
    def changed_on_disk(self) -> bool:
        """A file that is gone has not changed: saving it again destroys nothing."""
        return self.file is not None and stamp_of(self.file) not in (None, self.stamp)
