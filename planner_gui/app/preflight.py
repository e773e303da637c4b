"""What would make Qt abort on Linux, found before it starts and said with its remedy."""

import ctypes
import importlib.util
import os
import sys
from pathlib import Path

# The system libraries that Qt links, each with its Debian package.
_ALWAYS = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libfreetype.so.6": "libfreetype6",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libxkbcommon.so.0": "libxkbcommon0",
}
_ON_X11 = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-shm.so.0": "libxcb-shm0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}
_REMEDY = (
    "Start it from a desktop session, or connect with 'ssh -X'. To plan with no screen, use a "
    "command:\n  depot-planner solve --sample"
)
if not getattr(sys, "frozen", False):
    _REMEDY += "\n  python tasks.py run solve --sample   (in a checkout)"


def window_obstacle() -> str | None:
    """None if the window can open. Qt tries its platforms in turn, so one that works is enough."""
    if not sys.platform.startswith("linux"):
        return None
    obstacle = f"The window cannot open: there is no display.\n{_REMEDY}"
    for platform in _platforms():
        found = _platform_obstacle(platform)
        if found is None:
            return None
        obstacle = found
    return obstacle


def _platforms() -> list[str]:
    chosen = [part.partition(":")[0] for part in os.environ.get("QT_QPA_PLATFORM", "").split(";")]
    displays = {"wayland": "WAYLAND_DISPLAY", "xcb": "DISPLAY"}
    offered = [platform for platform, variable in displays.items() if os.environ.get(variable)]
    return list(filter(None, chosen)) or offered


def _platform_obstacle(platform: str) -> str | None:
    if platform == "xcb":
        return _missing_libraries("libqxcb.so", _ALWAYS | _ON_X11) or _x11_obstacle()
    if platform.startswith("wayland"):
        return _missing_libraries("libqwayland*.so", _ALWAYS) or _wayland_obstacle()
    return _missing_libraries("libqoffscreen.so", _ALWAYS)


def _missing_libraries(plugin: str, packages: dict[str, str]) -> str | None:
    """Loading Qt's own plugin is the test, so a library that the executable bundles counts."""
    qt = importlib.util.find_spec("PySide6")
    if qt is None:
        return "The window cannot open: Qt is not installed. Run: pip install PySide6-Essentials"
    folders = [Path(p, "Qt", "plugins", "platforms") for p in qt.submodule_search_locations or ()]
    plugins = [str(path) for folder in folders for path in sorted(folder.glob(plugin))]
    error = _load_error(plugins[0]) if plugins else None
    if error is None:
        return None
    missing = {name: package for name, package in packages.items() if _load_error(name)}
    if not missing:
        return f"Qt cannot start: {error}\nInstall or update the package that holds that library."
    return (
        f"Qt cannot start: this computer lacks {', '.join(missing)}.\n"
        f"On Debian or Ubuntu, run:\n  sudo apt-get install {' '.join(missing.values())}\n"
        "On another system, install the packages that hold those libraries."
    )


def _load_error(library: str) -> str | None:
    try:
        ctypes.CDLL(library)
    except OSError as error:
        return str(error)
    return None


def _x11_obstacle() -> str | None:
    display = os.environ.get("DISPLAY")
    if not display:
        return f"The window cannot open: there is no display.\n{_REMEDY}"
    if _load_error("libxcb.so.1"):
        return None  # a Qt that finds it elsewhere has the last word
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    # The connection stays open: an X server resets when its last client leaves, and would
    # then refuse Qt for a moment.
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    return _unreachable(display) if xcb.xcb_connection_has_error(connection) else None


def _wayland_obstacle() -> str | None:
    display = os.environ.get("WAYLAND_DISPLAY") or "wayland-0"
    socket = Path(os.environ.get("XDG_RUNTIME_DIR", ""), display)
    return None if "WAYLAND_SOCKET" in os.environ or socket.is_socket() else _unreachable(display)


def _unreachable(display: str) -> str:
    return f"The window cannot open: the display '{display}' does not answer.\n{_REMEDY}"


if __name__ == "__main__":
    sys.exit(window_obstacle())
