from tools.crosschecks.panel_table_a2 import cells, section


def test_every_cell_is_our_value_rounded_or_cut_short():
    assert len(cells()) == 10
    assert all(cell.rounds_to_printed or 0 < cell.found - cell.printed < cell.last_digit for cell in cells())


def test_no_cell_differs_by_five_per_cent():
    assert max(abs(cell.difference) for cell in cells()) < 5


def test_section_has_a_row_for_each_cell():
    assert section().startswith("## ")
    assert all(f"| {cell.stage} | {cell.R_m:g} | {cell.printed:g} |" in section() for cell in cells())
