"""A file's access list, which a new file that is renamed over it would lack."""

import os
import sys
from pathlib import Path

_POSIX_LIST = "system.posix_acl_access"
_DACL_SECURITY_INFORMATION = 4


def copy_access_list(source: Path, target: Path) -> None:
    """Raises OSError where `source` has none, or the drive knows none."""
    if sys.platform == "linux":
        os.setxattr(target, _POSIX_LIST, os.getxattr(source, _POSIX_LIST))
    elif sys.platform == "win32":
        import ctypes

        security, size = ctypes.WinDLL("advapi32", use_last_error=True), ctypes.c_ulong()
        asked = str(source), _DACL_SECURITY_INFORMATION
        security.GetFileSecurityW(*asked, None, 0, ctypes.byref(size))  # only tells the size
        descriptor = ctypes.create_string_buffer(size.value)
        if not (
            security.GetFileSecurityW(*asked, descriptor, size, ctypes.byref(size))
            and security.SetFileSecurityW(str(target), _DACL_SECURITY_INFORMATION, descriptor)
        ):
            raise ctypes.WinError(ctypes.get_last_error())
