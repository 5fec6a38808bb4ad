"""What programs can rely on, read from the running plugin.

As a script, it records that in tests/reference/interface.json and writes docs/algorithms.md.
"""

import inspect
import json
import tempfile
from pathlib import Path

import numpy as np
from deposits import DEMO, ROOT, lattice, lens
from qgis.core import QgsApplication, QgsProcessingParameterDefinition
from qgis_session import point_layer, run, start
from wireframes import CORNER, box, write_obj

from orerisk import api, core
from orerisk.layers.compat import plain

PINNED, MANUAL = ROOT / "tests" / "reference" / "interface.json", ROOT / "docs" / "algorithms.md"
MODEL = "0.1 nug + 0.9 sph(200/200/50)"
_FLAG = QgsProcessingParameterDefinition.Flag


def algorithms():
    return QgsApplication.processingRegistry().providerById("orerisk").algorithms()


def examples(folder):
    """A small run of each algorithm."""
    centres, rng = lattice((10, 8, 4), (40, 40, 25)), np.random.RandomState(0)
    xyz = np.column_stack(
        [(rng.uniform(0, 1, (20, 2)) * [400, 300]).repeat(4, axis=0), np.tile([12, 37, 62, 87], 20)]
    )
    samples = {
        "SAMPLES": point_layer(
            xyz, v=lens(xyz) + 4, w=lens(xyz) + rng.normal(4, 0.3, 80), BHID=np.arange(80) // 4
        ),
        "FIELD": "v",
    }
    blocks = {"BLOCKS": point_layer(centres, v=lens(centres) + 4)}
    kriging, ground = {**samples, **blocks, "MODEL": MODEL}, {**blocks, "FIELD": "v", "CUTOFF": 4.5}
    kriged = run("indicatorkriging", **kriging, CUTOFF=4.5)["OUTPUT"]
    solid = box(-CORNER, 200 - CORNER)
    belt = {"INPUT": DEMO / "belt.csv", "FIELD": "SIO2"}
    table = point_layer(np.zeros((4, 2)), a=[1.0, 1, 2, 2], b=[10.0, 11, 20, 30], c=[9.0, 9, 5, 5])
    sheets = {
        "COLLARS": DEMO / "collars.csv",
        "SURVEYS": DEMO / "surveys.csv",
        "INTERVALS": DEMO / "assays.csv",
    }
    return {
        "resourcestudy": {"FOLDER": DEMO, "UNTIL": 0},
        "importtable": {"INPUT": DEMO / "collars.csv"},
        "compositedrillholes": {**sheets, "LENGTH": 20},
        "createblockmodel": {"SAMPLES": samples["SAMPLES"], "BLOCK_SIZE": "50x50x25"},
        "applysolids": {"INPUT": blocks["BLOCKS"], "SOLIDS": write_obj(folder / "a.obj", solid)},
        "modelorebody": {**sheets, "FIELD": "FE", "CUTOFF": 30},
        "makesurface": {
            "POINTS": DEMO / "collars.csv",
            "CELL_SIZE": 50,
            "OUTPUT": folder / "a.tif",
        },
        "krigedomains": {
            **kriging,
            "SAMPLES": point_layer(xyz, v=np.where(lens(xyz) > 0.5, "HEM", "ITA")),
        },
        "exportblocks": {**blocks, "FIELD": "v"},
        "samplestatistics": {"SAMPLES": samples["SAMPLES"], "FIELDS": ["v", "w"]},
        "variogram": samples,
        "crossvalidate": {**samples, "MODEL": MODEL},
        "krigegrades": {**kriging, "METHOD": 2},
        "cokrige": {**kriging, "SECONDARY": samples["SAMPLES"], "SECONDARY_FIELD": "w"},
        "indicatorkriging": {**kriging, "CUTOFF": 4.5},
        "classifyresources": {"INPUT": kriged},
        "backtestclasses": {**samples, "CUTOFF": 4.5, "MODEL": MODEL},
        "resourcestatement": {
            "INPUT": run("classifyresources", INPUT=kriged)["OUTPUT"],
            "FIELD": "v",
            "DENSITY": 3,
        },
        "optimalcharacteristic": {
            "INPUT": table,
            "BLOCK_FIELD": "a",
            "TONNES_FIELD": "c",
            "YIELD_FIELD": "b",
            "GRADE_FIELD": "c",
        },
        "virtualdrillgrid": {**ground, "SPACING": "100"},
        "comparespacings": {**ground, "SPACINGS": "100", "MODEL": MODEL, "ORIGINS": 1},
        "planinfill": {**kriging, "CUTOFF": 4.5, "MAX_HOLES": 2},
        "spacinguncertainty": {**kriging, "CUTOFF": 4.5, "SPACINGS": "100", "REALISATIONS": 2},
        "beltstudy": {"INPUT": belt["INPUT"], "FIELDS": ["SIO2"]},
        "chronovariogram": belt,
        "samplingerror": {
            "VARIOGRAM": run("chronovariogram", **belt)["OUTPUT"],
            "MEAN": 4.3,
            "LOT_MINUTES": 480,
        },
        "extensionvariance": {"MODEL": "1 sph(40)", "INTERVALS": "15", "MEAN": 4},
        "duplicateprecision": {**belt, "DUPLICATE_FIELD": "SIO2_DUP"},
        "fundamentalerror": {"K": 10, "ALPHA": 2, "TOP_SIZE": 10, "SAMPLE_MASS": 1},
        "calibrateheterogeneity": {
            "INPUT": table,
            "FIELD": "b",
            "MASS_FIELD": "c",
            "SIZE_FIELD": "a",
        },
        "stockpileblending": {"MODEL": "1 sph(40)", "PILE_MINUTES": 600},
    }


