import numpy as np
import pytest
from deposits import shared
from osgeo import ogr
from qgis.core import QgsProcessingException, QgsVectorLayer
from qgis_session import run

pytestmark = pytest.mark.usefixtures("qgis")
CLEAN = "Furo,X,Y,Teor Au,Litologia\nA-1,1000.5,2000.25,1.5,Hematítico\n"
CLEAN += "A-2,1010,2010,,Xisto\nA-3,1020,2020,0.125,Xisto\n"
BRAZIL = CLEAN.replace(",", ";").replace(".", ",")
FORMS = {
    "semicolons": BRAZIL.encode("cp1252"),
    "tabs in UTF-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "UTF-16 with no mark": CLEAN.encode("utf-16-le"),
    "mark and CRLF": CLEAN.replace("\n", "\r\n").encode("utf-8-sig"),
    "title": ("Campanha 2024;;;;\nEmitido em;12/05/2024\n\n" + BRAZIL).encode(),
    "separator line": ("sep=;\n" + BRAZIL).encode(),
    "empty rows and totals": (
        BRAZIL.replace("\nA-2", "\n;;;;\n\nA-2") + "Total;;;1,625;\n"
    ).encode(),
    "unlabelled totals": (CLEAN + ",,,1.625,\n").encode(),
    "units": CLEAN.replace("\nA-1", "\n,m,m,g/t,\nA-1").encode(),
    "thousands": BRAZIL.replace("1000,5", "1.000,5").replace("1010", "1.010").encode(),
    "quotes and spaces": CLEAN.replace("1.5", '" 1.5 "').replace(",X", ", X").encode(),
    "letter case": CLEAN.replace(",Xisto\nA-3", ",Xisto \nA-3")
    .replace("0.125,Xisto", "0.125,XISTO")
    .encode(),
    "a stray byte": CLEAN.encode().replace(b"A-2", b"A-2\x81"),
    "minus 99": CLEAN.replace("2010,,", "2010,-99,").encode(),
    "1E31": CLEAN.replace("2010,,", "2010,1E31,").encode(),
    "NA": CLEAN.replace("2010,,", "2010,NA,").encode(),
    "detection limit": CLEAN.replace("0.125", "<0.25").encode(),
}


def imported(tmp_path, content, name="amostras.csv", **options):
    (tmp_path / name).write_bytes(content)
    return run("importtable", INPUT=tmp_path / name, **options)


def assert_clean(columns):
    assert list(columns) == ["Furo", "X", "Y", "Teor Au", "Litologia", "xyz"]
    np.testing.assert_array_equal(
        columns["xyz"][:, :2], [[1000.5, 2000.25], [1010, 2010], [1020, 2020]]
    )
    np.testing.assert_array_equal(columns["Teor Au"], [1.5, np.nan, 0.125])
    assert list(columns["Litologia"]) == ["Hematítico", "Xisto", "Xisto"]


@pytest.mark.parametrize("form", FORMS)
def test_an_ordinary_file_reads_as_the_clean_one(form, tmp_path):
    assert_clean(imported(tmp_path, FORMS[form]).columns())


@pytest.mark.parametrize("provider", ["ogr", "delimitedtext"])
def test_a_loaded_layer_reads_as_its_file(provider, tmp_path):
    path = tmp_path / "amostras.csv"
    path.write_bytes(FORMS["title"])
    uri = str(path) if provider == "ogr" else f"{path.as_uri()}?delimiter=;&geomType=none"
    assert_clean(run("importtable", INPUT=QgsVectorLayer(uri, "amostras", provider)).columns())


def test_a_filter_on_a_layer_is_honoured(tmp_path):
    (tmp_path / "a.csv").write_text(CLEAN, encoding="utf-8")
    layer = QgsVectorLayer(str(tmp_path / "a.csv"))
    layer.setSubsetString("Litologia = 'Xisto'")
    assert list(run("importtable", INPUT=layer).columns()["X"]) == [1010, 1020]


def test_a_workbook_with_a_cover_sheet_a_title_and_numbers_as_text(tmp_path):
    path = tmp_path / "ensaios.xlsx"
    workbook = ogr.GetDriverByName("XLSX").CreateDataSource(str(path))
    for name, lines in {"Capa": ["Mina"], "Dados": ["", *BRAZIL.splitlines()]}.items():
        sheet = workbook.CreateLayer(name)
        for column in range(len(lines[-1].split(";"))):
            sheet.CreateField(ogr.FieldDefn(" " * column or "Relatório de ensaios"))
        for line in lines:
            row = ogr.Feature(sheet.GetLayerDefn())
            for column, cell in enumerate(line.split(";")):
                row.SetField(column, cell)
            sheet.CreateFeature(row)
    del sheet, workbook
    assert_clean(run("importtable", INPUT=path).columns())
    assert_clean(run("importtable", INPUT=QgsVectorLayer(f"{path}|layername=Dados")).columns())


def test_walker_lake_as_it_is():
    columns = run("importtable", INPUT=shared("data/walker-lake/samples.dat")).columns()
    assert columns["V variable, concentration in ppm"].mean() == pytest.approx(435.3, abs=0.05)
    assert np.isnan(columns["U variable, concentration in ppm"]).sum() == 195
    assert columns["xyz"][0, :2].tolist() == [11, 8]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b'id,tonnes\na,"1,234"\nb,"2,345"\n', "“1,234” in row 2 could be thousands.*DECIMAL_MARK"),
        (b"day,fe\n03/04/2024,1\n05/04/2024,2\n", "day and month.*DATE_ORDER"),
        (b"id,fe\na,1,5\nb,2,5\n", "row 2: there are 3 cells"),
        (b'id,fe\n"a,1\nb,2\nc,3\n', "quotation mark"),
        (b"1,2,3\n4,5,6\n", "no header"),
        (b"id,fe\n", "no rows"),
        (b"", "empty|no header"),
        (b"PK\x03\x04\0\0\x08" + bytes(range(256)), "compressed archive"),
        (b"\x07\x01\0\0\x08" + bytes(range(256)), "not a table"),
    ],
)
def test_what_cannot_be_read_says_why(content, message, tmp_path):
    with pytest.raises(QgsProcessingException, match=message):
        imported(tmp_path, content)


def test_an_elevation_of_minus_99_is_an_elevation(tmp_path):
    assert imported(tmp_path, b"X,Y,RL\n500,600,-99\n510,600,-98\n").columns()["xyz"][0, 2] == -99


def test_formulas_stay_text_in_csv(tmp_path):
    imported(tmp_path, b"id,fe\n=1+2,-5\n@x,6\n", OUTPUT=tmp_path / "out.csv")
    assert "'=1+2" in (tmp_path / "out.csv").read_text()
