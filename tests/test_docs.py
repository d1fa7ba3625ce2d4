"""The manual's commands run, its links lead somewhere, and its generated pages are current."""

import re
import runpy
import shlex
import shutil
import tomllib

import pytest
from builders import EXAMPLES, ROOT, unwrapped

import haunch
from haunch.audit.dossier import published_cases

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text("utf-8"), re.DOTALL)


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "sh")], ids=lambda page: page.name)
def test_the_commands_run_and_print_what_is_shown(run, tmp_path, page):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    done = None
    for language, block in re.findall(r"```(sh|text)\n(.*?)```", page.read_text("utf-8"), re.DOTALL):
        lines = [line.removeprefix(".ci/with-env ") for line in block.splitlines()]
        if language == "text":
            assert [line for line in lines if unwrapped(line) not in unwrapped(done.out)] == []
            continue
        for line in (line for line in lines if line.startswith("haunch ") and not line.startswith("haunch serve")):
            done = run(*shlex.split(line, comments=True)[1:])
            assert done.code == line.endswith("# exits 1"), (line, done.err)
    assert done or "haunch serve" in page.read_text("utf-8")


def test_the_walkthroughs_quote_their_examples():
    examples = "".join(file.read_text("utf-8") for file in EXAMPLES.glob("*.toml"))
    quoted = blocks(ROOT / "docs/walkthroughs.md", "toml")
    assert quoted and all(block in examples for block in quoted)


def test_the_python_examples_run(tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    names = {}
    exec("\n".join(blocks(ROOT / "docs/python.md", "python")), names)
    assert names["theirs"]["values"]["ratio"] > names["ours"]["values"]["ratio"]


def test_the_sample_member_file_checks():
    result = haunch.check(tomllib.loads("\n".join(blocks(ROOT / "docs/member-file.md", "toml"))))
    assert result.to_dict()["checks"][0]["gamma_e_source"] == "given"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    text = re.sub(r"```.*?```", "", page.read_text("utf-8"), flags=re.DOTALL)
    for name, anchor in re.findall(r"""(?:\]\(|src=")([\w./-]+)#?([\w-]*)""", text):
        target = page.parent / name
        assert target.is_file(), name
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def test_the_generated_pages_are_current():
    for name, text in runpy.run_path(str(ROOT / "docs/generate.py"))["pages"]().items():
        assert (ROOT / "docs" / name).read_text("utf-8") == text, f"run python docs/generate.py for {name}"


def test_the_readme_counts_the_published_values_rightly():
    outcomes = [value for case in published_cases() for value in case["values"]]
    known = sum("reason" in each for each in outcomes)
    claim = f"Of {len(outcomes)} published and reference values, {len(outcomes) - known} agree and {known} are"
    assert claim in PAGES[0].read_text("utf-8")
