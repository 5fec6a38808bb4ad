"""How soon the viewer follows its sliders, painting included. Needs the McLaughlin blocks."""

import sys
from itertools import count

import qgis_session
from _shared import show, timed
from deposits import ROOT
from qgis.core import QgsProject
from qgis.gui import QgsMapCanvas

from orerisk.ui.viewer.dock import Viewer

path = ROOT.parent / "shared/data/mclaughlin/blocks.csv"
if not path.exists():
    print(f"Skipped: there is no {path}")
    sys.exit()
qgis_session.start()
study = qgis_session.run(
    "comparespacings",
    BLOCKS=path,
    FIELD="AU",
    CUTOFF=0.03,
    SPACINGS="100",
    ORIGINS=1,
    MODEL="0.2 nug + 0.8 sph(300)",
    CLASSIFIED="memory:",
)
layer = QgsProject.instance().addMapLayer(study.layer("CLASSIFIED"))
canvas = QgsMapCanvas()
canvas.resize(1000, 800)
canvas.setExtent(layer.extent())
viewer = Viewer(canvas)
viewer.show()
viewer.layer.setLayer(layer)
_, seconds = timed(lambda: qgis_session.wait_until(lambda: viewer.limits), 1)
show("Reading 112,687 blocks, in the background", seconds)
steps = count(20)
_, seconds = timed(lambda: (viewer.level.setValue(next(steps)), canvas.grab()), 25)
show("Changing bench", seconds, f"{1000 * seconds:.0f} ms")
_, seconds = timed(
    lambda: (
        viewer.limits.sliders[0].setValue(next(steps) - 30),
        canvas.grab(),
        viewer.limits.grab(),
    ),
    25,
)
show("Moving a class limit", seconds, f"{1000 * seconds:.0f} ms")
viewer.shut_down()
