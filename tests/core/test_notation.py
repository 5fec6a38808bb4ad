import pytest
from hypothesis import given
from hypothesis import strategies as st

from orerisk.core import InputError
from orerisk.core.notation import format_codes, format_size, parse_numbers, parse_size, split_codes

sizes = st.floats(1e-7, 1e7).map(lambda value: float(f"{value:.9g}"))


@given(st.lists(sizes, min_size=1, max_size=3).map(tuple), st.sampled_from(["x", " X ", "×"]))
def test_sizes_read_back(size, by):
    assert parse_size(format_size(size).replace("x", by).replace(".", ","), "size") == size


@pytest.mark.parametrize("text", ["", "25x", "0", "25x-5", "1x2x3x4", "abc", "1,000", "1e999"])
def test_bad_sizes(text):
    with pytest.raises(InputError, match="size"):
        parse_size(text, "size")


def test_lists_take_decimal_commas():
    assert parse_numbers("7,5; 15 ;30;", "list") == [7.5, 15, 30]


def test_a_rock_code_may_hold_a_comma():
    codes = ["HEM", "BX, fine", "a;b", '6" core']
    assert split_codes(format_codes(codes)) == codes
    assert split_codes("HEM, ITA;  QTZ\n") == ["HEM", "ITA", "QTZ"]
