"""A project: its file, its schedule and package, and the diff of a resubmittal."""

import csv
import json
import re
import tomllib

import pytest
from builders import EXAMPLES, in_si, member, save, unwrapped
from pypdf import PdfReader

import haunch
from haunch.members.reading.exports import shared_scan
from haunch.reports.data.json_result import seal_of

pytestmark = pytest.mark.xdist_group("projects")

FRAME = EXAMPLES / "frame"
EXPORT = "Frame,Station,OutputCase,P,V2,M3\nText,in,Text,Kip,Kip,Kip-in\n" + "".join(
    f"{name},{x},G,0,{-M / 180},{M * x / 180}\n"
    for name, M in (("A", 900), ("B", -900), ("C", 90))
    for x in (0, 90, 180)
)


def project(*members, **shared):
    common = member()
    return {key: common[key] for key in ("units", "steel", "check")} | shared | {"members": list(members)}


def entry(title, **more):
    file = member(**more)
    return {"title": title, "member": file["member"], "load": file["load"]}


def exported(folder, *more):
    (folder / "f.csv").write_text(EXPORT)
    forces = {"file": "f.csv", "moment_positive": "sagging", "axial_positive": "tension"}
    first = {"title": "One", "member": member()["member"], "forces": {"elements": ["A"]}}
    return save(folder, project(first, *more, forces=forces), "project.json")


def problems_of(file):
    with pytest.raises(haunch.InputError) as error:
        haunch.check(file)
    return error.value.problems


@pytest.fixture(scope="module")
def frame():
    return haunch.check(FRAME / "submittal-a.toml")


def test_tables_merge_and_lists_replace():
    stronger = {"title": "B", "like": "A", "steel": {"Fy": 65}, "member": {"top_flange": [{"b": 9, "t": 1}]}}
    rolled = {"title": "C", "like": "B", "member": {"shape": "W24x55"}}
    result = haunch.check(project(entry("A", M=2000), stronger, rolled))
    alone = member(top=(9, 1), bottom=(8, 0.75), M=2000, Fy=65)
    assert [each.ratio for each in result.members[:2]] == [haunch.check(each).ratio for each in (member(M=2000), alone)]
    assert result.members[2].to_dict()["input"]["member"] == {"length": 180, "shape": "W24x55"}
    assert result.ratio == result.to_dict()["ratio"] == max(each.ratio for each in result.members)


def test_a_member_file_keeps_its_own_folder_and_takes_the_projects_keys(tmp_path):
    (tmp_path / "parts").mkdir()
    (tmp_path / "parts/f.csv").write_text("load,x,M\nG,0,700\nG,180,700\n")
    save(tmp_path / "parts", {"member": member()["member"], "forces": "f.csv"}, "beam.json")
    (own,) = haunch.check(save(tmp_path, project({"file": "parts\\beam.json"}))).members
    assert (own.to_dict()["title"], own.ratio) == ("beam", haunch.check(member(M=700)).ratio)


@pytest.mark.parametrize(
    ("members", "words"),
    [
        ([{"title": "A", "like": "B"}, {"title": "B", "like": "A"}], '"A" is like "B" is like "A", which is a loop'),
        ([entry("A"), {"title": "B", "like": "Z"}], 'member "B": like: no member has the title "Z"'),
        ([entry("A"), entry("A ")], '2 have the title "A"'),
        ([{"title": "A", "file": "none.toml"}], 'member "A": none.toml: cannot read'),
        ([{"title": "A", "file": "a.toml", "like": "A"}], "both `file` and `like`"),
        ([in_si(member()) | {"title": "A", "steel": {}}], 'it is in "si", but inherits "steel" in "us"'),
        ([entry(f"M{n}") for n in range(201)], "201 are more than the limit of 200"),
        ([], "begin each member with [[members]]"),
    ],
)
def test_a_bad_project_is_refused_with_its_cure(members, words):
    assert any(words in problem for problem in problems_of(project(*members)))


def test_all_members_errors_are_listed_together_and_a_shared_one_once():
    problems = problems_of(project(entry("A", tw=-1), entry("B"), entry("C", h=0), colour="red"))
    assert [problem.partition(":")[0] for problem in problems] == ['member "A"', "every member", 'member "C"']


