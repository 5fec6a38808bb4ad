"""A whole study in the real desktop, from the ZIP in a fresh profile, by mouse and keyboard. QGIS
is then started again on the saved project.

Give a data set, and optionally a language and a folder in which to keep the screens and results.
"""

import json
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from deposits import ROOT
from desktop import new_profile, run_desktop

TYPED = {"babbitt": ("CU", "0.3", "3"), "copper-creek": ("Cu_pct", "0,3", "2,7")}


def study(name: str, language: str, folder: Path) -> None:
    data = shutil.copytree(ROOT.parent / "shared" / "data" / name, folder / name)
    data.chmod(0o755)
    subprocess.run([ROOT / "scripts" / "package.sh", folder], check=True, capture_output=True)
    with zipfile.ZipFile(folder / "orerisk.zip") as archive:
        archive.extractall(new_profile(folder, language))
    script, typed = (
        Path(__file__).with_name("_study_script.py"),
        json.dumps([str(data), *TYPED[name]]),
    )
    print(name, run_desktop(folder, script, 600, ORERISK_TYPED=typed), flush=True)
    print(name, run_desktop(folder, script, 120, ORERISK_TYPED=""))


name, language, kept = [*sys.argv[1:], *["babbitt", "en", ""][len(sys.argv) - 1 :]]
with tempfile.TemporaryDirectory() as temporary:
    study(name, language, Path(kept or temporary))
