"""The local page, in Chromium."""

import json
import re
import tomllib

import pytest
from builders import EXAMPLES, member
from playwright.sync_api import expect
from pypdf import PdfReader

import haunch
from haunch.web.routes import create_app

pytestmark = pytest.mark.xdist_group("page")
expect.set_options(timeout=60_000)


@pytest.fixture
def visit(browser, serve):
    context, complaints = browser.new_context(permissions=["clipboard-read", "clipboard-write"]), []

    def open_page(file=None, width=1280):
        page = context.new_page()
        page.server = serve(file)
        address = f"http://127.0.0.1:{page.server.port}/"
        page.set_default_timeout(60_000)
        page.set_viewport_size({"width": width, "height": 860})
        page.on("pageerror", complaints.append)
        page.on("request", lambda sent: sent.url.startswith((address, "data:", "blob:")) or complaints.append(sent))
        page.on("console", lambda said: "Content Security" in said.text and complaints.append(said.text))
        page.on("dialog", lambda dialog: dialog.accept())
        page.goto(address)
        settled(page)
        return page

    yield open_page
    context.close()
    assert complaints == []


def settled(page):
    expect(page.locator("#result")).to_have_attribute("aria-busy", "false")


def field(page, place):
    return page.locator(f'[id="field-{place}"]')


def downloaded(page, press, folder):
    with page.expect_download() as download:
        press()
    file = folder / download.value.suggested_filename
    download.value.save_as(file)
    return file


def tab_to(page, test):
    """Presses Tab until the element in focus is the one wanted."""
    for _ in range(200):
        if page.evaluate(f"(e => {test})(document.activeElement)"):
            return
        page.keyboard.press("Tab")
    pytest.fail(f"the keyboard does not reach {test}")


def test_from_an_empty_form_to_a_pdf_by_keyboard_alone(visit, run, tmp_path):
    width = 768
    page = visit(width=width)

    def enter(place, text):
        tab_to(page, f"e.id === 'field-{place}'")
        page.keyboard.type(text)

    def press(name):
        tab_to(page, f"(e.ariaLabel ?? e.textContent) === '{name}'")
        page.keyboard.press("Enter")

    for place, text in (("title", "R1"), ("units", "us"), ("member.length", "21'-8\""), ("steel.Fy", "55")):
        enter(place, text)
    press("Vary Web depth along the member")
    page.keyboard.type("36")
    for place, text in (
        ("web_depth[2].h", "20"),
        ("web[1].t", "1/4"),
        ("top_flange[1].b", "8"),
        ("top_flange[1].t", "3/8"),
    ):
        enter(f"member.{place}", text)
    for place, text in (("bottom_flange[1].b", "8"), ("bottom_flange[1].t", "1 3/8"), ("braces[1].at", "10 ft")):
        enter(f"member.{place}", text)
    expect(page.locator("#summary img")).to_be_visible()
    enter("load[1].moment", "-300 kip-ft")
    expect(page.locator("#status")).to_contain_text("PASS")
    assert page.evaluate("document.documentElement.scrollWidth") <= width

    saved = downloaded(page, lambda: press("Save"), tmp_path)
    tab_to(page, "e.id === 'brief'")
    page.keyboard.press("Space")
    report = downloaded(page, lambda: press("PDF"), tmp_path)
    ratio = re.search(r"dg25: pass, ratio ([\d.]+)", run("check", saved).out)[1]
    assert f"Design ratio {ratio}" in " ".join(PdfReader(report).pages[0].extract_text().split())
    same = member(260, [36, 20], 0.25, (8, 0.375), (8, 1.375), -3600, 55, braces=[{"at": 120}])
    assert float(ratio) == pytest.approx(haunch.check(same).ratio, rel=1e-3)