def test_a_basis_that_reaches_only_the_last_member_is_warned_of():
    (warning,) = haunch.check(project(entry("A"), entry("B") | {"check": {"basis": "ASD"}})).to_dict()["warnings"]
    assert 'ASD is used only for "B"' in warning


def test_a_member_with_all_its_own_numbers_may_be_in_other_units():
    assert haunch.check(project(in_si(member()))).ratio == pytest.approx(haunch.check(member()).ratio)


def test_the_projects_table_reaches_a_member_that_is_like_one_with_typed_loads(tmp_path):
    file = exported(tmp_path, entry("Typed"), {"title": "Read", "like": "Typed", "forces": {"elements": ["C"]}})
    assert haunch.check(file).members[2].ratio == pytest.approx(haunch.check(member(M=[0, 90])).ratio)


def test_a_table_is_scanned_once_and_its_other_elements_are_counted(tmp_path, monkeypatch):
    scans, scan = [], shared_scan.scan
    monkeypatch.setattr(shared_scan, "scan", lambda *given: scans.append(given) or scan(*given))
    other = {"title": "Two", "like": "One", "forces": {"elements": ["B"], "moment_positive": "hogging"}}
    result = haunch.check(exported(tmp_path, other))
    assert len(scans) == 1 and result.to_dict()["warnings"] == []
    assert [each.ratio for each in result.members] == pytest.approx([haunch.check(member(M=[0, 900])).ratio] * 2)
    assert 'In f.csv, 1 element belongs to no member: "C".' in unwrapped(result)


def test_an_element_given_to_two_members_is_warned_of(tmp_path):
    (warning,) = haunch.check(exported(tmp_path, {"title": "Two", "like": "One"})).to_dict()["warnings"]
    assert '"One" and "Two" are each given the forces of "A"' in warning


def test_a_member_read_upside_down_shows_in_the_signs_and_is_warned_of(tmp_path):
    text = unwrapped(haunch.check(exported(tmp_path, {"title": "Two", "like": "One", "forces": {"elements": "B"}})))
    assert "One –T Two –B" in text and "it was checked upside down" in text


@pytest.mark.parametrize(("more", "code"), [({}, 0), ({"M": 9000}, 1), ({"tw": 0.05, "M": 10}, 3)])
def test_several_files_exit_as_the_worst_does(run, tmp_path, more, code):
    files = [save(tmp_path, member(), "a.json"), save(tmp_path, member(**more), "b.json")]
    done = run("check", *files, "--json", "-")
    assert (done.code, [each["title"] for each in json.loads(done.out)["members"]]) == (code, ["a", "b"])
    assert run("check", *files, "--member", "a").code == 0
    assert 'write one of "a" and "b"' in run("check", *files, "--member", "c").err


def test_claims_explain_and_the_table_take_a_project(run, tmp_path):
    claimed = entry("B", M=2000) | {"claim": [{"name": "C_b", "value": 1.5}]}
    file = save(tmp_path, project(entry("A"), claimed))
    done = run("check", file, "--table", "t.csv")
    assert done.code == 1 and "B. A claim does not hold: its C_b" in unwrapped(done.out)
    assert {row["member"] for row in csv.DictReader((tmp_path / "t.csv").read_text().splitlines())} == {"A", "B"}
    assert run("explain", file, "M_n", "--depth", 0).out.startswith("M_n of B on dg25")
    assert run("explain", file, "M_n", "--depth", 0, "--member", "A").out.startswith("M_n of A on dg25")


def test_a_saved_project_opens_whole_and_verifies_until_it_is_edited(run, tmp_path):
    assert run("check", exported(tmp_path, {"title": "Two", "like": "One"}), "--json", "r.json").code == 0
    saved = json.loads((tmp_path / "r.json").read_text("utf-8"))
    assert haunch.check(tmp_path / "r.json").to_dict() == saved and run("verify", "r.json").code == 0
    saved["ratio"] = 0.1
    done = run("verify", save(tmp_path, saved | {"seal": seal_of(saved)}))
    assert done.code == 1 and "not those of its worst member" in done.out


def test_no_output_replaces_a_file_that_the_project_names(run, tmp_path):
    assert run("check", exported(tmp_path), "--table", "f.csv").code == 2
    assert (tmp_path / "f.csv").read_text() == EXPORT


