import os
import subprocess
from pathlib import Path

from deposits import ROOT


def test_the_real_desktop_from_the_menu_to_a_report_and_out_again(tmp_path):
    profile = tmp_path / "profiles" / "default"
    (profile / "python" / "plugins").mkdir(parents=True)
    (profile / "python" / "plugins" / "orerisk").symlink_to(ROOT)
    (profile / "QGIS").mkdir()
    # No news feed, so that the test stays off the network.
    off = "httpsfeedqgisorg\\disabled=true"
    settings = f"[core]\nNewsFeed\\{off}\n[app]\nnews-feed\\items\\{off}\n"
    (profile / "QGIS" / "QGIS3.ini").write_text(settings)
    result, script = tmp_path / "result.txt", Path(__file__).with_name("desktop_script.py")
    environment = {
        **os.environ,
        "ORERISK_RESULT": str(result),
        "PATH": "/usr/bin:/bin",
        "PYTHONPATH": str(ROOT / "tests"),
        # Freed memory is overwritten, so that using it crashes every run and not just the odd one.
        "PYTHONMALLOC": "debug",
        "MALLOC_PERTURB_": "165",
    }
    environment["QT_QPA_PLATFORM"] = "xcb"
    environment.pop("QGIS_CUSTOM_CONFIG_PATH", None)
    options = ["--nologo", "--noversioncheck", "--profiles-path", tmp_path, "--code", script]
    done = subprocess.run(
        ["xvfb-run", "-a", "qgis", *options],
        env=environment,
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert result.exists(), done.stderr + done.stdout
    assert result.read_text("utf-8") == "ok"
