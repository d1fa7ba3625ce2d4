"""Member files: what is read, what is refused, and what is warned of."""

import codecs
import json
import math

import pytest
from builders import EXAMPLES, ROOT, member, save
from hypothesis import given, settings
from hypothesis import strategies as st

import haunch
from haunch.engine.quantity import FORCE, LENGTH, LINE_LOAD, MOMENT, SI, STRESS, US
from haunch.members.reading import sizes
from haunch.members.reading.measures import measure


@pytest.mark.parametrize(
    ("text", "dimension", "units", "expected"),
    [
        *(
            (text, LENGTH, US, 260)
            for text in ("21'-8\"", "21' 8\"", "21’-8”", "21ft 8in", "21'8''", "6604 mm", "6.604m")
        ),
        *(
            (text, LENGTH, US, 1.375)
            for text in ("1 3/8", "1-3/8", "1⅜", "1 ⅜ in", '1 3/8"', "11/8", "1,3750", "0'-1 3/8\"")
        ),
        ("½", LENGTH, US, 0.5),
        ("-1'-6\"", LENGTH, US, -18),
        ("20 FT", LENGTH, SI, 6096),
        *((text, MOMENT, US, 1416) for text in ("118 kip-ft", "118 k-ft", "118 ft·kips", "1,416", "1 416", "1.416e3")),
        *((text, MOMENT, US, -320) for text in ("−320", "–320", "(320)", " -320\u00a0")),
        *((text, MOMENT, SI, 2.5e6) for text in ("2.5", "2,5", "2.5 kN·m", "2.5 kNm", "2500 N*m", "2,500,000 N-mm")),
        ("345 MPa", STRESS, US, 345 / 6.894757),
        ("345 N/mm²", STRESS, SI, 345),
        ("50,000 psi", STRESS, US, 50),
        ("1.2 klf", LINE_LOAD, US, 0.1),
        ("10 kips", FORCE, SI, 44482.216),
    ],
)
def test_quantities_as_engineers_type_them(text, dimension, units, expected):
    assert measure(text, dimension, units) == pytest.approx(expected)


@pytest.mark.parametrize(
    "value",
    [
        "9**9**9 in",
        "1e999",
        "nan",
        math.inf,
        math.nan,
        True,
        "",
        "1/0",
        "5 kip",
        "1 2 3",
        "2'-14\"",
        "1.2.3",
        "3 in**99999",
        "9" * 500,
        10**400,
        "1-3",
        [1],
    ],
    ids=lambda value: str(value)[:20],
)
def test_what_is_not_a_length_is_refused(value):
    with pytest.raises(ValueError, match=r"\w"):
        measure(value, LENGTH, US)


@settings(max_examples=1500)
@given(
    st.text("0123456789 .,/-+e'\"*^()½−ftinmk·", max_size=24) | st.text(max_size=12),
    st.sampled_from([".", ",", "?", "unknown"]),
)
def test_any_text_gives_a_finite_number_or_a_message(text, mark):
    try:
        assert math.isfinite(measure(text, LENGTH, US, mark=mark))
    except ValueError as error:
        assert type(error) is ValueError and "could not convert" not in str(error)


@settings(max_examples=200)
@given(
    st.integers(0, 500),
    st.integers(0, 11),
    st.integers(1, 15),
    st.sampled_from(["{}'-{} {}/16\"", "{} ft {}-{}/16 in"]),
)
def test_feet_and_inches_add_up(feet, inches, sixteenths, form):
    assert measure(form.format(feet, inches, sixteenths), LENGTH, US) == 12 * feet + inches + sixteenths / 16


def test_all_problems_are_listed_at_once_with_place_and_cure(run, tmp_path):
    file = member(h=[(0, 24), (100, 30)], tw=0, top=[(8, 0.5, 100)], bottom=(8, "50 ksi"), M=[(0, math.nan), (180, 5)])
    file["steel"] = {"fy": 50}
    file["load"].append({"name": "short", "moment": [{"at": 0, "M": 1}, {"at": 90, "M": 1}], "axail": 3})
    file["check"] = {"paths": ["dg-25"], "w": 1}
    file["given"] = [{"name": "gama_e", "value": 2}, {"name": "gamma_e", "value": -2, "load": "none"}]
    done = run("check", save(tmp_path, file), "--json", "-")
    assert (done.code, done.out) == (2, "")
    for words in (
        "member.json",
        'steel.fy: unknown key. Did you mean "Fy"?',
        "member.web_depth: the points cover 0 to 100 in",
        "member.web[1].t: must be greater than zero",
        "member.top_flange: the plates cover only 100",
        'member.bottom_flange[1].t: "ksi" is not a unit of length',
        "load[1].moment[1].M",
        "load[2].moment: the points cover 0 to 90",
        'Did you mean "axial"?',
        'Did you mean "dg25"?',
        "check.w: unknown key. It belongs under [load]",
        'Did you mean "gamma_e"?',
        "given[2].value: gamma_e cannot be",
        "given[2].load",
    ):
        assert words in done.err


def leaves(item, place=()):
    yield place
    for key, value in item.items() if isinstance(item, dict) else enumerate(item) if isinstance(item, list) else ():
        yield from leaves(value, (*place, key))


