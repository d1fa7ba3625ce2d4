"""Small tables and workbooks for the tests, and what Haunch reads from them."""

import openpyxl
from builders import member, save

from haunch.engine.quantity import US
from haunch.members.reading.member_files.batch_rows import COLUMNS
from haunch.members.reading.tables.sheet import read_table

HEAD = ["name", "length", "Fy", "h_left", "h_right", "tw", "bf_top", "tf_top", "bf_bottom", "tf_bottom"]
HEAD += ["M_left", "M_right"]
R1 = ["R1", 120, 55, 24, 34, 0.25, 8, 0.5, 8, 0.5, -90, -200]
R2 = ["R2", 120, 55, 24, 34, 0.25, 8, 0.5, 8, 0.5, -90, -480]


def book_of(*rows, merged=(), formats=None, **other_sheets):
    book = openpyxl.Workbook()
    book.active.title = "Frame A"
    for row in rows:
        book.active.append(row)
    for cells in merged:
        book.active.merge_cells(cells)
    for cell, code in (formats or {}).items():
        book.active[cell].number_format = code
    for title, its_rows in other_sheets.items():
        sheet = book.create_sheet(title)
        for row in its_rows:
            sheet.append(row)
    return book


def csv_of(*rows):
    return "\n".join(",".join("" if cell is None else str(cell) for cell in row) for row in rows)


def written(folder, table):
    """Saves a workbook, or a CSV file's text."""
    if isinstance(table, str):
        (folder / "in.csv").write_text(table, "utf-8")
        return folder / "in.csv"
    table.save(folder / "in.xlsx")
    return folder / "in.xlsx"


def read(folder, table):
    return read_table(written(folder, table), COLUMNS, US)


def column(sheet, name):
    """A column's values in inches and kips. A row with problems gives those instead."""
    rows = [sheet.header.read(cells) for _, cells in sheet.rows]
    return ["; ".join(problems) or values.get(name) for values, problems in rows]


def member_under(folder, table, length=180, **signs):
    name = written(folder, table).name
    file = member(length) | {"forces": {"file": name, **signs} if signs else name}
    del file["load"]
    return save(folder, file)
