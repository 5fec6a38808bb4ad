import ast
import re
from string import Formatter

import pytest
from deposits import DEMO, ROOT
from messages import LANGUAGES, PACKAGES, in_file, in_source

from orerisk.core.language import tr

# Functions whose text people read, and so must come from tr.
SHOWN = {
    "InputError",
    "warn",
    "note",
    "announce",
    "heading",
    "paragraph",
    "Page",
    "setText",
    "setToolTip",
    "QLabel",
    "button",
    "say",
}


@pytest.fixture(params=LANGUAGES)
def language(request, qgis):
    from orerisk.i18n import install_language, remove_language

    translator = install_language(request.param)
    yield request.param
    remove_language(translator)


def fixed_parts(text):
    """Placeholders with their formats, and the names of parameters."""
    fields = [(name, form) for _, name, form, _ in Formatter().parse(text) if name]
    # Each language has its own words that agree with a count.
    placeholders = {(name, form) for name, form in fields if "|" not in form}
    return placeholders, set(re.findall(r"\b[A-Za-z]+_[A-Za-z_]+\b|\b[A-Z]{5,}\b", text)) - {
        "SONDAJE"
    }


def test_every_message_is_translated_and_compiled(language):
    from qgis.PyQt.QtCore import QCoreApplication

    known = in_file(language)
    assert set(known) == set(in_source()), "Run scripts/translate.sh"
    for source, translation in known.items():
        assert translation, source
        assert fixed_parts(translation) == fixed_parts(source), source
        assert QCoreApplication.translate("OreRisk", source) == translation, source


def test_no_shown_text_goes_round_tr():
    for path in (path for package in PACKAGES for path in (ROOT / package).rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            name = isinstance(node, ast.Call) and getattr(
                node.func, "attr", getattr(node.func, "id", "")
            )
            for argument in node.args if name in SHOWN else ():
                pieces = argument.values if isinstance(argument, ast.JoinedStr) else [argument]
                words = " ".join(
                    str(piece.value) for piece in pieces if isinstance(piece, ast.Constant)
                )
                assert not re.search(r"[a-z]{4}", re.sub(r"<.*?>", "", words)), (
                    f"{path}:{node.lineno}"
                )


def test_reports_and_core_errors_speak_it_but_stored_values_do_not(language, tmp_path):
    from qgis.core import QgsProcessingException
    from qgis_session import run

    given = {
        "BLOCKS": DEMO / "blocks.csv",
        "FIELD": "FE",
        "CUTOFF": 30,
        "SPACINGS": "150",
        "ORIGINS": 1,
    }
    result = run(
        "comparespacings",
        **given,
        MODEL="0.1 nug + 0.9 sph(400/200/60)",
        CLASSIFIED="memory:",
        REPORT=tmp_path / "relatório final.html",
    )
    assert {"pt_BR": "Estudo de malha de sondagem", "es": "Estudio de malla de sondajes"}[
        language
    ] in result.html()
    assert not re.search(
        r"\b(the|and|with)\b", re.sub(r"<style>.*</style>|<[^>]*>", "", result.html(), flags=re.S)
    )
    assert "measured" in result.columns("CLASSIFIED")["res_class"]
    with pytest.raises(QgsProcessingException, match=tr("expected a closing bracket")) as caught:
        run("comparespacings", **given, MODEL="1 sph(40")
    assert "expected" not in str(caught.value)


def test_thousands_are_never_set_off_by_a_comma():
    assert tr("{count:,} of {name}", count=20_000, name="a,b") == "20\u202f000 of a,b"