@pytest.mark.parametrize("junk", [None, "x", -1, 0, [], {}, [[]], True, 1e-300, 1e14], ids=repr)
def test_junk_anywhere_gives_a_message_or_a_result_and_never_a_traceback(junk):
    base = member(
        h=[20, 30],
        top=[(8, 0.75, 90), (8, 1)],
        M=[1, 900],
        load={"w": 0.1, "axial": 5},
        given={"chi": 1},
        braces=[{"at": 50}],
    )
    base["claim"] = [{"name": "C_b", "value": 1, "segment": 1, "tolerance": 0.1}]
    refused = 0
    for place in filter(None, leaves(base)):
        file = holder = json.loads(json.dumps(base))
        for key in place[:-1]:
            holder = holder[key]
        holder[place[-1]] = junk
        try:
            result = haunch.check(file)
            json.dumps(result.to_dict(), allow_nan=False), str(result)
        except haunch.InputError:
            refused += 1
    assert refused > 20


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"Fy": 345}, "Is it in MPa"),
        ({"L": 20, "h": 36}, "Is it in feet"),
        ({"M": 2}, "very small"),
        ({"tw": 9, "top": (200, 12)}, "thickness"),
    ],
)
def test_a_likely_slip_of_units_is_warned_of(change, words):
    assert words in str(haunch.check(member(**change)))


@pytest.mark.parametrize(
    "file", sorted([*EXAMPLES.glob("*.toml"), *(ROOT / "app/starters").glob("*.toml")]), ids=lambda f: f.name
)
def test_examples_and_starters_pass_without_warnings(file):
    result = haunch.check(file).to_dict()
    assert (result["status"], result["warnings"]) == ("pass", [])


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: codecs.BOM_UTF8 + text.encode(),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("utf-16-be"),
        lambda text: text.replace("\n", "\r\n").encode("cp1252"),
        lambda text: text.replace("\n", "\r").encode(),
        lambda text: text.replace('"us"', "“us”").replace(" = 50", "\u00a0= 50").encode(),
    ],
)
def test_a_file_however_saved_gives_the_same_result(tmp_path, saved):
    text = (EXAMPLES / "haunched-girder.toml").read_text().replace("Example bridge", "Pont de l’Écluse")
    (tmp_path / "clean.toml").write_text(text, "utf-8")
    (tmp_path / "saved.toml").write_bytes(saved(text))
    assert haunch.check(tmp_path / "saved.toml").to_dict() == haunch.check(tmp_path / "clean.toml").to_dict()


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("a.toml", b"t = 1/2", "line 1"),
        ("a.toml", b"", "units: missing"),
        ("a.toml", b"\x89PNG\r\n\x1a\n\0\0", "not a text file"),
        ("a.toml", b"a = " + b"[" * 5000 + b"]" * 5000, "nested"),
        ("a.toml", b"a." * 50000 + b"b = 1", "nested"),
        ("a.toml", b"#" * (sizes.FILE_BYTES + 1), "5 MB"),
        ("a.json", b"[" * 100000, "nested"),
        ("a.json", b'{"units": "us", "units": "si"}', "twice"),
        ("a.json", b'{"format": 2}', "upgrade"),
        ("missing.toml", None, "cannot read"),
    ],
    ids=lambda value: str(value)[:12],
)
def test_an_unreadable_file_is_refused_in_plain_words(run, tmp_path, name, content, words):
    if content is not None:
        (tmp_path / name).write_bytes(content)
    done = run("check", name)
    assert (done.code, name in done.err, words in done.err) == (2, True, True)


def test_too_many_loads_or_points_are_refused():
    many = member() | {"load": [{"name": str(n), "moment": 1} for n in range(sizes.LOADS + 1)]}
    for file in (many, member(M=[1] * (sizes.POINTS + 1))):
        with pytest.raises(haunch.InputError, match="limit of"):
            haunch.check(file)


def test_a_jump_at_an_end_may_not_hide_a_moment():
    with pytest.raises(haunch.InputError, match="two different values stand at the end"):
        haunch.check(member(M=[(0, 100), (180, 200), (180, -9000)]))
    assert haunch.check(member(M=[(0, 0), (0, 1000), (180, 1000)])).ratio == haunch.check(member()).ratio


def test_raised_digits_never_join_the_number():
    assert [measure(text, LENGTH, US) for text in ("1³⁄₈", "2¹/₂", "³⁄₁₆")] == [1.375, 2.5, 0.1875]
    for text in ("24¹", "10³"):
        with pytest.raises(ValueError, match="cannot read"):
            measure(text, LENGTH, US)


def test_a_given_cannot_name_all_as_its_path():
    with pytest.raises(haunch.InputError, match=r"given\[1\].path"):
        haunch.check(member() | {"given": [{"name": "gamma_e", "value": 0.5, "path": "all"}]})


@pytest.mark.parametrize(
    ("file", "words"),
    [
        (member(given={"gamma_e": 20}), "The γe used is at most 7% above the analysis"),
        (member(given={"gamma_e": 3}, braces=[{"at": 90}]), "used for all 2 cases"),
        (member() | {"given": [{"name": "M_n", "value": 900, "at": 180}]}, "one section only"),
        (member(check={"left_end": "fixed", "gamma_e": "manual"}), "count only in the buckling analysis"),
        (member(240, [24, 36], 0.25, (8, 0.5), M=0, Fy=55, load={"w": 0.3}), "governing section has little moment"),
    ],
)
def test_what_could_mislead_is_pointed_out(file, words):
    assert words in str(haunch.check(file))
