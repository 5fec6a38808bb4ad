"""From a folder of drillhole files to a resource statement and its report. It needs no QGIS.

python resource_study.py                      the demo deposit
python resource_study.py copper-creek --field Cu_pct --cutoff 0.3 --density 2.7
"""

import argparse

from orerisk import api

parser = argparse.ArgumentParser(description="State a deposit's resources.")
parser.add_argument("folder", nargs="?", default=api.DEMO, help="collars, surveys and assays")
parser.add_argument("--field", default="FE", help="the grade's column")
parser.add_argument("--cutoff", type=float, default=30, help="ore is at or above this grade")
parser.add_argument("--density", type=float, default=3.2, help="in t/m³")
parser.add_argument("--spacings", help="drill grids to compare, as in '200; 100' (default: search)")
parser.add_argument("--report", default="resources.html", help="where to save the report")
parser.add_argument("--statement", default="statement.csv", help="where to save the statement")
given = parser.parse_args()

try:
    holes = api.read_drillholes(given.folder)
    study = api.resource_study(
        holes,
        field=given.field,
        cutoff=given.cutoff,
        density=given.density,
        spacings=given.spacings,
    )
    print(study.answer, study.statement, sep="\n\n")
    study.statement.save_csv(given.statement)
    study.save_report(given.report)
except api.InputError as error:
    raise SystemExit(error) from None
print(f"The report is {given.report}.")