def describe(folder):
    """Runs every example, with its layers as files in `folder`, to see the fields that they add."""
    found, runs = {}, examples(folder)
    for algorithm in algorithms():
        name, definitions = algorithm.name(), algorithm.parameterDefinitions()
        entry = found[name] = {
            "parameters": {d.name(): _parameter(d) for d in definitions},
            "outputs": sorted(d.name() for d in algorithm.outputDefinitions()),
        }
        if algorithm.groupId() != "models":
            sinks = {
                d.name(): folder / f"{name} {d.name()}.gpkg"
                for d in definitions
                if d.type() == "sink"
            }
            result = run(name, **runs[name], **sinks)
            given = {"fid", "v", "w", "BHID"} | (
                set(runs[name]["INPUT"].fields().names()) if name == "classifyresources" else set()
            )
            entry["fields"] = {
                key: [f for f in result.layer(key).fields().names() if f not in given]
                for key in sinks
            }
    return {
        "algorithms": dict(sorted(found.items())),
        "python": {name: _arguments(getattr(core, name)) for name in core.__all__},
        "api": {name: _members(getattr(api, name)) for name in api.__all__},
    }


def _parameter(definition):
    default = plain(definition.defaultValue())
    is_needed = default is None and not definition.flags() & _FLAG.FlagOptional
    entry = {"type": definition.type(), "default": default, "required": is_needed}
    if not definition.flags() & _FLAG.FlagOptional:
        entry["mandatory"] = True
    return {**entry, "options": definition.options()} if definition.type() == "enum" else entry


def mandatory_additions(old, new):
    """QGIS rejects a saved model that leaves out a parameter which is not marked optional."""
    added = {key: now for key, now in new["parameters"].items() if key not in old["parameters"]}
    return [key for key, now in added.items() if now.get("mandatory")]


def _members(thing):
    """A function's arguments, or what a result offers."""
    if not isinstance(thing, type):
        return _arguments(thing) if callable(thing) else []
    own = {*vars(thing), *vars(thing).get("__annotations__", ())}
    return sorted(name for name in own if not name.startswith("_"))


def _arguments(thing):
    if isinstance(thing, type) and issubclass(thing, Exception):
        return []
    return [
        p.name + "?" * (p.default is not p.empty)
        for p in inspect.signature(thing).parameters.values()
    ]


def manual(pinned):
    groups = {}
    for algorithm in sorted(algorithms(), key=lambda each: each.displayName()):
        groups.setdefault(algorithm.group(), []).append(algorithm)
    lines = [
        "# Algorithm reference",
        "",
        "Generated by `scripts/python.sh tests/interface.py`. Required parameters are in bold, "
        "and advanced",
        "ones in italics. Choices are numbered as scripts give them. Layers also keep the fields "
        "of their",
        "input, and a field such as `FE` stands for each of the user's own.",
        "",
    ]
    for group, members in sorted(groups.items()):
        links = (
            f"[{a.displayName()}](#{a.displayName().lower().replace(' ', '-')})" for a in members
        )
        lines.append(f"- {group}: {', '.join(links)}")
    for algorithm in (a for _, members in sorted(groups.items()) for a in members):
        entry = pinned["algorithms"][algorithm.name()]
        lines += [
            "",
            f"## {algorithm.displayName()}",
            "",
            f"`{algorithm.id()}`",
            "",
            algorithm.shortHelpString().replace("\n", "\n\n"),
            "",
        ]
        lines += ["| Name | Meaning | Default, choices or fields |", "|---|---|---|"]
        for definition in algorithm.parameterDefinitions():
            name, facts = definition.name(), entry["parameters"][definition.name()]
            mark = (
                "**"
                if facts["required"]
                else "*"
                if definition.flags() & _FLAG.FlagAdvanced
                else ""
            )
            detail = "" if facts["default"] is None else str(facts["default"])
            if "options" in facts:
                detail = "; ".join(
                    f"{i} {text}" + " (default)" * (i == facts["default"])
                    for i, text in enumerate(facts["options"])
                )
            detail = (
                ", ".join(f"`{field}`" for field in entry.get("fields", {}).get(name, [])) or detail
            )
            meaning = ". ".join(
                filter(
                    None,
                    [
                        "Output: " * definition.isDestination() + definition.description(),
                        definition.help(),
                    ],
                )
            )
            lines.append(f"| {mark}{name}{mark} | {meaning} | {detail} |")
        destinations = {d.name() for d in algorithm.destinationParameterDefinitions()}
        lines += [
            f"| {o.name()} | Output: {o.description()} | |"
            for o in algorithm.outputDefinitions()
            if o.name() not in destinations
        ]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    start()
    with tempfile.TemporaryDirectory() as place:
        described = describe(Path(place))
    for name, entry in json.loads(PINNED.read_text(encoding="utf-8"))["algorithms"].items():
        if blocking := mandatory_additions(entry, described["algorithms"][name]):
            raise SystemExit(f"{name}: declare {blocking} with p.added, or saved models will fail.")
    PINNED.write_text(json.dumps(described, indent=1, ensure_ascii=False) + "\n", encoding="utf-8")
    MANUAL.write_text(manual(described), encoding="utf-8")
