"""Free ends. The tapered benchmark is in app/published."""

import math

import by_hand
import pytest
from builders import as_shape, broken, first, member, mirrored, steps, values
from scipy.optimize import brentq

import haunch

CANTILEVER = {"left_end": "fixed", "right_end": "free"}
SECTION = by_hand.section(24, 0.375, (8, 0.75), (8, 0.75))


def cantilever(L=120, M=(-1000, 0), check=None, **more):
    return member(L, M=list(M), check=CANTILEVER | (check or {}), **more)


def test_a_tip_moment_in_closed_form():
    """With the root free to warp, φ = A·sin(ax) + B·sinh(bx), and a free tip needs a³·tan(aL) = b³·tanh(bL)."""
    EI, EC = 29000 * (2 * 0.75 * 8**3 + 24 * 0.375**3) / 12, 29000 * 0.75 * 8**3 / 24 * SECTION.ho**2

    def b(a):
        return math.sqrt(a**2 + 11200 * SECTION.J / EC)

    a = brentq(lambda a: a**3 * math.tan(120 * a) - b(a) ** 3 * math.tanh(120 * b(a)), 1e-6, 1.57 / 120)
    found = values(cantilever(M=(-1000, -1000), check={"left_end": "lateral-fixed"}))["gamma_e"]
    assert found == pytest.approx(math.sqrt(EI * EC) * a * b(a) / 1000, rel=2e-3)


@pytest.mark.parametrize(("load", "coefficient"), [({}, 4.013), ({"w": 2000 / 1e10}, 12.85 / 2)])
def test_a_long_cantilever_tends_to_the_classical_values(load, coefficient):
    """Timoshenko and Gere (1961), §6.3: without warping, M = 4.013 or 6.425 times √(EI_y·GJ)/L."""
    L, I_y = 1e5, 2 * 0.75 * 8**3 / 12 + 24 * 0.375**3 / 12
    found = values(cantilever(L, load=load, check={"left_end": "lateral-fixed"}))["gamma_e"]
    assert found == pytest.approx(coefficient * math.sqrt(29000 * I_y * 11200 * SECTION.J) / L / 1000, rel=3e-3)


def test_the_height_of_a_tip_load_counts_at_either_end_and_is_asked_about():
    found = {}
    for height in ("top", "mid-depth", "bottom"):
        file = cantilever(load={"load_height": height})
        found[height] = values(file)["gamma_e"]
        assert values(mirrored(file))["gamma_e"] == pytest.approx(found[height], rel=1e-6)
    assert 2 * found["top"] < found["mid-depth"] < found["bottom"]
    assert "assumed load height" in str(haunch.check(cantilever(240, (-4000, 0)))).splitlines()[0]


def test_the_reference_line_changes_nothing():
    found = [values(cantilever(M=(-1000, -400), straight=line))["gamma_e"] for line in ("top", "mid-depth", "bottom")]
    assert found == pytest.approx([found[0]] * 3, rel=1e-4)


@pytest.mark.parametrize("path", ["aisc360-16", "aisc360-22", "aashto-2017"])
def test_a_path_without_the_analysis_takes_c_b_as_one(path):
    check = first(cantilever(200), path)
    assert (check["status"], check["values"]["C_b"]) == ("pass", 1)
    assert check["values"]["M_n"] == pytest.approx(values(member(200, M=-1000), path)["M_n"])


@pytest.mark.parametrize("path", ["aisc360-22", "aashto-2017"])
def test_and_gives_no_verdict_where_that_is_too_much(path):
    """Under a tip moment it buckles far below a span of its own length."""
    assert broken(first(cantilever(70, (-8000, -8000)), path)) == {"free-end-doubted"}
    assert first(cantilever(150, (-1500, -1500)), path)["status"] == "pass"


@pytest.mark.parametrize("source", ["manual", "manual-2021", "weighted-average", "park-stallings"])
def test_no_estimate_covers_a_free_end(source):
    assert "braced-ends" in broken(first(cantilever(), gamma_e=source))


def test_an_overhang_is_analysed_with_its_back_span():
    file = member(360, M=[(0, 0), (240, -1500), (360, 0)], check={"right_end": "free"}, braces=[{"at": 240}])
    span, overhang = haunch.check(file).to_dict()["checks"]
    assert span["values"]["gamma_e"] == overhang["values"]["gamma_e"] < values(cantilever(M=(-1500, 0)))["gamma_e"]
    assert haunch.check(file, "aisc360-22").status == "pass"


def test_a_brace_at_the_tip_counts():
    free, top = (values(cantilever(braces=braces))["gamma_e"] for braces in ([], [{"at": 120, "holds": "top"}]))
    assert top > 1.2 * free
    held = haunch.check(cantilever(braces=[{"at": 120}]))
    assert "taken as a fork" in str(held)
    assert held.to_dict()["checks"][0]["values"] == values(cantilever(check={"right_end": "fork"}))


def test_a_free_standing_column_buckles_over_twice_its_length():
    check = first(cantilever(M=(0, 0), load={"axial": 10}))
    assert check["values"]["P_e"] == pytest.approx(by_hand.column_buckling(SECTION, 240), rel=2e-3)
    assert check["values"]["P_ex"] == pytest.approx(math.pi**2 * 29000 * steps(check, "I_x")[0]["value"] / 240**2)


def test_braces_at_the_tip_do_not_hold_it_in_plane():
    free, braced = (values(cantilever(M=(0, 0), load={"axial": 10}, braces=each)) for each in ([], [{"every": 40}]))
    assert braced["P_ex"] == free["P_ex"]


def test_a_uniform_load_without_its_root_moment_is_not_taken_as_a_span():
    with pytest.raises(haunch.InputError, match=r"load\[1\]\.moment: .* −w·L²/2 at the root"):
        haunch.check(cantilever(M=(0, 0), load={"w": 0.1}))
    assert haunch.check(cantilever(M=(-720, 0), load={"w": 0.1})).to_dict()["warnings"] == []
    assert "holds its free end up" in str(haunch.check(cantilever(M=(-60, 0), load={"w": 0.1})))


def test_a_shape_loaded_on_top_loses_its_verdict_only_if_the_pass_could_depend_on_it():
    def beam(w):
        return first(as_shape(member(300, M=0, load={"w": w, "load_height": "top"}), "W18x50"), "aisc360-22")

    assert [beam(w)["status"] for w in (0.03, 0.14)] == ["pass", "outside-limits"]


def test_in_plane_a_shallow_root_governs():
    """The member and its mirror image, between pins."""
    root = values(cantilever(M=(0, 0), h=[12, 30], load={"axial": 10}))["P_ex"]
    assert root == pytest.approx(values(member(240, [30, 12, 30], M=0, load={"axial": 10}))["P_ex"], rel=2e-3)


@pytest.mark.parametrize(
    ("ends", "braces"),
    [
        ({"right_end": "free"}, []),
        ({"left_end": "free", "right_end": "warping-fixed"}, []),
        ({"left_end": "free", "right_end": "free"}, [{"at": 60}]),
        ({"left_end": "free", "right_end": "free"}, [{"every": 60, "holds": "top"}]),
    ],
)
def test_a_mechanism_is_refused(ends, braces):
    with pytest.raises(haunch.InputError, match=r"check\.(left|right)_end: .* a mechanism; "):
        haunch.check(member(check=ends, braces=braces))
