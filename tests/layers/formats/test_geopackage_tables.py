import pytest
from deposits import DEMO
from osgeo import ogr
from qgis_session import run

from orerisk.core.monitor import UNWATCHED
from orerisk.layers.formats.geopackage_tables import replacing_tables


@pytest.mark.usefixtures("qgis")
def test_a_table_that_was_copied_whole_can_still_be_taken_back(tmp_path):
    old, new = tmp_path / "holes.gpkg", tmp_path / "new.gpkg"
    run("importtable", INPUT=DEMO / "collars.csv", OUTPUT=old)
    run("importtable", INPUT=DEMO / "samples.csv", OUTPUT=new)
    with pytest.raises(ZeroDivisionError), replacing_tables(old, {"holes": new}, UNWATCHED):
        raise ZeroDivisionError
    package = ogr.Open(str(old))
    assert package.GetLayerByName("holes").GetFeatureCount() == 46
