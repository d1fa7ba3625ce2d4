"""What could make an export pass wrongly is refused, or made safe and said."""

import json
import tomllib

import pytest
from builders import save
from programs import (
    CSI,
    EDGES,
    FACTORS,
    HOGGING,
    LENGTHS,
    assert_is_the_girder,
    diagram,
    etabs,
    girder,
    midas,
    model,
    moment,
    pynite,
    read,
    rfem,
    risa,
    sap,
    shear,
    staad,
    thrust,
    workbook,
)
from sheets import csv_of, member_under

from haunch import InputError
from haunch.engine.quantity import SI
from haunch.members.reading.fields import Context
from haunch.members.reading.member_files.forces_file import forces_from
from haunch.members.reading.tables.forces_schema import Forces
from haunch.solver.job import load_job

WHOLE = {"1": (0, 24)}


def offered(content, **keys):
    with pytest.raises(InputError) as refusal:
        read(content, **keys)
    return tomllib.loads("\n".join(refusal.value.lines))["forces"]


def changed(rows, only, **changes):
    """Each change is a function of the row. `only` holds the labels of the elements to change."""
    return [r._replace(**{k: f(r) for k, f in changes.items()}) if r.element in only else r for r in rows]


@pytest.mark.parametrize("listed", ["213", "132", "321", "231"])
def test_a_wrong_order_is_refused_and_the_right_one_offered(listed):
    assert offered(sap(model()), elements=list(listed))["elements"] == ["1", "2", "3"]


def test_a_missed_or_needless_reversal():
    assert offered(sap(model(backwards="2")))["elements"] == ["1", "-2", "3"]
    assert offered(sap(model()), elements=["1", "2", "-3"])["elements"] == ["1", "2", "3"]


def test_an_element_turned_over_is_not_guessed():
    table = sap(changed(model(backwards="2"), "2", M=lambda r: -r.M, V=lambda r: -r.V))
    keys = offered(table, elements=["1", "-2", "3"])
    assert keys["upside_down"] == ["2"]
    assert_is_the_girder(read(table, **keys))


def test_halves_of_a_simple_span_in_the_wrong_order():
    rows = girder(edges={"1": (0, 12), "2": (12, 24)}, factors={"D": 1})
    at = {"1": lambda r: r.x, "2": lambda r: 12 + r.x}
    rows = changed(
        rows, "12", M=lambda r: at[r.element](r) * (24 - at[r.element](r)), V=lambda r: 24 - 2 * at[r.element](r)
    )
    assert read(sap(rows), elements=["1", "2"]).warnings == []
    assert offered(sap(rows), elements=["2", "1"])["elements"] == ["1", "2"]


def test_a_column_may_take_moment_at_a_joint():
    table = sap(changed(model(), "3", M=lambda r: r.M - 50))
    result = read(table)
    assert 'jumps from 96 Kip-ft to 46 Kip-ft between elements "2" and "3"' in result.warnings[0]
    assert [M for x, M in diagram(result.loads[0]) if x == 16] == [96, 46]
    accepted = read(table, joints_checked=True)
    assert (accepted.warnings, any("jumps from 96" in note for note in accepted.notes)) == ([], True)


def test_nodes_show_the_order_where_moments_cannot():
    table = midas(changed(model(), "123", M=lambda r: 50, V=lambda r: 0))
    keys = offered(table, elements=["1", "3", "2"], element_lengths=["6 ft", "8 ft", "10 ft"])
    assert (keys["elements"], keys["element_lengths"]) == (["1", "2", "3"], LENGTHS)


def test_an_element_of_another_member():
    with pytest.raises(InputError, match="one ends at node 106, the next begins at 101"):
        read(midas(model()), 25, elements=["1", "9"], element_lengths=["6 ft", "19 ft"])


@pytest.mark.parametrize(
    ("write", "keys", "words"),
    [
        (sap, {"elements": ["1", "2"]}, r"cover 16 ft \(6 ft and 10 ft\), but the member is 24 ft"),
        (sap, {"span": 24.5}, "cover 24 ft"),
        (sap, {"span": 23.5}, "cover 24 ft"),
        (sap, {"element_lengths": ["10 ft", "6 ft", "8 ft"]}, 'element "2" run from 0 ft to 10 ft'),
        (sap, {"elements": ["1", "2", "-1"]}, 'lists "1" twice'),
        (sap, {"elements": ["1", "2", "33"]}, '"33" in `elements` is not in the table.* "9", "1", "2" and "3"'),
        (sap, {"loads": ["S"]}, '"S" in `loads` is not in the table.* "D" and "W"'),
        (sap, {"upside_down": ["9"]}, "not in `elements`"),
        (midas, {}, "must also give `element_lengths`"),
        (midas, {"element_lengths": [6, 10, 8]}, "add up to 24 in, but the member is 288 in"),
        (midas, {"element_lengths": ["24 ft"]}, "has 1 for 3 elements"),
    ],
)
def test_keys_that_do_not_fit_the_table(write, keys, words):
    with pytest.raises(InputError, match=words):
        read(write(model()), **keys)


