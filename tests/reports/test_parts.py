from orerisk.core.language import set_translator
from orerisk.reports.parts import Table, Text, as_html


def test_numbers_follow_the_language_but_names_and_models_do_not():
    sentence = "Cu ≥ 0.3, -1.5% in DH-1.2 of v1.2.csv, “4.5” and 0.1.0."
    parts = Text(sentence), Text("0.1 nug", "code"), Table(["a"], [["12.5%"]])
    assert sentence in as_html(parts[0])
    set_translator(lambda message: "pt-BR" if message == "en" else message)
    try:
        text, model, table = map(as_html, parts)
    finally:
        set_translator(str)
    assert "Cu ≥ 0,3, -1,5% in DH-1.2 of v1.2.csv, “4.5” and 0.1.0." in text
    assert "0.1 nug" in model and "12,5%" in table
