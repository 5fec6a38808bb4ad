"""Loads the translation that suits QGIS's language. The translations are model-made."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ..core.language import set_translator

CONTEXT = "OreRisk"
LANGUAGES = {"pt": "pt_BR", "es": "es"}


def install_language(locale: str) -> QTranslator | None:
    """Any Portuguese gets the Brazilian one. Other languages get English."""
    language, translator = LANGUAGES.get(locale[:2].lower()), QTranslator()
    if not language or not translator.load(str(Path(__file__).with_name(f"orerisk_{language}.qm"))):
        return None
    QCoreApplication.installTranslator(translator)
    set_translator(lambda message: QCoreApplication.translate(CONTEXT, message))
    return translator


def remove_language(translator: QTranslator | None) -> None:
    if translator is not None:
        set_translator(str)
        QCoreApplication.removeTranslator(translator)
