"""The 2022 edition beside that of 2016."""

import pytest
from builders import first, member, random_whole_member, steps, values

import haunch


@pytest.mark.parametrize("seed", range(12))
def test_the_2022_edition_has_the_strengths_of_2016_under_its_own_citations(seed):
    old, new = haunch.check(random_whole_member(seed), ["aisc360-16", "aisc360-22"]).to_dict()["checks"][:2]
    for name in ("M_n", "V_n", "P_n"):
        assert new["values"].get(name) == old["values"].get(name)
    cites = {each["cite"] for each in new["steps"] + new["limits"]}
    assert all(cite.startswith("AISC 360-16, Commentary") for cite in cites if "360-16" in cite)


def test_what_the_2022_edition_changes():
    slender = member(top=(16, 0.3), M=0, load={"minor_moment": 20})
    assert values(slender, "aisc360-22")["M_ny"] == pytest.approx(values(slender, "aisc360-16")["M_ny"] * 0.70 / 0.69)
    short = member(60, 36, 0.1875, (12, 1), M=[-1500, 1500])
    stiffened = first(
        short | {"member": short["member"] | {"stiffeners": {"every": 30}}, "load": [{"moment": 0, "shear": 100}]},
        "aisc360-22",
    )
    assert steps(stiffened, "I_st_req")[0]["cite"] == "AISC 360-22, Eq. G2-17"
