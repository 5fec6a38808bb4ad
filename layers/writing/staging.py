"""Outputs are made in a hidden folder beside their destination, and put in place all together."""

from __future__ import annotations

import errno
import os
import secrets
import shutil
import sqlite3
import time
from collections.abc import Callable
from contextlib import ExitStack, closing, suppress
from dataclasses import dataclass
from pathlib import Path

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ..formats.geopackage import table_kinds
from ..formats.geopackage_tables import replacing_tables
from .places import Place, family

_PREFIX = ".orerisk-"
# SQLite's codes for a database that another program is writing to.
_BUSY = (5, 6)
# A folder this old was left by a run that was killed.
_ABANDONED_SECONDS = 24 * 3600
_LEAST_FREE_BYTES = 2**20
# What SQLite adds to a database's name, and the length from which Windows refuses a folder's path.
_LONGEST_ENDING, _LONGEST_FOLDER = "-journal", 248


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
        self.items.append(Staged(_new_folder(place.path) / place.path.name, place))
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


def _new_folder(destination: Path) -> Path:
    """With the permissions of the folder that it is in, which its files keep when they are moved.
    On Windows, `mkdtemp` makes a private one, and tries without end where it may not write.
    """
    try:
        beside = next((each for each in destination.parents if each.exists()), destination.parent)
        _sweep(beside)
        (hidden := beside / f"{_PREFIX}{secrets.token_hex(4)}").mkdir()
        (hidden / "new").mkdir()
    except PermissionError as error:
        advice = tr("You may not write in that folder. Choose another one.")
        raise unwritable(destination, error, advice) from None
    except OSError as error:
        raise unwritable(destination, error) from None
    return hidden / "new"


def check_replaceable(place: Place) -> None:
    """Fail now, not after the work. Only trying tells if a folder may be written to."""
    path, folder = place.path, _new_folder(place.path)
    try:
        (folder / (path.name + _LONGEST_ENDING * (path.suffix.lower() == ".gpkg"))).touch()
        if path.is_dir():
            raise OSError(errno.EISDIR, os.strerror(errno.EISDIR))
        if path.exists() and not os.access(path, os.W_OK):
            advice = tr("It is read-only. Allow writing to it, or choose another file.")
            raise unwritable(path, os.strerror(errno.EACCES), advice)
        if path.exists() and not place.table and _is_held(path):
            # QGIS lets others write to what it holds, and a spreadsheet does not.
            path.open("r+b").close()
    except OSError as error:
        raise unwritable(path, error) from None
    finally:
        shutil.rmtree(folder.parent, ignore_errors=True)


def may_write_in(folder: Path) -> bool:
    try:
        check_replaceable(Place(folder / secrets.token_hex(4)))
    except InputError:
        return False
    return True


def _is_held(path: Path) -> bool:
    """Windows will not rename a file that is open. Elsewhere a file is never opened to find out:
    closing it again would drop the locks that SQLite holds on it in this process.
    """
    try:
        path.rename(path)
    except PermissionError:
        return True
    return False


def unwritable(destination: Path | str, cause: OSError | str, advice: str = "") -> InputError:
    reason = cause if isinstance(cause, str) else cause.strerror or str(cause)
    problem = tr("{file} could not be written ({reason}).", file=destination, reason=reason)
    advice = advice or _advice(Path(destination), cause)
    return InputError(f"{problem} {advice} {tr('No file was changed.')}")


def _advice(destination: Path, cause: OSError | str) -> str:
    code, tried = getattr(cause, "errno", 0), str(getattr(cause, "filename", ""))
    # Windows says of a long path only that it was not found.
    if code == errno.ENAMETOOLONG or (code == errno.ENOENT and len(tried) >= _LONGEST_FOLDER):
        return tr(
            "Its path is too long. Choose a shorter name, or a folder nearer the drive's top."
        )
    if code == errno.ENOENT:
        return tr("Check that the drive or the network folder is connected.")
    if code == errno.EROFS:
        return tr("You may not write in that folder. Choose another one.")
    if isinstance(cause, PermissionError):
        return tr("Close it in other programs, or choose another file.")
    if code in (errno.ENOSPC, errno.EFBIG) or _is_full(destination):
        return tr("The disk is full. Free some space, or choose another disk.")
    return tr("Check the free space, or choose another file or format.")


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
    if item.path.exists() and _is_open_database(item.place.path):
        _copy_database(item.place.path, earlier / item.path.name)
        _copy_database(item.path, item.place.path)
        undo.callback(_copy_database, earlier / item.path.name, item.place.path)
        return
    # An old index, projection or journal would be taken for a part of the new file.
    targets = [target for _, target in moves]
    for stale in family(item.place.path):
        if stale.exists() and not any(t.exists() and stale.samefile(t) for t in targets):
            stale.replace(earlier / stale.name)
            undo.callback((earlier / stale.name).replace, stale)
    for source, target in moves:
        if target.exists() and _is_held(target):
            shutil.copyfile(target, earlier / target.name)
            undo.callback(shutil.copyfile, earlier / target.name, target)
            shutil.copyfile(source, target)
            continue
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


def _is_open_database(path: Path) -> bool:
    """Its readers would go on reading a file that was moved away, or keep it from being moved."""
    if path.suffix.lower() != ".gpkg" or not table_kinds(path):
        return False
    return path.with_name(f"{path.name}-shm").exists() or _is_held(path)


def _copy_database(source: Path, target: Path) -> None:
    """Over whatever the target holds, in one transaction."""

    def give_up_if_busy(status: int, *_: int) -> None:
        # Python would otherwise try again without end.
        if status in _BUSY:
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))

    try:
        with closing(sqlite3.connect(source)) as new, closing(sqlite3.connect(target)) as old:
            new.backup(old, progress=give_up_if_busy)
    except sqlite3.Error as error:
        raise OSError(0, str(error)) from None


def _sweep(folder: Path) -> None:
    for left in folder.glob(f"{_PREFIX}*"):
        with suppress(OSError):
            # One with earlier files in it was killed while moving, and may hold their only copy.
            is_abandoned = time.time() - left.stat().st_mtime > _ABANDONED_SECONDS
            if is_abandoned and not (left / "old").exists():
                shutil.rmtree(left)
