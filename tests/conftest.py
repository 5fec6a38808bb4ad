import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def qgis(tmp_path_factory):
    """Real QGIS, with the plugin's provider loaded."""
    from qgis_session import start

    return start(tmp_path_factory.mktemp("profile"))