def test_the_shears_show_lengths_in_the_wrong_order():
    (warning,) = read(midas(model()), element_lengths=["10 ft", "6 ft", "8 ft"]).warnings
    assert 'element "1" change 0.6' in warning and "Check its length" in warning


def test_rounded_stations_are_stretched_to_the_member():
    assert diagram(read(sap(model()), 24.02).loads[0])[-1] == pytest.approx((24.02, moment(24)))


def test_a_label_on_several_storeys():
    table = etabs(girder(factors={"D": 3, "W": 1}), "Level 2", 600) + etabs(girder())[2:]
    with pytest.raises(InputError, match='several storeys; write one of "Level 2/1" and "Roof/1"'):
        read(table)
    assert_is_the_girder(read(table, elements=["Roof/1", "Roof/2", "roof/3"]))
    assert_is_the_girder(read(table, elements=[501, 502, 503]))
    with pytest.raises(InputError, match="more than one set of forces"):
        read([[row[1], *row[3:]] for row in table])


@pytest.mark.parametrize(
    ("write", "keys", "row", "words"),
    [
        (sap, {}, -1, "begin or end at different places"),
        (sap, {}, slice(-5, None), 'element "3" has no rows under "W"'),
        (midas, {"element_lengths": LENGTHS}, -1, "one end are missing"),
        (risa, HOGGING | {"element_lengths": LENGTHS}, -1, "section 5 of 5 is missing"),
    ],
)
def test_missing_rows(write, keys, row, words):
    table = write(model())
    del table[row]
    with pytest.raises(InputError, match=words):
        read(table, **keys)


@pytest.mark.parametrize("cell", ["", "#####", "nan"])
def test_a_bad_cell_matters_only_in_the_members_rows(cell):
    table = sap(model())
    table[4][10] = cell
    assert_is_the_girder(read(table))
    table[-2][10] = cell
    with pytest.raises(InputError, match="row 42, column M3"):
        read(table)


def test_rows_are_not_lost_behind_a_remark_a_change_of_units_or_a_hidden_sheet():
    table = staad(model())
    assert_is_the_girder(read([*table[:16], ["checked by AB"], *table[16:]], **HOGGING))
    with pytest.raises(InputError, match="row 37 is not the table's header"):
        read([*table[:36], ["wind", "from", "west"], *table[36:]], **HOGGING)
    dead, wind = (sap([row for row in model() if row.load == load]) for load in "DW")
    with pytest.raises(InputError, match="the units change here"):
        read([*dead, sap([], ("m", "KN", "KN-m"))[2], *wind[3:]])
    assert 'sheet "Wind" holds forces, but is hidden' in read(workbook(Dead=dead, _Wind=wind)).warnings[0]


def envelope(factors):
    """As a program writes it: each force's own extreme at each station, where tension is the greater axial force."""
    cases = [girder(factors={"ENV": factor}) for factor in factors]
    rows = []
    for step, most, least in (("Max", max, min), ("Min", min, max)):
        for same in zip(*cases, strict=True):
            P, V, M = least(r.P for r in same), least(r.V for r in same), most(r.M for r in same)
            rows.append(same[0]._replace(step=step, P=P, V=V, M=M, M_minor=M / 50))
    return rows


@pytest.mark.parametrize(("write", "keys"), [(sap, {}), (midas, {"element_lengths": LENGTHS})])
def test_each_half_of_an_envelope_gets_the_worst_of_the_other_forces(write, keys):
    table = read(write(envelope([1, 0.5])), **keys)
    assert [load["name"] for load in table.loads] == ["ENV Max", "ENV Min"]
    assert "need not act together" in table.warnings[0]
    for load, extreme in zip(table.loads, (max, min), strict=True):
        places, moments = zip(*diagram(load), strict=True)
        assert moments == pytest.approx([extreme(moment(x), moment(x) / 2) for x in places])
        assert [P for _, P in diagram(load, "axial")] == pytest.approx([thrust(x) for x in places])
        assert [V for _, V in diagram(load, "shear")] == pytest.approx([abs(shear(x)) for x in places])


