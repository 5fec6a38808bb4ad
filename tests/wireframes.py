"""Solids of known volume, and writers for the formats that no library writes."""

import struct

import numpy as np
import trimesh

from orerisk.core.geometry.meshes import Mesh

CORNER = np.array([654_300.0, 7_765_400.0, 800.0])


def as_mesh(shape, name="ore"):
    return Mesh(name, np.array(shape.vertices), np.array(shape.faces))


def as_trimesh(mesh):
    return trimesh.Trimesh(mesh.vertices, mesh.triangles, process=False)


def box(low, high, name="ore"):
    return as_mesh(trimesh.creation.box(bounds=np.add([low, high], CORNER)), name)


def ball(centre, radius, name="ore", subdivisions=3):
    shape = trimesh.creation.icosphere(subdivisions, radius)
    return as_mesh(shape.apply_translation(CORNER + centre), name)


def octahedron(centre, radius):
    tips = np.vstack([np.eye(3), -np.eye(3)]) * radius
    return as_mesh(trimesh.convex.convex_hull(tips).apply_translation(CORNER + centre))


def sheet(height, side=200, step=50, name="ground"):
    """A surface over a square, from a function of the local X and Y."""
    count = side // step + 1
    x, y = np.indices((count, count)).reshape(2, -1) * float(step)
    first = np.arange(count**2).reshape(count, count)[:-1, :-1].ravel()
    squares = first[:, None] + [0, count, count + 1, 0, count + 1, 1]
    return Mesh(name, np.column_stack([x, y, height(x, y)]) + CORNER, squares.reshape(-1, 3))


def write_obj(path, *meshes):
    lines, first = [], 1
    for mesh in meshes:
        lines += [f"o {mesh.name}", *(f"v {x!r} {y!r} {z!r}" for x, y, z in mesh.vertices.tolist())]
        lines += [f"f {a} {b} {c}" for a, b, c in mesh.triangles + first]
        first += len(mesh.vertices)
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return path


def write_surpac(path, meshes, is_binary):
    """An object for each mesh, with a separator after its points."""
    points, records = [], []
    for number, mesh in enumerate(meshes, 1):
        records += [(1, "OBJECT", number), (2, "TRISOLATION", 1)]
        faces = (mesh.triangles + len(points) + 1).tolist()
        records += [(3, place, *face, 0, 0, 0) for place, face in enumerate(faces, 1)]
        points += [(1, y, x, z) for x, y, z in mesh.vertices.tolist()] + [(0, 0, 0, 0)]
    if is_binary:
        end = struct.pack(">i3d", 0, 0, 0, 0) + b"END\0"
        strings = bytes(5) + b"".join(struct.pack(">i3d", *p) + b"\0" for p in points) + end
        numbers = ([n for n in record if not isinstance(n, str)] for record in records)
        faces = b"".join(struct.pack(f">{len(n)}i", *n) + b"\0" for n in numbers)
        faces = bytes(5) + end + faces + b"\xff" * 8
    else:
        end = "0, 0.000, 0.000, 0.000, END\r\n"
        strings, faces = (
            "".join(", ".join(map(str, row)) + ", \r\n" for row in rows)
            for rows in (points, [record[1:] for record in records])
        )
        strings, faces = (strings + end).encode(), (end + faces + "END\r\n").encode()
    path.with_suffix(".str").write_bytes(b"title,1-Jan-26,,\r\n0, 0, 0, 0, 0, 0, 0\r\n" + strings)
    path.write_bytes(f"{path.stem}.str,\r\n".encode() + faces)
    return path


def write_datamine(path, columns, word=8):
    """A column that is one value, and no list, is left unstored as a default."""

    def number(value):
        return struct.pack("<d" if word == 8 else "<f", value)

    def text(letters):
        return letters.ljust(4).encode("cp1252").ljust(word)

    entries, stored = [], []
    for name, values in columns.items():
        cells = values if np.ndim(values) else [values]
        is_text = isinstance(cells[0], str)
        for part in range(-(-max(map(len, cells)) // 4) if is_text else 1):
            words = [text(c[4 * part :][:4]) if is_text else number(c) for c in cells]
            stored += [words] * bool(np.ndim(values))
            position = len(stored) * bool(np.ndim(values))
            entry = bytearray(text(name[:4]) + text(name[4:8]) + text("NA"[is_text]))
            entry += number(position) + number(part + 1) + number(0) + words[0]
            if len(name) > 8:
                long = name.ljust(24).encode()
                entry[4:8], entry[12:16], entry[40:48] = long[8:12], long[12:16], long[16:24]
                entry[20:24] = b"LONG"
            entries.append(bytes(entry))
    rows, per_page = [b"".join(row) for row in zip(*stored)], 508 // len(stored)
    pages = [rows[start : start + per_page] for start in range(0, len(rows), per_page)]
    counts = number(len(entries)) + number(len(pages) + 1) + number(len(pages[-1]))
    header = text("") * 25 + counts + b"".join(entries)
    blocks = (header, *map(b"".join, pages))
    path.write_bytes(b"".join(block.ljust(512 * word, b"\0") for block in blocks))
    return path


def write_datamine_wireframe(path, meshes, word=8):
    whole = Mesh.joined("", meshes)
    numbers = 7.0 + 3 * np.arange(len(whole.vertices))[::-1]
    points = {"PID": numbers, **dict(zip(("XP", "YP", "ZP"), whole.vertices.T))}
    write_datamine(path.with_name(path.name.replace("tr.dm", "PT.DM")), points, word)
    faces = dict(zip(("PID1", "PID2", "PID3"), numbers[whole.triangles].T))
    zones = [mesh.name for mesh in meshes for _ in mesh.triangles]
    return write_datamine(path, {**faces, "ZONE": zones}, word)