def test_an_error_stands_beside_its_field_and_no_stale_verdict_shows(visit):
    page, held = visit(EXAMPLES / "haunched-girder.toml"), []
    expect(page.locator("#status")).to_contain_text("PASS")
    page.route("**/check", lambda route: held.append(route))
    with page.expect_request("**/check"):
        field(page, "steel.Fy").fill("55")
    field(page, "steel.Fy").fill("fifty")
    expect(page.locator("#status")).to_have_text("Checking…")
    assert page.locator(".verdict .word").is_hidden() and page.get_by_role("button", name="PDF").is_disabled()
    with page.expect_request("**/check"):
        held[0].continue_()
    assert page.locator("#status").inner_text() == "Checking…"
    held[1].continue_()
    page.unroute("**/check")
    expect(page.locator(".field:has([id='field-steel.Fy']) .problem")).to_contain_text(
        'cannot read "fifty" as a number'
    )
    assert page.locator(".verdict").count() == 0

    page.route("**/check", lambda route: route.abort())
    field(page, "steel.Fy").fill("50")
    expect(page.locator("#problems")).to_contain_text("Haunch does not answer")
    assert page.locator(".verdict").count() == 0


def test_rows_are_pasted_from_a_spreadsheet_and_a_reload_keeps_them(visit, tmp_path):
    page = visit(EXAMPLES / "haunched-girder.toml")
    page.evaluate("text => navigator.clipboard.writeText(text)", '0\t-50,000\r\n"11\'-3"""\t-70000\r\n270\t-90000\r\n')
    field(page, "load[1].moment[1].at").focus()
    page.keyboard.press("Control+V")
    expect(field(page, "load[1].moment[3].M")).to_have_value("-90000")
    page.evaluate("text => navigator.clipboard.writeText(text)", "0\t5\n270\t0")
    field(page, "load[1].axial").focus()
    page.keyboard.press("Control+V")
    page.reload()
    expect(field(page, "load[1].axial[2].at")).to_have_value("270")
    expect(field(page, "load[1].moment[2].at")).to_have_value("11'-3\"")
    text = downloaded(page, page.get_by_role("button", name="Save").click, tmp_path).read_text("utf-8")
    assert text.startswith("# The unbraced length beside the pier")
    assert [point["M"] for point in tomllib.loads(text)["load"][0]["moment"]] == ["-50,000", -70000, -90000]


def test_an_export_is_dropped_in_and_its_signs_are_set_beside_its_diagram(visit, tmp_path):
    example, table = EXAMPLES / "rafter-from-export.toml", EXAMPLES / "rafter-from-export.csv"
    file = tmp_path / "rafter.toml"
    file.write_text(re.sub(r"\[forces\].*?\n\n", "", example.read_text("utf-8"), flags=re.DOTALL))
    page = visit()
    page.set_input_files("#files", file)
    expect(field(page, "steel.Fy")).to_have_value("55")
    drop = """([name, text]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], name));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    }"""
    page.evaluate(drop, [table.name, table.read_text("utf-8")])
    for name in ("R1", "R2", "R3"):
        page.get_by_role("button", name=f"Add {name}").click()
    expect(page.locator("#summary figcaption")).to_contain_text("the table's own signs")
    assert page.locator(".verdict").count() == 0 and field(page, "forces.moment_positive").input_value() == ""
    field(page, "forces.moment_positive").select_option("sagging")
    field(page, "forces.axial_positive").select_option("tension")
    expect(page.locator("#summary")).to_contain_text("The bottom flange is in compression")

    # A server that has been started again no longer has the table.
    page.server.app = create_app(page.server.port)
    page.reload()
    expect(page.locator("#status")).to_contain_text("PASS")
    result = json.loads(downloaded(page, page.get_by_role("button", name="JSON").click, tmp_path).read_text("utf-8"))
    assert result == haunch.check(example).to_dict()


def test_an_example_opens_with_its_table_and_a_users_text_stays_text(visit):
    page, hostile = visit(), '<img src="x" onerror="document.title=1">'
    page.select_option("#library", "Examples/three-span-girder.toml")
    page.get_by_role("button", name="Start").click()
    expect(page.locator("#status")).to_contain_text("PASS · Design ratio 0.955")
    expect(field(page, "combination[1].factors.first pour")).to_have_value("1.4")
    expect(field(page, "combination[1].factors.LL+IM min")).to_have_value("")
    field(page, "combination[1].name").fill(hostile)
    expect(page.locator("#result")).to_contain_text(hostile)
    field(page, "member.length").fill(hostile)
    expect(page.locator("#problems")).to_contain_text("<img")
    assert (page.locator("img[src=x]").count(), page.title()) == (0, "Haunch")