def test_an_envelope_with_both_tension_and_compression():
    loads = read(sap(envelope([1, -0.4]))).loads
    at_the_left = {
        load["name"]: [diagram(load, key)[0][1] for key in ("moment", "axial", "minor_moment")] for load in loads
    }
    assert at_the_left == {
        "ENV Max": pytest.approx([64, 30, 3.2]),
        "ENV Min": pytest.approx([-160, 30, 3.2]),
        "ENV Max with tension": pytest.approx([64, -12, 3.2]),
        "ENV Min with tension": pytest.approx([-160, -12, 3.2]),
    }


def test_an_envelope_under_a_column_with_no_heading():
    table = [["Member", "Sec", "", "Axial[k]", "LC", "y Shear[k]", "LC", "z-z Moment[k-ft]", "LC"]]
    for r in girder(edges=WHOLE, factors={"D": 1}):
        table.append([r.element if not r.number else "", r.number + 1, "max", r.P, 1, r.V, 1, 10 - r.M, 2])
        table.append(["", "", "min", 0, 2, 0, 2, -r.M, 1])
    loads = read(table, elements=None, **HOGGING).loads
    assert [(diagram(load)[0][1], diagram(load, "axial")[0][1]) for load in loads] == [(-170, 30), (-160, 30)]


def test_half_an_envelope_or_one_with_no_steps_is_refused():
    rows = envelope([1, 0.5])
    with pytest.raises(InputError, match="only Max rows"):
        read(sap([row for row in rows if row.step == "Max"]))
    assert offered(sap(model() + [row for row in rows if row.step == "Max"]))["loads"] == ["D", "W"]
    for ordered in (rows, sorted(rows, key=lambda row: (row.element, row.x))):
        with pytest.raises(InputError, match="more than one set of forces"):
            read(sap([row._replace(step="") for row in ordered]))


def test_a_nonlinear_result_and_mode_shapes_are_no_envelope():
    twice = [row._replace(step=step) for step in ("Max", "Min") for row in model()]
    modes = [row._replace(step="Mode") for row in girder(factors={"MODAL": 900})]
    table = read(sap(twice + modes))
    assert_is_the_girder(table)
    assert 'left out: "MODAL"' in table.notes[-1]


@pytest.mark.parametrize("backwards", ["", "1"])
def test_forces_over_end_offsets_are_no_less_than_the_true_ones(backwards):
    rows = girder(backwards, faces=(1, 23))
    keys = {"elements": ["-1", "2", "3"], "element_lengths": LENGTHS} if backwards else {}
    table = read(sap(rows), **keys)
    (warning,) = table.warnings
    assert "from 0 ft to 1 ft and from 23 ft to 24 ft" in warning
    left, *_, right = diagram(table.loads[0])
    # The moment grows towards the left end, and falls towards the right.
    assert (left, right) == (pytest.approx((0, moment(0))), pytest.approx((24, moment(23))))
    assert (abs(diagram(table.loads[0], "shear")[0][1]), diagram(table.loads[0], "axial")[0][1]) == (32, 30)


def test_an_offset_with_no_shears_follows_the_curve():
    table = [[*row[:6], *row[7:]] for row in sap(girder(faces=(1, 23)))]
    assert diagram(read(table).loads[0])[0] == pytest.approx((0, moment(0)))


def test_an_offset_that_the_table_cannot_show_must_be_stated():
    table = sap(girder(faces=(0, 23)))
    with pytest.raises(InputError, match="If the rest is end offsets"):
        read(table)
    assert "from 23 ft to 24 ft" in read(table, element_lengths=LENGTHS).warnings[0]


def test_a_member_may_be_the_clear_span():
    table = read(sap(girder(faces=(1, 23))), 22)
    left, *_, right = diagram(table.loads[0])
    assert (left, right, table.warnings) == ((0, moment(1)), (22, moment(23)), [])


def test_loads_at_every_joint_are_no_envelope(tmp_path):
    rows = girder(edges={str(n): (2 * n, 2 * n + 2) for n in range(12)}, count=2, factors={"D": 1})
    table = sap([row._replace(P=30 - int(row.element)) for row in rows])
    axial = diagram(read(table, elements=list(range(12))).loads[0], "axial")
    assert axial[:4] == [(0, 30), (1, 30), (2, 30), (2, 29)]


@pytest.mark.parametrize(("T", "is_warned"), [(1e-15, False), (0.1, False), (2, True)])
def test_torsion(T, is_warned):
    warnings = read(sap(changed(model(), "29", T=lambda r: T))).warnings
    assert ["torsion of up to 2 Kip-ft" in warning for warning in warnings] == [True] * is_warned


