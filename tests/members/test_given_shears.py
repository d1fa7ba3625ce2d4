"""How given shears add in a combination, and when they are doubted."""

import numpy as np
import pytest
from builders import member, values

import haunch

FACTORS = (1.25, 1.25, 1.75)


def panel(shears, names=("Pour 1", "Pour 2", "LL")):
    """The moments' slopes are 100, -16 and 154."""
    file = member(84)
    file["load"] = [
        {"name": name, "moment": [{"at": 0, "M": 0}, {"at": 84, "M": 84 * slope}], "shear": V}
        for name, slope, V in zip(names, (100, -16, 154), shears, strict=True)
    ]
    return file | {"combination": [{"name": "I", "factors": dict(zip(names, FACTORS, strict=True))}]}


@pytest.mark.parametrize(
    ("shears", "second"),
    [
        ((100, -16, 154), -16),
        ((-100, 16, -154), -16),
        ((100, None, 154), -16),
        ((-100, None, -154), -16),
        ((100, 16, 154), 16),
        ((-100, -16, -154), 16),
        ((None, 16, None), 16),
        ((100, -30, 154), 30),
    ],
)
def test_only_shears_that_follow_their_slopes_under_one_convention_cancel(shears, second):
    assert values(panel(shears))["V_u"] == pytest.approx(1.25 * (100 + second) + 1.75 * 154)


@pytest.mark.parametrize("shear", [-16, None])
def test_an_envelope_never_cancels(shear):
    file = panel((100, shear, 154), ("DC", "LL min", "DW"))
    assert values(file)["V_u"] == pytest.approx(1.25 * 116 + 1.75 * 154)


def two_spans(names, span=600, P=10, scale=1):
    """A uniform load, and the envelopes of a moving point load, on two equal continuous spans."""
    a = np.linspace(0, 2 * span, 401)
    near = np.minimum(a, 2 * span - a)
    pier = -P * near * (span**2 - near**2) / (4 * span**2)
    reaction = pier / span + P * np.maximum(1 - a / span, 0)
    rows = []
    for x in np.linspace(0, span, 11):
        M = reaction * x - P * np.maximum(x - a, 0)
        V = reaction - P * (a < x)
        dead = (0.05 * x * (3 * span / 8 - x / 2), 0.05 * (3 * span / 8 - x))
        rows.append((x, dead, (M.max(), V.max()), (M.min(), V.min())))
    rows += [(2 * span - x, *((M, -V) for M, V in (d, (hi[0], lo[1]), (lo[0], hi[1])))) for x, d, hi, lo in rows[::-1]]
    return [(name, row[0], row[n][0], scale * row[n][1]) for n, name in enumerate(names, 1) for row in rows]


def shear_warnings(folder, rows, inline, combined):
    names = list(dict.fromkeys(row[0] for row in rows))
    file = member(1200)
    if inline:
        file["load"] = [
            {
                "name": name,
                "moment": [{"at": x, "M": M} for x, M in {x: M for own, x, M, _ in rows if own == name}.items()],
                "shear": [{"at": x, "V": V} for own, x, _, V in rows if own == name],
            }
            for name in names
        ]
    else:
        (folder / "f.csv").write_text("load,x,M,V\n" + "\n".join(",".join(map(str, row)) for row in rows))
        file["forces"] = str(folder / "f.csv")
        del file["load"]
    if combined:
        file["combination"] = [{"factors": {names[0]: 1.25, name: 1.75}} for name in names[1:]]
    return [text for text in haunch.check(file).to_dict()["warnings"] if "shear" in text]


@pytest.mark.parametrize("names", [("DC", "LL max", "LL min"), ("DC", "LL+", "LL-")])
@pytest.mark.parametrize(("inline", "combined"), [(True, True), (False, True), (False, False)])
def test_true_envelopes_raise_no_alarm(tmp_path, names, inline, combined):
    assert shear_warnings(tmp_path, two_spans(names), inline, combined) == []


def test_envelopes_in_a_wrong_unit_are_warned_of(tmp_path):
    names = ("DC", "LL max", "LL min")
    rows = two_spans(names)[:22] + two_spans(names, scale=0.2)[22:]
    (warning,) = shear_warnings(tmp_path, rows, True, True)
    assert "falls well short of the slope of the moments in LL m" in warning
