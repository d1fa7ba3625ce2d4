"""The report, in a browser and as a PDF."""

import html
import math
import re

import pytest
from builders import EXAMPLES, member
from pypdf import PdfReader

import haunch

pytestmark = pytest.mark.xdist_group("reports")

HOSTILE = '<img src="x" onerror="document.title=1"> {{7*7}} $\\frac$ [bold]\x1b[31m & ' + "W" * 90


@pytest.fixture(scope="module")
def pages(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pages")
    hostile = member(100, [12, 45], load={"name": HOSTILE, "axial": 5}) | {
        "title": HOSTILE,
        "project": {"checked_by": HOSTILE},
    }
    hostile["given"] = [{"name": "R_pg", "value": 0.95, "note": HOSTILE}]
    hostile["claim"] = [{"name": "P_n", "value": 1, "note": HOSTILE, "path": "dg25"}]
    results = {file.stem: haunch.check(file) for file in EXAMPLES.glob("*.toml")} | {
        "hostile": haunch.check(hostile, "all")
    }
    for name, result in results.items():
        result.write_html(folder / f"{name}.html")
    return folder, results


@pytest.mark.parametrize("name", [*sorted(file.stem for file in EXAMPLES.glob("*.toml")), "hostile"])
def test_no_network_no_dead_link_and_no_overflow(pages, browser, name):
    page, requests, errors = browser.new_page(), [], []
    page.on("request", lambda request: requests.append(request.url))
    page.on("pageerror", lambda error: errors.append(error))
    address = (pages[0] / f"{name}.html").as_uri()
    page.goto(address)
    assert ([url for url in requests if not url.startswith("data:")], errors) == ([address], [])
    links, ids = (
        page.eval_on_selector_all(f"[{key}]", f"all => all.map(e => e.getAttribute('{key}'))") for key in ("href", "id")
    )
    assert len(ids) == len(set(ids)) and {link[1:] for link in links if link != "data:,"} <= set(ids)
    assert page.evaluate("[...document.images].every(image => image.naturalWidth > 0)")
    for width in (1280, 390):
        page.set_viewport_size({"width": width, "height": 800})
        assert page.evaluate("document.documentElement.scrollWidth") <= width
    page.close()


def test_a_symbol_shows_its_meaning_and_leads_to_its_step(pages, browser):
    page = browser.new_page()
    page.goto((pages[0] / "haunched-girder.html").as_uri())
    symbol = page.locator('.step a.q[title^="Radius of gyration for lateral"]').first
    for act in (symbol.hover, symbol.focus):
        page.mouse.move(0, 0)
        act()
        assert re.search(
            r"Radius of gyration.*: [\d.]+ in", symbol.evaluate("e => getComputedStyle(e, '::after').content")
        )
    symbol.click()
    assert "Eq. 2" in page.locator(":target").inner_text()


def test_choosing_a_result_shows_only_the_steps_behind_it(pages, browser):
    page = browser.new_page()
    page.goto((pages[0] / "haunched-girder.html").as_uri())
    everything = page.locator(".step:visible").count()
    page.locator(".map summary").first.click()
    page.locator(".graph a", has_text="χ").first.click()
    shown = " ".join(page.locator(".step:visible").all_inner_texts())
    assert "Eq. 22" in shown and "Eq. 6" not in shown
    page.select_option("select", label="Moment gradient factor")
    shown = " ".join(page.locator(".step:visible").all_inner_texts())
    assert "Eq. 6" in shown and "Eq. 17" not in shown
    page.select_option("select", label="everything")
    page.evaluate("document.querySelector('details.record').open = false")
    assert page.locator(".step:visible").count() == everything
    plain = browser.new_context(java_script_enabled=False).new_page()
    plain.goto(page.url)
    assert (plain.locator(".step:visible").count(), plain.locator("select:visible").count()) == (everything, 0)


def test_the_contents_stay_in_view_and_the_record_opens_when_wanted(pages, browser):
    page = browser.new_page()
    page.goto((pages[0] / "haunched-girder.html").as_uri())
    assert not page.locator("#limits").is_visible()
    for width in (1280, 768):
        page.set_viewport_size({"width": width, "height": 800})
        page.locator("#path-2").scroll_into_view_if_needed()
        assert 0 <= page.locator("nav").bounding_box()["y"] < 100
    page.set_viewport_size({"width": 1280, "height": 800})
    page.locator("nav a", has_text="Limits").click()
    assert page.locator("#limits").is_visible()


def test_a_review_leads_with_the_first_departure(pages):
    text = " ".join(re.sub(r"<[^>]*>", " ", (pages[0] / "review.html").read_text("utf-8").partition("<h1>")[2]).split())
    assert re.search(
        r"First departure:.*1\.95 sheet 4 1\.765 Slein and White \(2019\), Eq\. 5 J kept.*?PASS", text[:600]
    )


def printed(result, file, **options):
    """Each page's text, and the size in points of every piece of it."""
    result.write_pdf(file, **options)
    sizes = []

    def note(text, outer, inner, font, size):
        if text.strip():
            sizes.append(size * math.hypot(*inner[:2]) * math.hypot(*outer[:2]))

    return [" ".join(page.extract_text(visitor_text=note).split()) for page in PdfReader(file).pages], sizes


def test_the_brief_report_is_legible_and_keeps_to_its_pages(pages):
    texts, sizes = printed(pages[1]["haunched-girder"], pages[0] / "short.pdf", brief=True)
    assert len(texts) <= 8 and "ends before its record" in texts[-1]
    assert len(sizes) > 1000 and min(sizes) >= 7.95


def test_page_one_of_a_bridge_holds_its_verdict_rows_elevation_and_signatures(pages):
    import weasyprint

    page = pages[1]["three-span-girder"]._html(for_print=True, brief=True)
    first = weasyprint.HTML(string=page.partition('<h2 id="comparison"')[0]).render().pages[0]._page_box
    text = " ".join(each.text for each in first.descendants() if hasattr(each, "text"))
    assert all(words in text for words in ("Signature and date", "PASS", "Service II: tension", "exaggerated"))


def test_a_step_that_only_picks_a_value_is_folded_into_its_user(pages):
    page = (pages[0] / "haunched-girder.html").read_text("utf-8").partition('id="record"')[0]
    rows = [" ".join(html.unescape(re.sub(r"<[^>]*>", "", row)).split()) for row in page.split("<tr")]
    (factor,) = [row for row in rows if "Flange inclination factor" in row and "Eq. 22" in row]
    assert "IyP = Iyt at 9 ft, right of step = 1167 in4" in factor
    assert not any("Iys" in row or "Elsewhere:" in row for row in rows)


def test_plates_whose_labels_do_not_fit_are_in_a_schedule():
    flange = [(16, 1, 2000), (18, 1.75, 2060), (16, 1)]
    assert "Schedule of plates" not in haunch.check(member(4000, 60, 0.5, (16, 1))).to_html(brief=True)
    page = haunch.check(member(4000, 60, 0.5, flange)).to_html(brief=True)
    assert "16 × 1 at 0–2,000, 2,060–4,000 in; 18 × 1.75 at 2,000–2,060 in" in page


def test_a_tables_forces_are_listed_in_its_own_units(pages):
    page = (pages[0] / "three-span-girder.html").read_text("utf-8")
    assert "at = 315 ft, M = -4921 kip-ft" in page and "segment" not in page.partition("<h1>")[2]


def test_a_users_text_stays_text(pages):
    page, result = (pages[0] / "hostile.html").read_text("utf-8"), pages[1]["hostile"]
    assert "&lt;img src=" in page and "{{7*7}}" in page
    assert all('<img src="x"' not in each for each in (page, result._repr_html_()))
    assert "\x1b" not in str(result) + page and "[bold]" in str(result)


def test_the_comparison_explains_why_the_paths_differ(pages):
    page = (pages[0] / "haunched-girder.html").read_text("utf-8")
    assert re.search(
        r"The resistance factor</td>.*?\+0\.0855.*?The buckling curve.*?\+0\.0079.*?\+0\.0934", page, re.DOTALL
    )
    assert "Eq. 20) gives more strength" in page and "not the adopted 10th" in page
    assert page.count("Eq. 6 · printed") == 1


def test_the_pdf_holds_its_citations_bookmarks_and_page_numbers(pages):
    result = pages[1]["haunched-girder"]
    result.write_pdf(pages[0] / "r.pdf", paper="a4")
    reader = PdfReader(pages[0] / "r.pdf")
    texts = [" ".join(page.extract_text().split()) for page in reader.pages]
    for words in ("PASS", "Not checked", "6,680 kip-ft 8,679 kip-ft", "22 × 1 3/8", "Section at 9 ft", "Checked by"):
        assert words in texts[0]
    assert all(f"page {n} of {len(texts)}" in text and "Haunched girder G2" in text for n, text in enumerate(texts, 1))
    assert len(texts) <= 15
    whole = "".join(texts).replace(" ", "")
    cites = {
        each["cite"].removeprefix("Haunch, ")
        for check in result.to_dict()["checks"]
        for each in check["steps"] + check["limits"]
        if each.get("rule") != "input"
    }
    assert [cite for cite in cites if cite.replace(" ", "") not in whole] == []
    parts = [entry.title for entry in reader.outline[1] if not isinstance(entry, list)]
    assert parts == ["1 Summary", "2 Comparison and plots", "3 Calculation", "4 Record"]
    assert round(float(reader.pages[0].mediabox.width)) == 595
    assert any(page.get("/Annots") for page in reader.pages)


@pytest.mark.parametrize("name", ["hostile", "hybrid-girder-si"])
def test_nothing_in_the_pdf_overflows_the_page(pages, name):
    import weasyprint

    for page in weasyprint.HTML(string=pages[1][name]._html(for_print=True)).render().pages:
        box = page._page_box
        edge = box.content_box_x() + box.width
        text = (each for each in box.children[0].descendants() if hasattr(each, "text") and each.text.strip())
        assert [each.text for each in text if each.position_x + each.width > edge + 2] == []