def test_a_section_turned_in_the_model():
    text = "\n".join(",".join(map(str, row)) for row in sap(model()))
    turned = text.replace("V2,V3,T,M2,M3", "V3,V2,T,M3,M2")
    assert offered(turned)["columns"] == {"M": "M2"}
    assert_is_the_girder(read(turned, columns={"M": "M2"}))
    both_ways = read(sap(changed(model(), EDGES, M_minor=lambda r: 2 * r.M)))
    assert ("Check the section's axes" in both_ways.warnings[0], diagram(both_ways.loads[0], "minor_moment")[0]) == (
        True,
        (0, -320),
    )


def test_too_few_stations():
    assert (
        "departs from that line by about 36 Kip-ft"
        in read(sap(girder(edges=WHOLE, count=3)), elements=None).warnings[0]
    )
    with pytest.raises(InputError, match="peaks between two stations, about 64 Kip-ft beyond"):
        read(sap(girder(edges=WHOLE, count=2)), elements=None)


def test_another_elements_cell_gives_no_unit():
    table = pynite(model())
    table[1][3] = "3 kN"
    assert_is_the_girder(read(table, **HOGGING))


def test_a_combinations_sheet_is_not_lost_unseen():
    dead, wind = (rfem([row for row in model() if row.load == load]) for load in "DW")
    with pytest.raises(InputError, match='sheet "CO2": the forces from row 2 name no element'):
        read(workbook(CO1=dead, CO2=wind[1:]))
    assert '"CO2" was not checked' in read(workbook(CO1=dead, CO2=wind[:2])).warnings[0]
    no_distances = [["Member", "N", "Vz", "My"], [1, 2, 3, 4]]
    assert 'sheet "CO2" holds forces' in read(workbook(CO1=dead, CO2=no_distances)).warnings[0]


def test_a_damaged_row_of_units_is_not_passed_over():
    table = sap(model())
    table[2][5] = "1 Kip"
    with pytest.raises(InputError, match="row 3: this row of units"):
        read(table)


def test_a_point_load_at_a_station_hides_no_peak():
    rows = girder(edges=WHOLE, count=3, factors={"D": 1})
    rows = changed(rows, "1", M=lambda r: 10 * min(r.x, 24 - r.x), V=lambda r: 10 if r.x <= 12 else -10)
    assert read(risa(rows), elements=None, **HOGGING).warnings == []


def test_an_envelopes_tension_does_not_relieve_a_combination(tmp_path):
    rows = [*girder(factors={"D": 1}), *envelope([-0.5, 0])]
    file = json.loads(member_under(tmp_path, csv_of(*sap(rows)), 288, elements=[1, 2, 3], **CSI).read_text())
    job, *_ = load_job(save(tmp_path, file | {"combination": [{"factors": {"D": 1, "ENV Min": 1}}]}))
    assert job.loads[0].axial[0].first == thrust(0)


@pytest.mark.parametrize(("elements", "words"), [(None, "must also give"), (["1"], '"yd" is not a known unit')])
def test_an_unknown_unit(elements, words):
    with pytest.raises(InputError, match=words):
        read(sap(model(), ("yd", "Kip", "Kip-ft")), elements=elements)


def test_a_metric_table_with_no_units_may_be_in_tonnes():
    head, *rows = midas(model())
    text = csv_of([heading.split()[0] for heading in head], *rows)
    keys = {"file": "in.csv", "elements": [1, 2, 3], "element_lengths": ["6 m", "10 m", "8 m"], **CSI}
    table = forces_from(text.encode(), "in.csv", Forces.model_validate(keys, context=Context(SI)), SI, 24_000)
    assert (table.loads[0]["moment"][0]["M"], "kN and kN-m were assumed" in table.warnings[0]) == (-160, True)


def test_forces_that_are_blank_or_absent_are_warned_of():
    table = sap(model())
    blank = table[:3] + [[*row[:5], "", *row[6:]] for row in table[3:]]
    assert 'blank under "P"' in read(blank).warnings[0]
    assert "no axial force" in read([row[:5] + row[6:] for row in table]).warnings[0]
    assert "no shears" in read([row[:6] + row[7:] for row in sap(envelope([1, 0.5]))]).warnings[1]


def test_a_reversal_at_a_hinge_cannot_be_confirmed():
    rows = changed(model(backwards="1"), "123", M=lambda r: r.M - FACTORS[r.load] * moment(6))
    (warning,) = read(sap(rows), elements=["-1", "2", "3"]).warnings
    assert '"1" and "2" are drawn opposite ways' in warning
