"""The package runs outside the checkout."""

import os
import shutil
import subprocess
import sys

import pytest
from builders import ROOT

PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
ALONE = ["--no-deps", "--no-build-isolation", "--no-index"]
USE = """
import sys, haunch.cli
assert haunch.cli.__file__.startswith(sys.argv[1]), haunch.cli.__file__
from haunch.audit.dossier import published_cases
from haunch.commands.new import new
new("haunch")
haunch.check("haunch.toml").write_html("report.html")
from haunch.web.routes import create_app
client = create_app(80).test_client()
for address in ("/", "/static/page.js", "/report.css", "/library/Examples/three-span-forces.csv"):
    assert client.get(address).status_code == 200, address
print(len(published_cases()))
"""


@pytest.mark.parametrize("route", ["wheel", "git"])
def test_an_installed_copy_has_all_that_it_needs(tmp_path, route):
    source, site = tmp_path / "source", tmp_path / "site"
    for folder in ("app", "engine", "examples", "members", "reports", "rules"):
        shutil.copytree(ROOT / folder, source / folder)
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, source)
    if route == "wheel":
        subprocess.run([*PIP, "wheel", *ALONE, "--wheel-dir", tmp_path, source], check=True)
        package = next(tmp_path.glob("haunch-*.whl"))
    elif shutil.which("git"):
        for words in ("init -q", "add -A", "-c user.name=test -c user.email=test@example.invalid commit -qm test"):
            subprocess.run(["git", *words.split()], cwd=source, check=True)
        package = f"git+{source.as_uri()}"
    else:
        pytest.skip("git is not installed")
    subprocess.run([*PIP, "install", *ALONE, "--target", site, package], check=True)
    assert {entry.name.split("-")[0] for entry in site.iterdir()} - {"bin", "Scripts"} == {"haunch"}
    environment = os.environ | {"PYTHONPATH": str(site)}
    done = subprocess.run(
        [sys.executable, "-c", USE, site], cwd=tmp_path, env=environment, capture_output=True, text=True
    )
    assert (done.returncode, done.stderr) == (0, "")
    assert int(done.stdout.split()[-1]) > 30 and "PASS" in (tmp_path / "report.html").read_text("utf-8")
