"""The messages in the source and in the translation files. As a script, it updates the files.

Qt's extractors find only `self.tr`, which the core, having no Qt, cannot call.
"""

import ast
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
PACKAGES = ("algorithms", "api", "core", "layers", "reports", "ui")
LANGUAGES = ("pt_BR", "es")


def in_source():
    """Each message, with the first file that uses it."""
    found = {}
    for path in sorted(path for package in PACKAGES for path in (ROOT / package).rglob("*.py")):
        calls = [
            node
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr"
        ]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            found.setdefault(ast.literal_eval(call.args[0]), path.relative_to(ROOT).as_posix())
    return found


def file_for(language):
    return ROOT / "i18n" / f"orerisk_{language}.ts"


def in_file(language):
    """Each message's translation, which is empty while it is unfinished."""
    return {
        message.findtext("source"): ""
        if message.find("translation").get("type")
        else message.findtext("translation")
        for message in ElementTree.parse(file_for(language)).iter("message")
    }


def write(language, known):
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "OreRisk"
    for source, path in in_source().items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../{path}")
        ElementTree.SubElement(message, "source").text = source
        state = {} if known.get(source) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(source)
    ElementTree.indent(root, " ")
    text = ElementTree.tostring(root, encoding="unicode")
    file_for(language).write_text(
        f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{text}\n', encoding="utf-8"
    )


if __name__ == "__main__":
    for name in LANGUAGES:
        write(name, in_file(name))
