"""Drives the workbench in headless Chromium, for its checks and for the manual's figures."""

import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from playwright.sync_api import Browser, Locator, Page, expect, sync_playwright

QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking"]
PATIENCE_MS = 60_000


@contextmanager
def chromium() -> Iterator[Browser]:
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)


@dataclass
class Workbench:
    page: Page
    model: Path

    def press(self, label: str) -> None:
        self.page.get_by_role("button", name=label, exact=True).first.click()

    def verdict(self, text: str) -> None:
        expect(self.page.locator("#verdict")).to_contain_text(text)

    def settle(self) -> None:
        """Waits until the results are those of the text."""
        expect(self.page.locator("#downloads a[href]").first).to_be_attached()

    def text(self) -> str:
        return str(self.page.evaluate("import('./session.js').then(({state}) => state.text)"))

    def holds(self, part: str) -> None:
        """Waits until the model's text holds this, and has been designed."""
        for _ in range(PATIENCE_MS // 50):
            if part in self.text():
                return self.settle()
            self.page.wait_for_timeout(50)
            assert not self.page.locator("#notice").is_visible(), self.page.inner_text("#notice")
        raise AssertionError(f"no `{part}` in: {self.text()}")

    def pixel(self, x: float, y: float) -> tuple[float, float]:
        """Where a point of the floor is in the window."""
        script = """async (point) => {
          const [x, y] = (await import('./view.js')).toScreen(point);
          const {left, top} = document.getElementById('plan').getBoundingClientRect();
          return [left + x, top + y];
        }"""
        across, down = self.page.evaluate(script, [x, y])
        return across, down

    def click(self, x: float, y: float) -> None:
        self.page.mouse.click(*self.pixel(x, y))

    def drag(self, start: tuple[float, float], end: tuple[float, float]) -> None:
        self.page.mouse.move(*self.pixel(*start))
        self.page.mouse.down()
        self.page.mouse.move(*self.pixel(*end), steps=4)
        self.page.mouse.up()

    def field(self, key: str) -> Locator:
        return self.page.locator(f'[data-focus="{key}"]:visible')

    def type(self, key: str, value: str) -> None:
        self.field(key).fill(value)
        self.field(key).press("Enter")


@contextmanager
def serving(flatslab: Path, model: Path, browser: Browser) -> Iterator[Workbench]:
    """Fails if the page has an error, or asks for anything but its own server."""
    command: list[str | Path] = [flatslab, "serve", model, "--port=0", "--no-open"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        try:
            assert server.stdout
            address = server.stdout.readline().decode().strip()
            page = browser.new_page(viewport={"width": 1366, "height": 800}, locale="en-GB")
            faults: list[str] = []
            page.on("pageerror", lambda error: faults.append(str(error)))
            page.on("dialog", lambda dialog: faults.append(dialog.message))
            page.on("request", lambda r: None if r.url.startswith(address) else faults.append(r.url))
            page.goto(address)
            yield Workbench(page, model)
            page.close()
            assert not faults, faults
        finally:
            server.terminate()
