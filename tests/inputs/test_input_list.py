"""The book's list of input keys."""

from support.input_list import keys


def test_ranges_and_defaults_are_written_as_they_are_typed():
    page = "".join(keys(kind) for kind in ("steel-beam", "encased-beam")).replace("&quot;", '"')
    assert "0 to 50 kN/m2; 0 kN/m2 if absent" in page and '"long" if absent' in page
    assert "50 to 20000000 cm4" in page and "²" not in page
