"""Seeded fuzzing: whatever a file holds, it is read or refused, within bounded memory."""

import json
import re
import struct
import tracemalloc
import zlib

import numpy as np
import pytest
from mine_samples import MESH_FILES, TABLE_FILES

from orerisk.core.errors import InputError
from orerisk.core.geometry.solids import solid_of
from orerisk.core.monitor import Monitor
from orerisk.layers.reading.mine_files import LARGEST_FILE, read_columns, read_drawing

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")
QUIET = Monitor().quiet()
WORDS = (b"-1", b"0", b"99999999999", b"1e999", b"nan", b"9" * 30, b"", b"[]", b"null", b"1.5")
BINARY = (b"\xff" * 4, b"\x7f\xff\xff\xff", b"\xff\xff\xff\x7f", struct.pack("<d", 1e15), bytes(8))


@pytest.fixture(params=[*MESH_FILES, *TABLE_FILES])
def case(request, tmp_path):
    """The file, what it held, and its reader."""
    name, path = request.param, tmp_path / request.param
    if name in MESH_FILES:
        return MESH_FILES[name][0](path), path.read_bytes(), lambda: read_drawing(path, QUIET)
    TABLE_FILES[name](path)
    return path, path.read_bytes(), lambda: read_columns(path, None, QUIET)


def spoilt(raw, rng):
    start = max(raw.find(b"ENTITIES"), 0)
    numbers = list(re.compile(rb"\d+(\.\d+)?").finditer(raw, start))
    place = int(rng.integers(start, len(raw) if rng.random() < 0.5 else min(len(raw), start + 600)))
    kind = rng.integers(4)
    if kind == 0 and numbers:
        number = numbers[rng.integers(len(numbers))]
        return raw[: number.start()] + WORDS[rng.integers(len(WORDS))] + raw[number.end() :]
    if kind == 1:
        return raw[:place] + raw[place + rng.integers(1, 60) :]
    patch = BINARY[rng.integers(len(BINARY))] if kind == 2 else rng.bytes(rng.integers(1, 4))
    return raw[:place] + patch + raw[place + len(patch) :]


def peak_memory(work):
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def memory_to_refuse(read, cause):
    def refuse():
        with pytest.raises(InputError, match=cause):
            read()

    return peak_memory(refuse)


def test_a_corrupt_file_is_read_or_refused_by_name(case):
    (path, raw, read), rng, refusals, survivors = case, np.random.default_rng(13), [], []

    def fuzz():
        for _ in range(100):
            path.write_bytes(spoilt(raw, rng))
            try:
                survivors.extend(getattr(read(), "meshes", []))
            except InputError as error:
                refusals.append(str(error))

    assert peak_memory(fuzz) < 50e6
    assert len(refusals) > 5 and all(path.name in message for message in refusals)
    for solid in filter(None, map(solid_of, survivors[:4])):
        assert np.isfinite(solid.volume)


def test_a_file_that_is_cut_short_is_refused(case):
    path, raw, read = case
    # An OBJ has no count and no end mark, and a Datamine file ends in padding.
    end = raw.find(b"\nf ") if path.suffix == ".obj" else len(raw.rstrip(b"\0")) - 20
    end = raw.find(b"ENDSEC", raw.find(b"ENTITIES")) if path.suffix == ".dxf" else end
    for length in np.linspace(0, end, 25).astype(int):
        path.write_bytes(raw[:length])
        with pytest.raises(InputError, match=path.name):
            read()


def test_a_file_past_the_limit_is_refused_unread(case):
    path, _, read = case
    with path.open("r+b") as file:
        file.truncate(LARGEST_FILE + 1)
    assert memory_to_refuse(read, "limit of 1 GB") < 1e6


@pytest.fixture(scope="module")
def bomb():
    """Four gigabytes of zeros, in four megabytes."""
    packer, zeros = zlib.compressobj(9), bytes(2**20)
    first, later = (packer.compress(zeros) + packer.flush(zlib.Z_FULL_FLUSH) for _ in range(2))
    return first + later * 4096


def with_nodes(path, change, packed=b""):
    raw = path.read_bytes()
    start = struct.unpack("<Q", raw[52:60])[0]
    nodes = json.loads(raw[start:])
    for node in nodes.values():
        change(node, {"start": start, "length": len(packed), "dtype": "<f8"})
    header = raw[:52] + struct.pack("<Q", start + len(packed))
    path.write_bytes(header + raw[60:start] + packed + json.dumps(nodes).encode())


@pytest.mark.parametrize(
    ("name", "kind", "most"),
    [("blocks.omf", "ScalarArray", 30e6), ("solids.omf", "Vector3Array", 500e6)],
)
def test_an_array_that_expands_without_bound_is_refused(tmp_path, bomb, name, kind, most):
    path, is_table = tmp_path / name, name in TABLE_FILES
    (TABLE_FILES[name] if is_table else MESH_FILES[name][0])(path)
    with_nodes(
        path, lambda node, place: node["__class__"] == kind and node.update(array=place), bomb
    )
    read = (
        (lambda: read_columns(path, None, QUIET)) if is_table else lambda: read_drawing(path, QUIET)
    )
    assert memory_to_refuse(read, "expands to more than") < most


def test_counts_past_the_limits_are_refused_before_memory_is_taken(tmp_path):
    grid, cloud = TABLE_FILES["blocks.omf"](tmp_path / "a.omf"), tmp_path / "a.ply"
    widths = {f"tensor_{axis}": [1.0] * 2000 for axis in "uvw"}
    with_nodes(grid, lambda node, _: "tensor_u" in node and node.update(widths))
    cloud.write_text(
        "ply\nformat ascii 1.0\nelement vertex 4000000000\nproperty float x\nend_header\n"
    )
    for read in (lambda: read_columns(grid, None, QUIET), lambda: read_drawing(cloud, QUIET)):
        assert memory_to_refuse(read, "the limit of") < 2e6
