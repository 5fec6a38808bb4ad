from pathlib import Path

from deposits import ROOT
from desktop import new_profile, run_desktop


def test_the_real_desktop_from_the_menu_to_a_report_and_out_again(tmp_path):
    (new_profile(tmp_path) / "orerisk").symlink_to(ROOT)
    script = Path(__file__).with_name("desktop_script.py")
    # Freed memory is overwritten, so that using it crashes every run and not just the odd one.
    assert run_desktop(tmp_path, script, 240, PYTHONMALLOC="debug", MALLOC_PERTURB_="165") == "ok"
