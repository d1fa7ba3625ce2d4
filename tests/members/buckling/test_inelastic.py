"""The inelastic analysis, against Eq. 9 and against a Ritz solution that is written here."""

from math import pi, sqrt

import by_hand
import numpy as np
import pytest
from builders import as_shape, broken, composite, first, member, purlins, random_member, rolled_over, save, values
from by_hand import E, G
from numpy.polynomial import Legendre, Polynomial
from scipy.linalg import eigvalsh
from scipy.optimize import brentq

import haunch

PATH = "dg25-inelastic"


def equation_9(F_e, R_pc, F_y=50, c=0.8):
    """The strength as a stress, before R_pg, with F_L = 0.5F_y."""
    if F_e <= F_y / 2:
        return F_e
    return F_y * min(R_pc - (R_pc - 0.5) * (pi * sqrt(F_y / F_e) - c) / (pi * sqrt(2) - c), R_pc)


@pytest.mark.parametrize("L", [30, 110, 190, 420])
@pytest.mark.parametrize(
    ("h", "tw", "top", "bottom", "c"),
    [
        (24, 0.375, (8, 0.75), (8, 0.75), 0.8),
        (18, 0.375, (8, 0.75), (8, 0.75), 1.1),
        (30, 0.25, (8, 0.625), (8, 0.625), 0.8),
        (44, 0.25, (9, 0.625), (9, 0.625), 0.8),
        (26, 0.3125, (10, 0.75), (8, 0.625), 0.8),
        (26, 0.3125, (8, 0.625), (9, 0.75), 0.8),
    ],
    ids=["compact", "stocky", "noncompact", "slender", "large flange", "small flange"],
)
def test_uniform_moment_gives_equation_9(h, tw, top, bottom, c, L):
    s = by_hand.section(h, tw, top, bottom)
    strengths = by_hand.aisc_section(s, 50)
    s.J *= not strengths.slender
    F_e = by_hand.uniform_moment_buckling(s, L) / s.Sc
    expected = strengths.Rpg * equation_9(F_e, strengths.Rpc, c=c) * s.Sc
    assert values(member(L, h, tw, top, bottom), PATH)["M_ltb"] == pytest.approx(expected, rel=2e-3)


def ritz_factor(L, moment, vanishing, loads):
    """For the default section. `vanishing` makes the twist meet the supports; `loads` are (x, force times height)."""
    s = by_hand.section(24, 0.375, (8, 0.75), (8, 0.75))
    R_pc, x = s.Z / s.Sc, (np.arange(600) + 0.5) * L / 600
    shapes = [vanishing * Legendre.basis(n, [0, L]).convert(kind=Polynomial) for n in range(9)]
    phi, slope, curvature = (np.array([each.deriv(n)(x) for each in shapes]) for n in range(3))
    elastic = np.geomspace(25, 50 * (pi / 0.8) ** 2, 2000)
    inelastic = [equation_9(each, R_pc) for each in elastic]

    def margin(factor):
        M = factor * moment(x)
        f = np.abs(M) / s.Sc
        tau = np.where(f > 25, f / np.interp(f, inelastic, elastic), 1)
        strain = E * s.Cw * (tau * curvature) @ curvature.T + G * s.J * (tau * slope) @ slope.T
        work = (M**2 / (tau * E * s.Iy) * phi) @ phi.T
        for at, lever in loads:
            twist = np.array([each(at) for each in shapes])
            work += factor * lever * np.outer(twist, twist) * 600 / L
        return eigvalsh(work, strain)[-1] - 1

    return brentq(margin, 0.1, 50 * s.Z / np.abs(moment(x)).max())


def test_a_load_on_the_top_flange_agrees_with_a_ritz_solution():
    forks = Polynomial([0, 150, -1])
    expected = ritz_factor(150, lambda x: 6000 * (1 - abs(x / 75 - 1)), forks, [(75, 160 * 12.75)])
    found = values(member(150, M=[0, 6000, 0], load={"load_height": "top"}), PATH)
    assert found["tau_min"] < 0.7
    assert 1 / found["ltb_ratio"] == pytest.approx(expected, rel=5e-3)


def test_a_cantilever_agrees_with_a_ritz_solution():
    root = Polynomial([0, 0, 1])
    expected = ritz_factor(260, lambda x: 5200 * (1 - x / 260), root, [])
    found = values(member(260, M=[-5200, 0], check={"left_end": "fixed", "right_end": "free"}), PATH)
    assert found["tau_min"] < 0.7
    assert 1 / found["ltb_ratio"] == pytest.approx(expected, rel=5e-3)


def test_fixed_ends_halve_the_length():
    fixed = member(300, check={"left_end": "fixed", "right_end": "fixed"})
    assert values(fixed, PATH)["M_ltb"] == pytest.approx(values(member(150), "dg25", "eigenvalue")["M_ltb"], rel=2e-3)


