import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from orerisk.layers.reading.cells import AmbiguousNumber, read_numbers

hundredths = st.lists(st.integers(-(10**9), 10**9).map(lambda n: n / 100), min_size=1, max_size=8)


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