def test_the_package_has_one_schedule_and_one_pair_of_signatures(frame, tmp_path):
    frame.write_pdf(tmp_path / "p.pdf", brief=True)
    reader = PdfReader(tmp_path / "p.pdf")
    texts = [" ".join(page.extract_text().split()) for page in reader.pages]
    titles = [each.to_dict()["title"] for each in frame.members]
    assert len(texts) <= 36 and [text.count("Signature and date") for text in texts] == [2] + [0] * (len(texts) - 1)
    assert all(f"{title} {'FAIL' if 'column' in title else 'PASS'}" in texts[0] for title in titles)
    marks = {each.title: reader.get_destination_page_number(each) + 1 for each in reader.outline[1] if "/Title" in each}
    assert [marks[title] for title in titles] == [2, 3, 4, 5]
    assert re.search(rf"Right rafter PASS.*? 5 {marks['Calculation: Right rafter']} ", texts[0])
    assert " ".join(texts).count("Moment gradient factor") == 1


def test_the_whole_package_has_no_dead_link_and_keeps_a_users_text(tmp_path):
    page = haunch.check(project(entry('<i id="x">'), entry("B", h=[24, 30]), title="<b>")).to_html()
    ids = re.findall(r' id="([^"]*)"', page)
    assert len(ids) == len(set(ids)) and set(re.findall(r' href="#([^"]*)"', page)) <= set(ids)
    assert "&lt;i id=&#34;x&#34;&gt;" in page and "<h1>&lt;b&gt;" in page and "Record: B" in page


def test_a_resubmittals_diff_leads_with_verdicts_and_plates_and_sums_up_the_forces(run, tmp_path, frame):
    frame.write_json(tmp_path / "a.json")
    lines = run("diff", "a.json", FRAME / "submittal-b.toml").out.splitlines()
    headings = [line for line in lines[1:] if line[:1].isalpha()]
    assert len(lines) <= 60 and headings[:3] == ["Verdicts moved", "Inputs changed", "Forces changed"]
    assert "Left column and Right column member.bottom_flange[1].t 1/4 3/8" in map(unwrapped, lines)
    old, new = (
        [row for row in csv.reader((FRAME / f"forces-{name}.csv").read_text().splitlines()) if "1.2D+1.6S" in row]
        for name in "ab"
    )
    largest = max(abs(float(a[-1]) - float(b[-1])) for a, b in zip(old, new, strict=True))
    before, after = re.search(r"1\.2D\+1\.6S +moment +\S+ ft +(\S+) kip-ft +(\S+) kip-ft", "\n".join(lines)).groups()
    assert abs(float(before) - float(after)) == pytest.approx(largest)


def test_a_diff_names_an_added_brace_alone_and_a_member_that_is_gone(run, tmp_path):
    old = project(entry("A", braces=[{"at": 60}, {"at": 120}]), entry("B"))
    new = project(entry("A", braces=[{"at": 30}, {"at": 60}, {"at": 120}]))
    text = unwrapped(run("diff", save(tmp_path, old, "a.json"), save(tmp_path, new, "b.json")).out)
    assert "Removed: B (pass)." in text and "member.braces[1] – at = 30" in text and text.count("member.braces") == 1


def test_a_renamed_member_is_still_compared(run, tmp_path):
    files = [
        save(tmp_path, project(entry("A"), entry(name, tw=t)), f"{name}.json") for name, t in (("B", 0.25), ("C", 0.2))
    ]
    text = unwrapped(run("diff", *files).out)
    assert "C member.web[1].t 0.25 0.2" in text and "C title B C" in text


def test_a_diff_names_a_changed_sign_each_force_that_it_moves_and_the_new_warning(run, tmp_path):
    other = {"title": "Two", "like": "One", "forces": {"elements": ["B"], "moment_positive": "hogging"}}
    exported(tmp_path, other).rename(tmp_path / "old.json")
    other["forces"]["moment_positive"] = "sagging"
    text = unwrapped(run("diff", "old.json", exported(tmp_path, other)).out)
    assert "Two forces.moment_positive hogging sagging" in text and "load[" not in text
    assert "Two G moment 180 in 900 kip-in -900 kip-in" in text and "checked upside down" in text


def test_the_starter_passes_with_no_warning(run, tmp_path):
    assert run("new", "frame").code == 0 and "members" in tomllib.loads((tmp_path / "frame.toml").read_text())
    done = run("check", "frame.toml")
    assert done.code == 0 and "Warning" not in done.out
