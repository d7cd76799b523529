"""A joint that holds a column only in name must not let any method pass it."""

import pytest
from models import check, column, edited, example, section, utilisation


@pytest.mark.parametrize("method", ["eigenmode", "bow", "equivalent_member"])
def test_a_feeble_spring_does_not_save_a_column(method):
    # Curve c gives this column a buckling resistance of 1277 kN.
    model = column(section(100e-4, 14400e-8, 960e-6, "c"), 11.2, 1450e3)
    model["nodes"]["mid"] = {"member": "column", "s": "5.6 m"}
    model["supports"] = model["supports"] | {"mid": {"springs": {"x": "1 N/m"}}}
    assert utilisation(model, method) > 1


def test_the_linked_columns_fail_even_if_the_governing_mode_is_cut_off():
    assert check(edited(example("linked-columns"), set={"most_modes": 1})).verdict == "fail"
