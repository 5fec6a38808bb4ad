from datetime import datetime, timedelta

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from orerisk.layers.reading.cells import AmbiguousNumber, read_numbers
from orerisk.layers.reading.times import EPOCH, AmbiguousDates, read_moments

hundredths = st.lists(st.integers(-(10**9), 10**9).map(lambda n: n / 100), min_size=1, max_size=8)
moments = st.lists(st.datetimes(datetime(1975, 1, 1), datetime(2060, 1, 1)), min_size=1, max_size=5)


@given(
    hundredths,
    st.sampled_from([(".", ""), (".", ","), (",", ""), (",", "."), (",", "\xa0"), (".", "'")]),
)
def test_numbers_in_any_convention(values, marks):
    cells = [f" {v:,.2f} ".translate({ord("."): marks[0], ord(","): marks[1]}) for v in values]
    assert read_numbers(cells).values.tolist() == values


@given(st.lists(st.text("0123456789.,-+eE<% na_", max_size=8), min_size=1, max_size=4))
def test_any_cells_give_numbers_or_a_doubt(cells):
    try:
        result = read_numbers(cells)
    except AmbiguousNumber as doubt:
        assert any(mark in cells[doubt.args[0]] for mark in ".,")
    else:
        assert all(
            np.isnan(v) for v, cell in zip(result.values, cells) if not any(map(str.isdigit, cell))
        )


def test_a_thousand_or_a_decimal_needs_a_hint():
    with pytest.raises(AmbiguousNumber):
        read_numbers(["1,234", "12"])
    assert read_numbers(["1,234", "0,5"]).values[0] == 1.234
    assert read_numbers(["1,234", "2,000.5"]).values[0] == 1234
    assert read_numbers(["7 765 610,125"]).values[0] == 7765610.125
    assert read_numbers(["1,234"], mark=",").values[0] == 1.234
    assert read_numbers(["1.234"], hint=",").regrouped == [0]


def test_limits_words_and_text():
    result = read_numbers(["<0,02", ">10", "NA", "lost", "5%", "1_0"])
    np.testing.assert_array_equal(result.values, [0.02, 10, np.nan, np.nan, 5, np.nan])
    assert (result.below, result.above, result.text) == ([0], [1], [3, 5])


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
