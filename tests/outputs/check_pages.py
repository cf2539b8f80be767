"""Opens the HTML pages of every model in headless Chromium, in both languages.

Usage: check_pages.py FLATSLAB [FOLDER]. With a folder, the pages and their PDFs are kept there.
"""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import Browser, Page, sync_playwright

ROOT = Path(__file__).resolve().parents[2]
HOSTILE = "<script>alert(1)</script>"
LARGEST_BYTES = 5_000_000
# A4 less the margins of the style sheet, in CSS pixels.
PRINTED_WIDTH = round((210 - 18 - 14) / 25.4 * 96)
# Three pages, less what page breaks may waste.
OPENING_HEIGHT = 2.6 * (297 - 15 - 16) / 25.4 * 96
QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking"]

FLAWS = """() => {
  const flaws = [];
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const overlap = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 2;
  for (const link of all("a")) {
    const target = link.getAttribute("href");
    if (!document.getElementById(target.slice(1))) flaws.push(`dead link ${target}`);
  }
  // Sheets have oblique texts, which check_drawings.py measures exactly.
  for (const svg of all("figure svg")) {
    const frame = svg.getBoundingClientRect();
    const texts = all("text", svg).map((text) => [text.textContent, text.getBoundingClientRect()]);
    texts.forEach(([text, box], index) => {
      if (box.left < frame.left - 1 || box.right > frame.right + 1) flaws.push(`cut label ${text}`);
      for (const [other, next] of texts.slice(index + 1))
        if (overlap(box, next)) flaws.push(`labels overlap: ${text}, ${other}`);
    });
  }
  for (const box of all(".scroll, td, th"))
    if (box.scrollWidth > box.clientWidth + 1) flaws.push(`cut table: ${box.innerText.slice(0, 60)}`);
  if (all("script").length) flaws.push("a script");
  if (/\\bNaN\\b/.test(document.body.innerHTML)) flaws.push("a NaN");
  return flaws;
}"""


def runs() -> dict[str, list[str]]:
    """The arguments that make each page, by a name for it."""
    floors = [path for path in sorted(ROOT.glob("models/*.yaml")) if "\nslab:" in path.read_text()]
    found = {path.stem: ["analyze", str(path)] for path in floors}
    for path in sorted(ROOT.glob("models/connections/*.yaml")):
        found[f"punch-{path.stem}"] = ["punch", str(path)]
    sample = "tests/samples/format-1.yaml"
    hostile = [f"--set={key}={HOSTILE}" for key in ("name", "columns.L1.name", "probes.A.name")]
    found["hostile"] = ["analyze", sample, *hostile]
    found["linear"] = ["analyze", "models/office.yaml", "--linear"]
    found["frames"] = ["analyze", "models/office.yaml", "--method=frames"]
    found["compare"] = ["compare", "models/comparison/floor.yaml", "models/comparison/opensees.csv"]
    found["score"] = ["score"]
    found["study"] = ["study", "models/office.yaml", "--vary=slab.thickness=24cm,26cm"]
    found["optimize"] = [
        "optimize",
        "models/office.yaml",
        "--set=optimize={thickness: [0.24, 0.26]}",
    ]
    return found


def click_a_column(page: Page) -> list[str]:
    disc = page.locator("#verdict svg a[href^='#column']").last
    if not disc.count():
        return []
    target = disc.get_attribute("href") or ""
    disc.click()
    box = page.locator(target).bounding_box()
    return [] if box and abs(box["y"]) < 50 else [f"clicking did not lead to {target}"]


def inspect(browser: Browser, path: Path, keep_pdf: bool) -> list[str]:
    flaws = ["over 5 MB"] if path.stat().st_size > LARGEST_BYTES else []
    page = browser.new_page(viewport={"width": 1100, "height": 900})
    own = (path.as_uri(), "data:")
    page.on("console", lambda message: flaws.append(f"console: {message.text}"))
    page.on("pageerror", lambda error: flaws.append(f"error: {error}"))
    page.on("request", lambda r: None if r.url.startswith(own) else flaws.append(f"fetch {r.url}"))
    page.goto(path.as_uri())
    flaws += page.evaluate(FLAWS) + click_a_column(page)
    if "hostile" in path.parent.name and page.inner_text("h1") != HOSTILE:
        flaws.append("the name is not shown as it was typed")
    page.emulate_media(media="print")
    page.set_viewport_size({"width": PRINTED_WIDTH, "height": 1000})
    flaws += [f"in print, {flaw}" for flaw in page.evaluate(FLAWS)]
    opening = page.locator("#verdict")
    box = opening.bounding_box() if opening.count() and path.name == "report.html" else None
    if box and page.locator("#results").count() and box["height"] > OPENING_HEIGHT:
        flaws.append("the opening is over three pages")
    if keep_pdf:
        page.pdf(path=path.with_suffix(".pdf"), prefer_css_page_size=True)
    page.close()
    return flaws


def check(flatslab: Path, browser: Browser, folder: Path, keep_pdf: bool) -> int:
    failures = 0
    for name, arguments in runs().items():
        for language in ("en", "pt"):
            out = folder / f"{name}-{language}"
            command = [str(flatslab), *arguments, "--lang", language, "--out", str(out)]
            run = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
            pages = sorted(out.glob("*.html"))
            flaws = [flaw for page in pages for flaw in inspect(browser, page, keep_pdf)]
            if run.returncode > 1 or not pages:
                flaws.append(f"status {run.returncode}: {run.stderr}")
            print(f"{out.name}: {'; '.join(sorted(set(flaws))) or 'ok'}", flush=True)
            failures += bool(flaws)
    return failures


def main() -> int:
    flatslab, *kept = (Path(argument).resolve() for argument in sys.argv[1:])
    with sync_playwright() as driver, tempfile.TemporaryDirectory() as scratch:
        browser = driver.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)
        return min(1, check(flatslab, browser, kept[0] if kept else Path(scratch), bool(kept)))


if __name__ == "__main__":
    sys.exit(main())
