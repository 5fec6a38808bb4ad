"""Which one-line faults in the formulas get past the tests of their own module.

The faults are in faults.txt. Each is put into a temporary copy of the tree, and tried in a fork of
this process. Arguments choose the modules whose paths contain them, as in `faults.py belt/`.
"""

from __future__ import annotations

import compileall
import gc
import importlib
import os
import shutil
import signal
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from importlib.util import cache_from_source
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
TABLE = Path(__file__).with_suffix(".txt")
# Imported once, for every fork. OreRisk itself must not be, since each fork needs its own.
LIBRARIES = ("scipy.stats", "scipy.interpolate", "gstools", "hypothesis", "trimesh", "wellpathpy")
OPTIONS = ("-x", "-q", "--assert=plain", "--tb=line", "-p", "no:cacheprovider")
MOST_SECONDS = 300


@dataclass(frozen=True)
class Fault:
    module: str  # under core
    tests: tuple[str, ...]  # under tests/core
    old: str
    new: str

    def __str__(self) -> str:
        return f"{self.module}: {self.old}  ->  {self.new}"

    def put_into(self, source: str) -> str:
        if (count := source.count(self.old)) != 1:
            sys.exit(f"The old text is there {count} times, and must be there once. {self}")
        return source.replace(self.old, self.new)


def read_faults() -> Iterator[Fault]:
    text = TABLE.read_text(encoding="utf-8")
    lines = (line for line in text.splitlines() if line and not line.startswith("#"))
    names: list[str] = []
    for line in lines:
        if not line.startswith(("- ", "+ ")):
            names = line.split()
        elif line.startswith("- ") and (new := next(lines, "")).startswith("+ "):
            yield Fault(names[0], tuple(names[1:]), line[2:], new[2:])
        else:
            sys.exit(f"{TABLE.name}: a fault is a - line and then a + line. See: {line}")


def copy_tree(folder: Path) -> Path:
    tree = folder / "orerisk"
    for name in ("core", "tests"):
        shutil.copytree(ROOT / name, tree / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("__init__.py", "pyproject.toml"):
        shutil.copy(ROOT / name, tree)
    compileall.compile_dir(tree, quiet=1)
    return tree


@contextmanager
def applied(fault: Fault, tree: Path) -> Iterator[None]:
    path = tree / "core" / fault.module
    sound = path.read_text(encoding="utf-8")
    path.write_text(fault.put_into(sound), encoding="utf-8")
    # Bytecode is checked by size and whole seconds, which a fault can leave as they were.
    Path(cache_from_source(str(path))).unlink(missing_ok=True)
    yield
    path.write_text(sound, encoding="utf-8")
    compileall.compile_file(path, quiet=1)


@dataclass(eq=False)
class FailureNote:
    """A pytest plugin, through which a fork tells which test failed."""

    path: Path

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if report.failed:
            self.path.write_text(report.nodeid, encoding="utf-8")


def first_failure(tests: Sequence[str], tree: Path) -> str | None:
    log, note = tree.with_name("log"), tree.with_name("failed")
    sys.stdout.flush()
    if not (child := os.fork()):
        code = pytest.ExitCode.INTERNAL_ERROR
        try:
            signal.alarm(MOST_SECONDS)
            os.chdir(tree)
            sys.path[:0] = [str(tree.parent), str(tree / "tests")]
            with log.open("w", encoding="utf-8") as sys.stdout:
                code = pytest.main([*OPTIONS, *tests], plugins=[FailureNote(note)])
        finally:
            os._exit(code)
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    if status == pytest.ExitCode.OK:
        return None
    # A fault that cannot even be imported says nothing of the tests.
    if status != pytest.ExitCode.TESTS_FAILED or not note.exists():
        sys.exit(f"pytest ended with {status} on {' '.join(tests)}\n{log.read_text('utf-8')}")
    failed = note.read_text(encoding="utf-8")
    note.unlink()
    return failed


def count_survivors(faults: Sequence[Fault], tree: Path) -> int:
    catchers = []
    for fault in faults:
        tests = [path for name in fault.tests if (tree / (path := f"tests/core/{name}")).exists()]
        with applied(fault, tree):
            catcher = first_failure(tests, tree) if tests else None
        if catcher:
            catchers.append(catcher)
        else:
            print(f"Survives{'' if tests else ' (no test file)'}  {fault}")
    if catchers and (broken := first_failure(sorted(set(catchers)), tree)):
        sys.exit(f"{broken} fails with no fault too, so the count would mean nothing.")
    return len(faults) - len(catchers)


def main(chosen: Sequence[str]) -> int:
    began = time.perf_counter()
    faults = [f for f in read_faults() if not chosen or any(part in f.module for part in chosen)]
    if not faults:
        sys.exit(f"No module in {TABLE.name} matches {' '.join(chosen)}.")
    for fault in faults:
        fault.put_into((ROOT / "core" / fault.module).read_text(encoding="utf-8"))
    os.environ.update(PYTEST_DISABLE_PLUGIN_AUTOLOAD="1", OPENBLAS_NUM_THREADS="1", LANGUAGE="en")
    for name in LIBRARIES:
        importlib.import_module(name)
    gc.freeze()
    sys.dont_write_bytecode = True
    with tempfile.TemporaryDirectory() as folder:
        survivors = count_survivors(faults, copy_tree(Path(folder)))
    seconds, cpu = time.perf_counter() - began, sum(os.times()[:4])
    print(f"{survivors} of {len(faults)} faults survive   {seconds:.0f} s, {cpu:.0f} s of CPU")
    return 1 if survivors else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
