"""Starts the real QGIS desktop under Xvfb, in a profile of its own, and runs a script in it."""

import os
import subprocess

from deposits import ROOT
from qgis.PyQt.QtCore import QSettings

# What QGIS fetches unasked, under each key that it has had since 3.22.
NO_DOWNLOADS = {
    "core/NewsFeed/httpsfeedqgisorg/disabled": True,
    "core/httpsfeedqgisorg/disabled": True,
    "app/news-feed/items/httpsfeedqgisorg/disabled": True,
    "qgis/checkVersion": False,
    "qgis/allowVersionCheck": False,
    "app/plugin_installer/checkOnStart": False,
    "plugins/automatically-check-for-updates": False,
    "plugin-manager/automatically-check-for-updates": False,
    "fonts/downloadMissingFonts": False,
}


def new_profile(folder, language="en"):
    """Returns the folder for its plugins."""
    profile = folder / "profiles" / "default"
    (profile / "python" / "plugins").mkdir(parents=True)
    (profile / "QGIS").mkdir()
    settings = {**NO_DOWNLOADS, "locale/overrideFlag": True, "locale/userLocale": language}
    stored = QSettings(str(profile / "QGIS" / "QGIS3.ini"), QSettings.Format.IniFormat)
    for key, value in settings.items():
        stored.setValue(key, value)
    stored.sync()
    return profile / "python" / "plugins"


def run_desktop(folder, script, seconds, *options, **variables):
    """What the script wrote to the file named in ORERISK_RESULT."""
    result = folder / "result.txt"
    result.unlink(missing_ok=True)
    environment = os.environ | variables | {"ORERISK_RESULT": str(result), "PATH": "/usr/bin:/bin"}
    environment |= {"PYTHONPATH": str(ROOT / "tests"), "QT_QPA_PLATFORM": "xcb"}
    environment.pop("QGIS_CUSTOM_CONFIG_PATH", None)
    screen = ["xvfb-run", "-a", "-s", "-screen 0 1366x768x24"]
    qgis = ["qgis", "--nologo", "--noversioncheck", "--profiles-path", folder, "--code", script]
    done = subprocess.run(
        [*screen, *qgis, *options], env=environment, capture_output=True, text=True, timeout=seconds
    )
    return result.read_text("utf-8") if result.exists() else done.stderr + done.stdout
