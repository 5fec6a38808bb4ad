from datetime import datetime, timedelta

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from orerisk.layers.reading.times import EPOCH, AmbiguousDates, read_moments

moments = st.lists(st.datetimes(datetime(1975, 1, 1), datetime(2060, 1, 1)), min_size=1, max_size=5)


@given(
    moments,
    st.sampled_from(
        [
            "%Y-%m-%dT%H:%M:%S",
            "%Y/%m/%d %H:%M:%S",
            "%d/%m/%Y %H:%M:%S",
            "%m/%d/%y %I:%M:%S %p",
            "%d.%m.%Y %H:%M:%S",
            "%d-%b-%Y %H:%M:%S",
            "%B %d, %Y %H:%M:%S",
        ]
    ),
)
def test_dates_in_any_convention(times, form):
    times = [t.replace(microsecond=0) for t in [*times, datetime(2024, 3, 25)]]
    read = read_moments([t.strftime(form) for t in times], None)
    np.testing.assert_allclose(
        read.days * 1440 + read.minutes,
        [(t - EPOCH) / timedelta(minutes=1) for t in times],
        atol=1e-6,
        rtol=0,
    )


def test_day_and_month_need_a_hint():
    for cells in (["03/04/2024", "04/04/2024"], ["13/04/2024", "04/13/2024"]):
        with pytest.raises(AmbiguousDates):
            read_moments(cells, None)
    assert read_moments(["03/04/2024"], True).as_text() == ["2024-04-03"]
    assert read_moments(["03/04/2024"], False).as_text() == ["2024-03-04"]


def test_local_spellings():
    cells = [
        "10h48",
        "5 de fevereiro de 2024 7:05",
        "12:30 a. m.",
        "2024-01-01T09:00+03:00",
        "1899/12/30 06:00:00",
        "31/02/2024 10:00",
        "25:00",
    ]
    assert read_moments(cells, None).as_text() == [
        "10:48:00",
        "2024-02-05 07:05:00",
        "00:30:00",
        "2024-01-01 06:00:00",
        "06:00:00",
        "",
        "",
    ]
