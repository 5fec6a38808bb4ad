import ast

import pytest
from deposits import ROOT
from qgis.core import QgsApplication

from orerisk.algorithms.study.options import OwnOptions
from orerisk.core.drillholes import survey_checks
from orerisk.core.remarks import Remark, Remedy, Severity
from orerisk.reports import wording

WIDEN = Remedy("Widen the search", "SEARCH")
FOLLOW = Remedy("Follow the fold", "FOLLOW_FOLD", True)
WHOLE_HOLE = Remedy("Leave out the whole hole", "LEAVE_OUT", 1)
REMARK = Remark("Few blocks were estimated.", Severity.WARNING, (WIDEN, FOLLOW, WHOLE_HOLE))
STUDY_LABELS = {"OPTIONS": "Other settings", "SEARCH": "Search ellipsoid"}
PACKAGES = ("algorithms", "api", "core", "layers", "reports", "ui")


def test_a_tool_gives_its_labels_and_only_the_remedies_that_it_has():
    labels = {"SEARCH": "Search ellipsoid", "FOLLOW_FOLD": "Follow the fold"}
    assert wording.for_tool(REMARK, labels) == (
        "Few blocks were estimated. Widen the search (“Search ellipsoid”, SEARCH). "
        "Follow the fold (FOLLOW_FOLD=true)."
    )
    assert wording.for_tool(REMARK, {}) == REMARK.text


def test_a_study_sends_its_reader_to_the_other_settings():
    assert wording.for_study(REMARK, STUDY_LABELS, {"FOLLOW_FOLD"}) == (
        "Few blocks were estimated. Widen the search (“Search ellipsoid”, SEARCH). "
        "Follow the fold (FOLLOW_FOLD=true in “Other settings”)."
    )


def test_the_panel_makes_buttons_of_definite_answers_and_words_the_rest():
    options = {"SEARCH", "FOLLOW_FOLD"}
    assert wording.buttons(REMARK, options) == [FOLLOW]
    assert wording.for_panel(REMARK, STUDY_LABELS, options) == (
        "Few blocks were estimated. Widen the search (“Search ellipsoid”, SEARCH)."
    )


def test_a_report_names_no_parameter():
    assert wording.for_report(REMARK) == (
        "Few blocks were estimated. Widen the search. Follow the fold. Leave out the whole hole."
    )


def test_python_names_the_arguments_that_it_has():
    arguments = {FOLLOW: "follow_fold=True"}
    assert wording.for_python(REMARK, lambda remedy: arguments.get(remedy, "")) == (
        "Few blocks were estimated. Follow the fold (follow_fold=True)."
    )


@pytest.fixture(scope="module")
def definitions(qgis):
    """Of every algorithm, and of the study's own options, by name."""
    found = {definition.name(): [definition] for definition in OwnOptions().definitions()}
    for algorithm in QgsApplication.processingRegistry().providerById("orerisk").algorithms():
        for definition in algorithm.parameterDefinitions():
            found.setdefault(definition.name(), []).append(definition)
    return found


def literal_remedies():
    """The place, setting and value of each. A value that is worked out counts as None."""
    for path in (path for package in PACKAGES for path in (ROOT / package).rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and ast.unparse(node.func) == "Remedy":
                given = dict(zip(("action", "setting", "value"), node.args))
                given |= {keyword.arg: keyword.value for keyword in node.keywords}
                setting, value = (literal(given.get(name)) for name in ("setting", "value"))
                if setting is not None:
                    yield f"{path.relative_to(ROOT)}:{node.lineno}", setting, value


def literal(node):
    try:
        return ast.literal_eval(node)
    except ValueError:
        return None


def accepts(definition, value):
    """QGIS alone would accept anything for a flag, and a flag for a choice."""
    kinds = {"boolean": (bool,), "enum": (int,), "number": (int, float)}
    is_of_kind = type(value) in kinds.get(definition.type(), (str,))
    return is_of_kind and definition.checkValueIsAcceptable(value)


def test_every_remedy_sets_a_real_parameter_to_a_value_that_it_accepts(definitions):
    remedies = list(literal_remedies())
    assert len(remedies) > 40
    for place, setting, value in remedies:
        assert setting in definitions, place
        assert value is None or any(accepts(each, value) for each in definitions[setting]), place


def test_the_answers_about_dips_are_in_the_order_of_the_dialog(definitions):
    options = definitions["DIP_CONVENTION"][0].options()
    words = ("negative", "positive", "both signs", "from the vertical")
    for remedy, word in zip(survey_checks.dip_remedies(1, 2, 3, 4), words):
        assert word in remedy.action and word in options[remedy.value].lower()