def test_a_rolled_shape_takes_the_rolled_curve():
    file = as_shape(member(150), "W24x55")
    assert values(file, PATH)["M_ltb"] == pytest.approx(values(file, "dg25", "eigenvalue")["M_ltb"], rel=2e-3)


@pytest.mark.parametrize("seed", range(12))
def test_no_member_is_above_its_elastic_load_or_its_plateau(seed):
    checks = haunch.check(random_member(seed), [PATH, "dg25"], "eigenvalue").to_dict()["checks"]
    for ours, mapped in zip(checks[::2], checks[1::2], strict=True):
        if "M_ltb" in ours["values"]:
            assert 1 / ours["values"]["ltb_ratio"] <= mapped["values"]["gamma_e"] * 1.002
    rows = haunch.check(random_member(seed), PATH).to_dict()["limit_states"]
    ratios = {row["limit_state"]: row["ratio"] for row in rows}
    assert ratios.get("lateral-torsional buckling", 0) >= ratios.get("compression flange yielding", 0) * (1 - 1e-9)


def test_where_equation_9_is_above_the_elastic_stress_the_analysis_is_not():
    file = member(215, 24, 1, (7, 0.375), (7, 0.75))
    mapped = values(file, "dg25", "eigenvalue")
    assert 1 / mapped["ltb_ratio"] > 1.001 * mapped["gamma_e"]
    assert 1 / values(file, PATH)["ltb_ratio"] == pytest.approx(mapped["gamma_e"])


def test_a_bay_that_rolls_over_its_braces_fails():
    result = haunch.check(rolled_over(), PATH).to_dict()
    assert min(check["values"]["ltb_ratio"] for check in result["checks"]) > 1 / 0.66


def test_a_light_length_between_purlins_keeps_its_own_factor():
    checks = haunch.check(member(360, M=[0, 6000], braces=purlins(360, "top", 120)), PATH).to_dict()["checks"]
    alone = values(member(120, M=[0, 2000]), PATH)
    assert checks[0]["values"]["ltb_ratio"] == pytest.approx(alone["ltb_ratio"])


def test_neighbours_restrain_a_continuous_length_and_the_softest_is_worked():
    file = member(480, M=[(0, 0), (160, 2000), (320, 6000), (480, 5000)], braces=[{"at": 160}, {"at": 320}])
    apart = haunch.check(file, PATH).to_dict()["checks"][2]["values"]["ltb_ratio"]
    file["check"]["continuous"] = True
    result = haunch.check(file, PATH)
    ratios = [check["values"]["ltb_ratio"] for check in result.to_dict()["checks"]]
    assert ratios == pytest.approx([ratios[0]] * 3) and ratios[0] < 0.98 * apart
    assert result._calculation.governing().case.number != 1
    assert not any("does not use its γe" in warning for warning in result.to_dict()["warnings"])
    assert "need more than Appendix 6 lists" in " ".join(str(result).split())


def test_a_deck_is_outside_the_limits():
    for sign in (1, -1):
        check = first(composite(member(), sign * 500, sign * 100, sign * 500, paths=[PATH]))
        assert (check["status"], broken(check)) == ("outside-limits", {"no-deck"})


def test_a_given_value_a_firms_rule_and_a_claim_reach_the_analysis():
    expected = values(member(given={"F_L": 35}), "dg25", "eigenvalue")
    given = haunch.check(member(given={"F_L": 35}), PATH).to_dict()
    assert given["checks"][0]["values"]["M_ltb"] == pytest.approx(expected["M_ltb"], rel=2e-3)
    assert not any("changes nothing" in warning for warning in given["warnings"])

    firm = haunch.derive(PATH, name="firm", author="A firm").replace_rule("F_L", "F_L = 0.7 * F_y", cite="Manual 1")
    ours, theirs = haunch.check(member(), [PATH, firm]).to_dict()["checks"]
    assert ours["values"]["M_ltb"] < theirs["values"]["M_ltb"] == pytest.approx(expected["M_ltb"], rel=2e-3)

    (claim,) = haunch.check(member() | {"claim": [{"name": "F_L", "value": 35}]}, PATH).to_dict()["claims"]
    assert (claim["conservative"], claim["ratio_if_claimed"]) == (False, pytest.approx(expected["ratio"], rel=2e-3))


def test_the_report_plots_and_works_the_stiffness_factor_beside_the_mapped_result(run, tmp_path):
    file = member(220, 24, 0.3125, (8, 0.625), M=[0, 6000], check={"paths": [PATH]})
    done = run("check", save(tmp_path, file), "--html", "r.html", "--brief", "--json", "r.json")
    mapped = 1 / values(file, "dg25")["ltb_ratio"]
    assert f"Design Guide 25 (2019 statement) gives {mapped:.4f}" in " ".join(done.out.split())
    page = (tmp_path / "r.html").read_text("utf-8")
    for words in ("The stiffness factor τ", "buckled shape", "Stiffness factor of the softest", "up to 7% above"):
        assert words in page
    assert run("verify", "r.json").code == 0
    assert "F_enb" in run("explain", tmp_path / "member.json", "tau_min").out
