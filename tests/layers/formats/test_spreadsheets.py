"""Workbooks give what their cells show. openpyxl writes them, independently of our reader."""

import zipfile
from datetime import datetime, time, timedelta

import openpyxl
import pytest
from deposits import fault
from openpyxl.utils.datetime import CALENDAR_MAC_1904, CALENDAR_WINDOWS_1900
from qgis_session import run

from orerisk.core.monitor import Monitor
from orerisk.layers.formats.spreadsheets import read_workbook

pytestmark = pytest.mark.usefixtures("qgis")
MOMENT = datetime(2025, 3, 13, 6, 30)


def shown(path, value, form, epoch=CALENDAR_WINDOWS_1900):
    book = openpyxl.Workbook()
    book.epoch = epoch
    book.active.append(["CELL"])
    book.active.append([value])
    book.active["A2"].number_format = form
    book.save(path)
    return read_workbook(path, None, Monitor()).rows[1][0]


@pytest.mark.parametrize("epoch", [CALENDAR_WINDOWS_1900, CALENDAR_MAC_1904])
@pytest.mark.parametrize(
    "form",
    ["d/m/yy h:mm;@", "yyyy-mm-dd h:mm:ss", "[$-409]m/d/yy h:mm AM/PM;@", "dd/mm/yyyy", "mm-dd-yy"],
)
def test_dates_keep_their_time(tmp_path, form, epoch):
    assert datetime.fromisoformat(shown(tmp_path / "a.xlsx", MOMENT, form, epoch)) == MOMENT


@pytest.mark.parametrize(
    ("value", "form", "text"),
    [
        (time(6, 30), "h:mm", "06:30:00"),
        (0.605, "0.0%", "60.5%"),
        (60.5, '0.0"%"', "60.5"),
        (12.5, '0.0 "m"', "12.5"),
        (12.5, "[Red]0.00", "12.5"),
    ],
)
def test_times_percentages_and_plain_numbers(tmp_path, value, form, text):
    assert shown(tmp_path / "a.xlsx", value, form) == text


@pytest.mark.parametrize("name", ["blocks.xlsx", "control.csv"])
def test_percent_cells_give_the_grade_that_they_show(name):
    given = {"FIELD": "FE", "DENSITY": 3, "THICKNESS": 10}
    stated = run("resourcestatement", INPUT=fault("xlsx-percent", name), **given).columns()
    assert (stated["grade"][0], stated["metal"][0]) == pytest.approx((60, 7200))


def test_elapsed_time_runs_on_past_a_day(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["TIME", "FE"])
    for hour in range(60):
        book.active.append([timedelta(hours=hour), 60 + hour / 10])
    book.save(tmp_path / "a.xlsx")
    lags = run("chronovariogram", INPUT=tmp_path / "a.xlsx", FIELD="FE").columns()
    assert lags["pairs"][lags["minutes"] == 60] == [59]
    assert lags["gamma"][lags["minutes"] == 60] == pytest.approx([0.005])


def test_hidden_sheets_are_passed_over():
    path = fault("workbook-sheet-choice", "samples.xlsx")
    assert run("samplestatistics", SAMPLES=path, FIELDS=["FE"]).columns()["mean"] == [61]


def test_an_open_document_sheet(tmp_path):
    names = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "style")
    )

    def row(*cells):
        return f"<table:table-row>{''.join(cells)}</table:table-row>"

    def cell(kind, value="", text=""):
        opening = f'<table:table-cell office:value-type="{kind}" {value}>'
        return f"{opening}<text:p>{text}</text:p></table:table-cell>"

    grades = row(cell("string", text="FE"), cell("string", text="TIME")) + row(
        cell("percentage", 'office:value="0.605"'),
        cell("date", 'office:date-value="2025-03-13T06:30:00"'),
    )
    with zipfile.ZipFile(tmp_path / "a.ods", "w") as archive:
        archive.writestr(
            "content.xml",
            f"<office:document-content {names}><office:automatic-styles>"
            '<style:style style:name="off" style:family="table">'
            '<style:table-properties table:display="false"/></style:style>'
            "</office:automatic-styles><office:body><office:spreadsheet>"
            f'<table:table table:name="old" table:style-name="off">{row(cell("string", text="A"))}'
            f'</table:table><table:table table:name="new">{grades}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    grade, moment = read_workbook(tmp_path / "a.ods", None, Monitor()).rows[1]
    assert (grade, datetime.fromisoformat(moment)) == ("60.5%", MOMENT)
