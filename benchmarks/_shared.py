"""The standard workload, and how benchmarks time and print."""

import importlib
import io
import json
import os
import resource
import statistics
import subprocess
import sys
import tarfile
import time
from collections.abc import Callable
from pathlib import Path
from types import ModuleType

import numpy as np
from deposits import ROOT, lattice

import orerisk
from orerisk.core import Neighbourhood, parse_ellipsoid, parse_model

MODEL = parse_model("0.1 nug + 0.9 sph(200)")
NEIGHBOURHOOD = Neighbourhood(parse_ellipsoid("200"), 1, 24, 0)
FIRST_RELEASE, SECOND_RELEASE = "0efb49c", "e93472b"
SIZE = (10.0, 10.0, 10.0)
_ONE_RUN = """
import json, os, resource, sys, time
from qgis_session import run, start
start()
began = time.perf_counter()
run(sys.argv[1], **json.loads(sys.argv[2]))
print(time.perf_counter() - began, resource.getrusage(0).ru_maxrss / 1024, flush=True)
os._exit(0)
"""


def workload(blocks: tuple = (100, 100, 16), samples: int = 20_000) -> tuple:
    """Sample positions, their grades and block centres: 20,000 samples and 160,000 blocks."""
    rng = np.random.default_rng(1)
    xyz = rng.uniform(0, 1, (samples, 3)) * blocks * SIZE
    grade = np.sin(xyz[:, 0] / 70) * np.cos(xyz[:, 1] / 90) + rng.normal(0, 0.4, samples)
    return xyz, grade, lattice(blocks, SIZE)


def unpack_release(folder: Path, name: str = "orerisk", commit: str = FIRST_RELEASE) -> Path:
    """A release, from the repository's own history."""
    command = ["git", "-C", ROOT, "archive", f"--prefix={name}/", commit]
    with tarfile.open(fileobj=io.BytesIO(subprocess.check_output(command))) as archive:
        archive.extractall(folder)
    return folder / name


def released_core(folder: Path) -> ModuleType:
    unpack_release(folder, "first_release")
    sys.path.append(str(folder))
    return importlib.import_module("first_release.core")


def current_plugins() -> Path:
    return Path(orerisk.__file__).parents[1]


def seconds_in_qgis(plugins: Path, name: str, given: dict) -> float:
    return cost_in_qgis(plugins, name, given)[0]


def cost_in_qgis(plugins: Path, name: str, given: dict) -> list[float]:
    """The seconds and the peak megabytes of one run of an algorithm from this folder of plugins, in
    a process of its own.
    """
    paths = [str(plugins), str(ROOT / "tests"), *sys.path]
    command = [sys.executable, "-c", _ONE_RUN, name, json.dumps(given, default=str)]
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(paths)}
    printed = subprocess.check_output(command, env=environment, stderr=subprocess.DEVNULL)
    return list(map(float, printed.split()))


def timed(work: Callable, repeats: int = 3) -> tuple:
    """The last result, and the median of the seconds."""
    seconds = []
    for _ in range(repeats):
        start = time.perf_counter()
        result = work()
        seconds.append(time.perf_counter() - start)
    return result, statistics.median(seconds)


def peak_megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def race(name: str, ours: float, peer: float, remark: str = "", rival: str = "gstat") -> None:
    print(f"{name:44} {ours:6.2f} s   {rival} {peer:6.2f} s   {peer / ours:5.1f}x   {remark}")


def show(name: str, seconds: float, remark: str = "") -> None:
    print(f"{name:44} {seconds:6.2f} s   {remark}")
