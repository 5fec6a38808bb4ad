import pytest


@pytest.fixture
def sheet(tmp_path):
    def write(file="belt.csv", **columns):
        rows = [columns, *zip(*columns.values())]
        (tmp_path / file).write_text("\n".join(";".join(map(str, row)) for row in rows))
        return tmp_path / file

    return write
