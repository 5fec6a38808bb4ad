"""A stand-in for Windows' file rules, as far as Python's own calls meet them.

From Microsoft's pages on sharing modes and on the maximum path length, and CPython's source for
os.access. GDAL's and SQLite's own calls do not pass through it.
"""

import errno
import os
import shutil
from pathlib import Path


class Windows:
    """Files in `shared` are open as QGIS opens them: others may write, but not move or delete.
    Those in `locked` are open as a spreadsheet opens them. `read_only` holds folders.
    """

    def __init__(self, monkeypatch):
        self.shared, self.locked, self.read_only = set(), set(), set()
        # Only a file's own read-only attribute counts, so a folder always seems writable.
        access = os.access
        monkeypatch.setattr(os, "access", lambda p, *a, **k: Path(p).is_dir() or access(p, *a, **k))
        for name in ("rename", "replace", "unlink"):
            self._guard(monkeypatch, Path, name, self._moving)
        self._guard(monkeypatch, os, "mkdir", lambda path, *_, **__: self._making(path, 248))
        self._guard(monkeypatch, Path, "touch", lambda path, *_, **__: self._making(path, 260))
        self._guard(monkeypatch, Path, "open", lambda p, mode="r", *_, **__: self._opening(p, mode))
        self._guard(monkeypatch, shutil, "copyfile", lambda _, to, **__: self._opening(to, "w"))

    def _guard(self, monkeypatch, owner, name, check):
        real = getattr(owner, name)

        def guarded(*arguments, **keywords):
            check(*arguments, **keywords)
            return real(*arguments, **keywords)

        monkeypatch.setattr(owner, name, guarded)

    def _moving(self, *paths, **_):
        if set(map(Path, paths)) & (self.shared | self.locked):
            raise PermissionError(errno.EACCES, "The file is being used by another process")

    def _opening(self, path, mode):
        if Path(path) in self.locked and set(mode) & set("wa+"):
            raise PermissionError(errno.EACCES, "Permission denied")

    def _making(self, path, longest):
        if Path(path).parent in self.read_only:
            raise PermissionError(errno.EACCES, "Access is denied")
        if len(str(path)) >= longest:
            raise FileNotFoundError(errno.ENOENT, "The system cannot find the path", str(path))
