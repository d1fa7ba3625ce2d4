"""No row, sheet or column of an export is lost or mistaken in silence, and each refusal can be acted on."""

import tomllib

import pytest
from programs import (
    HOGGING,
    LENGTHS,
    assert_is_the_girder,
    diagram,
    girder,
    midas,
    model,
    printed,
    read,
    sap,
    text_of,
    workbook,
)

from haunch import InputError

TABLE = sap(girder())
TOP, ROWS = TABLE[:3], TABLE[3:]
DEAD, WIND = ([row for row in ROWS if row[2] == load] for load in "DW")
WIDTH = len(TABLE[1])
OWN = {"elements": None, "moment_positive": None, "axial_positive": None}


def refusal(content, **keys):
    with pytest.raises(InputError) as error:
        read(content, **keys)
    return error.value


def offered(content, **keys):
    return tomllib.loads("\n".join(refusal(content, **keys).lines))["forces"]


@pytest.mark.parametrize("write", [text_of, printed, lambda table: workbook(Forces=table)])
@pytest.mark.parametrize(
    "row",
    [
        ["#REF!"] * WIDTH,
        ["#BEZUG!"] * WIDTH,
        ["NaN"] * WIDTH,
        ["#N/A", *ROWS[0][1:]],
        [*ROWS[0][:2], "#NAME?", *ROWS[0][3:]],
        ["", "#REF!", "", "", "", *["#REF!"] * 7],
        ["", "nan", "", "", "", *["nan"] * 6, ""],
    ],
)
def test_a_row_that_cannot_be_read_is_refused_by_its_number(write, row):
    assert f"row {len(TABLE) + 1}," in str(refusal(write([*TABLE, row])))


def test_a_row_cut_short_or_a_lost_unit_is_refused():
    assert f"row {len(TABLE) + 1}," in str(refusal([*TABLE, ["", 8]]))
    assert "row 3: this cell holds the error" in str(refusal([*TOP[:2], [*TOP[2][:10], "#REF!", "Text"], *ROWS]))


def test_an_error_among_the_forces_of_another_element_does_no_harm():
    assert_is_the_girder(read([*TABLE, ["9", 0, "D", "Combination", "", *["#REF!"] * 6, "9-1"]]))


@pytest.mark.parametrize("above", [[], [["Forces, continued"]], [TOP[2]], [["Job 12", "Page 2"]]])
def test_rows_that_go_on_to_another_sheet(above):
    for book in (workbook(A=TOP + DEAD, B=above + WIND), workbook(B=above + WIND, A=TOP + DEAD)):
        assert f'"B", row {len(above) + 1} has no header above it' in str(refusal(book))
        (warning,) = read(book, sheet="A").warnings
        assert "That sheet was not read" in warning


def test_rows_that_go_on_below_a_title_or_in_haunchs_own_table():
    assert "has no header above it" in str(refusal([*TOP, *DEAD, ["TABLE: continued"], *WIND]))
    book = workbook(A=[["load", "x", "M"], ["D", 0, 1], ["D", 288, 2]], B=[["W", 0, 9], ["W", 288, 9]])
    assert "has no header above it" in str(refusal(book, **OWN))


def test_a_sheet_of_working_is_cured_by_the_sheet_offered():
    book = workbook(Midspan=[*TOP, [*DEAD[2][:10], 1, "1-1"]], All=TABLE)
    keys = offered(book)
    assert keys["sheet"] == "All"
    assert_is_the_girder(read(book, **keys))
    assert 'the sheets are "Midspan" and "All"' in str(refusal(book, sheet="Al"))
    assert "has no sheets" in str(refusal(TABLE, sheet="All"))


def test_a_sheet_of_working_with_its_own_headings():
    scratch = [["N" if cell == "P" else cell for cell in TOP[1]], TOP[2], *DEAD[2::5]]
    book = workbook(Midspan=scratch, All=TABLE)
    assert_is_the_girder(read(book, **offered(book, columns={"P": "N"})))
    table = read(book, sheet="all", columns={"P": "N"})
    assert "Correct `columns`" in table.warnings.pop(0)
    assert_is_the_girder(table)


def test_a_sheet_is_not_offered_if_loads_would_be_lost():
    assert not refusal(workbook(A=TOP + DEAD, B=TOP + WIND[:-1])).lines


def test_a_sheet_of_haunchs_own_table():
    book = workbook(**{name: [["load", "x", "M"], [name, 0, 1], [name, 288, 2]] for name in ("A", "_B", "C")})
    assert 'write sheet = "A"' in str(refusal(book, **OWN))
    assert [[load["name"] for load in read(book, sheet=name, **OWN).loads] for name in "BC"] == [["_B"], ["C"]]


@pytest.mark.parametrize(
    "pair", ["Moment_M2,Moment_M3", "Moment M2,Moment M3", "Moment (M2),Moment (M3)", "M_kNm,M_Nm"]
)
def test_two_keys_read_two_columns(pair):
    minor, major = pair.split(",")
    text = f"Member,Combo,Station_ft,{pair}\nG,C,0,2,100\nG,C,24,2,100\n"
    unit, factor = ("", 1 / 1355.818) if major.endswith("Nm") else (" (kip-ft)", 1)
    (load,) = read(text, elements="G", columns={"M": major + unit, "M_minor": minor + unit}).loads
    assert diagram(load)[0][1] == pytest.approx(100 * factor)
    assert diagram(load, "minor_moment")[0][1] == pytest.approx(2 * (factor if unit else 1000 * factor))


