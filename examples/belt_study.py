"""How often must this belt be sampled? It needs no QGIS.

python belt_study.py                          the demo belt
python belt_study.py belt.csv                 your own, with the demo's columns
python belt_study.py belt.csv --field Fe --target 0.3
"""

import argparse

from orerisk import api

DEMO = api.DEMO / "belt.csv"

parser = argparse.ArgumentParser(description="Find a belt's sampling interval.")
parser.add_argument("increments", nargs="?", default=DEMO, help="a CSV of times and grades")
parser.add_argument("--field", default="SIO2", help="the grade's column")
parser.add_argument("--target", type=float, default=0.15, help="the wanted precision, as ± grade")
parser.add_argument("--report", default="belt.html", help="where to save the report")
given = parser.parse_args()

try:
    study = api.belt_study(
        given.increments, fields=given.field, target_precision=given.target, lot_minutes=480
    )
    print(study.answer)
    study.save_report(given.report)
except api.InputError as error:
    raise SystemExit(error) from None
print(f"The report is {given.report}.")
