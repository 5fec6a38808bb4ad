"""Outputs are made in a hidden folder beside their destination, and put in place all together."""

from __future__ import annotations

import errno
import os
import shutil
import tempfile
import time
from collections.abc import Callable
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from pathlib import Path

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ..formats.geopackage_tables import replacing_tables
from .places import Place, family

_PREFIX = ".orerisk-"
# A folder this old was left by a run that was killed.
_ABANDONED_SECONDS = 24 * 3600
_LEAST_FREE_BYTES = 2**20


@dataclass(frozen=True)
class Staged:
    """`path` is where to write. Whatever else appears in its folder goes along with it."""

    path: Path
    place: Place

    def moves(self) -> list[tuple[Path, Path]]:
        """The main file comes last, so that it never stands without its parts."""
        files = sorted((self.path.parent.iterdir()), key=lambda file: file == self.path)
        return [(file, self.place.path.with_name(file.name)) for file in files]


class Staging:
    def __init__(self) -> None:
        self.items: list[Staged] = []

    def reserve(self, place: Place) -> Staged:
        beside = next(folder for folder in place.path.parents if folder.exists())
        try:
            _sweep(beside)
            folder = Path(tempfile.mkdtemp(prefix=_PREFIX, dir=beside)) / "new"
            folder.mkdir()
        except OSError as error:
            raise unwritable(place.path, error) from None
        self.items.append(Staged(folder / place.path.name, place))
        return self.items[-1]

    def put_in_place(self, monitor: Monitor, before_moving: Callable[[], None]) -> None:
        """All or nothing. What can fail slowly comes first, in transactions that end last."""
        tables: dict[Path, dict[str, Path]] = {}
        for item in self.items:
            if item.place.table:
                tables.setdefault(item.place.path, {})[item.place.table] = item.path
        files = [item for item in self.items if not item.place.table]
        current = Path()  # the destination to name if something fails
        try:
            with ExitStack() as undo:
                with ExitStack() as transactions:
                    for current, sources in tables.items():
                        if current.exists():
                            transactions.enter_context(replacing_tables(current, sources, monitor))
                            continue
                        # A new GeoPackage is finished aside, and then moved like any other file.
                        files.append(self.reserve(Place(current)))
                        with replacing_tables(files[-1].path, sources, monitor):
                            pass
                    monitor.check()
                    before_moving()
                    for item in files:
                        current = item.place.path
                        _move(item, undo)
                undo.pop_all()
        except OSError as error:
            raise unwritable(current, error) from None

    def discard(self) -> None:
        for item in self.items:
            shutil.rmtree(item.path.parents[1], ignore_errors=True)
        self.items = []


def check_replaceable(place: Place) -> None:
    """Fail now, not after the work. The file is never opened: closing it again would drop the locks
    that SQLite holds on it in this process.
    """
    path = place.path
    try:
        if path.is_dir():
            raise OSError(errno.EISDIR, os.strerror(errno.EISDIR))
        if path.exists() and not os.access(path, os.W_OK):
            raise OSError(errno.EACCES, os.strerror(errno.EACCES))
        if path.exists() and not place.table:
            # Windows refuses this for a file that a spreadsheet holds open.
            path.rename(path)
    except OSError as error:
        raise unwritable(path, error) from None


def unwritable(destination: Path | str, cause: OSError | str) -> InputError:
    reason = cause if isinstance(cause, str) else cause.strerror or str(cause)
    if isinstance(cause, PermissionError):
        advice = tr("Close it in other programs, or choose another file.")
    elif _is_full(Path(destination)) or getattr(cause, "errno", 0) in (errno.ENOSPC, errno.EFBIG):
        advice = tr("The disk is full. Free some space, or choose another disk.")
    else:
        advice = tr("Check the free space, or choose another file or format.")
    problem = tr("{file} could not be written ({reason}).", file=destination, reason=reason)
    return InputError(f"{problem} {advice} {tr('No file was changed.')}")


def _is_full(path: Path) -> bool:
    folder = next((each for each in path.parents if each.exists()), None)
    return folder is not None and shutil.disk_usage(folder).free < _LEAST_FREE_BYTES


def _move(item: Staged, undo: ExitStack) -> None:
    moves = item.moves()
    earlier = item.path.parents[1] / "old"
    earlier.mkdir()
    item.place.path.parent.mkdir(parents=True, exist_ok=True)
    for source, _ in moves:
        with source.open("r+b") as file:
            os.fsync(file.fileno())
    # An old index, projection or journal would be taken for a part of the new file.
    targets = [target for _, target in moves]
    for stale in family(item.place.path):
        if stale.exists() and not any(t.exists() and stale.samefile(t) for t in targets):
            stale.replace(earlier / stale.name)
            undo.callback((earlier / stale.name).replace, stale)
    for source, target in moves:
        if target.exists():
            shutil.copymode(target, source)
            try:
                # With a second name, the old file stays in place until the new one takes it.
                os.link(target, earlier / target.name)
            except OSError:
                target.replace(earlier / target.name)
            undo.callback((earlier / target.name).replace, target)
        else:
            undo.callback(target.unlink, missing_ok=True)
        source.replace(target)


def _sweep(folder: Path) -> None:
    for left in folder.glob(f"{_PREFIX}*"):
        with suppress(OSError):
            # One with earlier files in it was killed while moving, and may hold their only copy.
            is_abandoned = time.time() - left.stat().st_mtime > _ABANDONED_SECONDS
            if is_abandoned and not (left / "old").exists():
                shutil.rmtree(left)