def test_one_heading_for_two_keys_is_refused():
    assert "to both M and M_minor" in str(refusal(TABLE, columns={"M": "M3", "M_minor": "m3"}))


def test_repeated_columns_and_rows_are_named():
    doubled = [[*row, row[10], 300, 50] for row in TABLE[1:]]
    assert 'two columns are headed "M3", numbers 11 and 13' in str(refusal(workbook(A=doubled)))
    steps = (("Max", 9), ("Min", 0), ("Min", -9))
    rows = [r._replace(step=step, M=r.M + more) for step, more in steps for r in girder(factors={"D": 1})]
    said = str(refusal(midas(rows), element_lengths=LENGTHS))
    assert '"D(min)"' in said and "rows 17 and 32" in said


def keyed(units='   CurrUnits="Kip, ft, F"'):
    lines = ['TABLE:  "JOINT COORDINATES"', "   Joint=1   XorR=0", "", 'TABLE:  "ELEMENT FORCES - FRAMES"']
    for row in sap(model())[3:]:
        pairs = [
            f'{key}="{cell}"' if key == "OutputCase" else f"{key}={cell}"
            for key, cell in zip(TABLE[1], row, strict=True)
        ]
        lines += ["   ".join(["", *pairs[:4], *pairs[5:9]]) + " _", "   ".join(["", *pairs[9:]])]
    return "\n".join([*lines, "", 'TABLE:  "PROGRAM CONTROL"', units, "", "END TABLE DATA"])


def test_keyed_text():
    assert_is_the_girder(read(keyed()))
    assert_is_the_girder(read(keyed(""), **offered(keyed(""))))
    assert "Element Forces - Frames" in str(refusal(keyed().replace("ELEMENT FORCES", "ELEMENT JOINT FORCES")))
    assert "row 5," in str(refusal(keyed().replace("Frame=9", "", 1)))


def test_space_gass_text():
    lines = [f"{r.load}, {r.element}, {r.number + 1}, {r.x}, {r.P}, {r.V}, 0, 0, 0, {r.M}" for r in model()]
    lines = [line.replace("D,", "1,").replace("W,", "2,") for line in lines]
    top = ["UNITS LENGTH:ft, SECTION:in, FORCE:K, MOMENT:Kft", "NODES", "1, 0, 0, 0"]
    whole = [
        *top,
        "MEMBER INTERMEDIATE FORCES AND MOMENTS",
        "# Case, member",
        *lines,
        "MEMBER STRESSES",
        "1, 2, 3",
        "END",
    ]
    assert_is_the_girder(read("\n".join(whole), axial_positive="compression"))
    assert "intermediate forces" in str(refusal("\n".join(top)))
    assert "has 10 fields" in str(refusal("\n".join(whole).replace(", 0, 0, 0, ", ", 0, 0, ", 1)))


@pytest.mark.parametrize(
    "ends",
    [
        ((40, 0, 205), (-40, 0, -205)),
        ((0, 0, 205), (0, 0, -205)),
        ((0, 10, 120), (0, -10, 120)),
        ((0, 10, 180), (0, -10, 60)),
        ((0, 24, 96), (0, 24, -96)),
        ((0, 24, 0), (0, 24, 0)),
    ],
)
def test_end_forces_are_refused(ends):
    """Uniform moment, double curvature, and a uniform load on fixed and on pinned ends."""
    rows = [[x, *forces] for x, forces in zip((0, 24), ends, strict=True)]
    export = [["Beam", "L/C", "Dist ft", "Fx kip", "Fy kip", "Mz kip-ft"], *([1, "C", *row] for row in rows)]
    assert "look like end forces" in str(refusal(export, elements="1", **HOGGING))
    own = [["load", "x (ft)", "P", "V", "M (kip-ft)"], *(["C", *row] for row in rows)]
    assert "look like end forces" in (str(refusal(own, **OWN)) if ends[0][0] else read(own, **OWN).warnings[0])


def test_internal_forces_at_two_stations_are_read():
    assert read("load,x,M,V,P\nC,0,1440,-10,40\nC,288,-1440,-10,40", **OWN).warnings == []
    assert read("load,x,M,V\nC,0,-500,20\nC,288,-500,20", **OWN).warnings == []


def test_shears_of_zero_or_far_beyond_the_slope_are_warned_of():
    (warning,) = read(sap([r._replace(V=0) for r in girder()])).warnings
    assert 'The shears of "D" and "W" are zero' in warning
    for V, words in ((0, "are zero"), (12, "only 0.083 times")):
        (warning,) = read(f"load,x,M,V\nC,0,0,{V}\nC,144,144,{V}\nC,288,288,{V}", **OWN).warnings
        assert words in warning


def spectrum(name, kind="Combination"):
    rows = [["1", x, name, kind, "", 18, 8, 0, 0, 0, abs(96 - 8 * x), "1-1"] for x in range(0, 25, 4)]
    return [*TOP, *rows]


@pytest.mark.parametrize(
    "table", [spectrum("QuakeX Max"), spectrum("EX_max"), spectrum("X(RS)"), spectrum("E", "LinRespSpec")]
)
def test_a_response_spectrum_is_refused(table):
    assert "magnitudes with no signs" in str(refusal(table, elements="1"))


def test_magnitudes_under_any_name_are_warned_of():
    assert "as in a response spectrum" in read(spectrum("E"), elements="1").warnings[0]
    own = "load,x,M\nQuakeX Max,0,90\nQuakeX Max,144,0\nQuakeX Max,288,90"
    assert "as in a response spectrum" in read(own, **OWN).warnings[0]
