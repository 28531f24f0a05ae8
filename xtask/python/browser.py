"""browser.py GEAR [FOLDER]: drives the live page in Chromium. With a folder, saves a screenshot of every kind there."""

import shutil
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Browser, Page, expect, sync_playwright

QUIET = ["--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update"]
# The time from a keystroke until the sheet has changed and the picture is due.
LATENCY = """value => new Promise(done => {
    const [field, start] = [document.getElementById("input-teeth"), performance.now()];
    const observer = new MutationObserver(() => { observer.disconnect(); done(performance.now() - start); });
    observer.observe(document.getElementById("sheet-text"), {childList: true});
    field.value = value;
    field.dispatchEvent(new Event("input", {bubbles: true}));
})"""


@contextmanager
def serving(gear: str) -> Iterator[str]:
    """Runs the server on a free port, and yields its address."""
    with subprocess.Popen([gear, "serve", "--port", "0", "--no-open"], stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout is not None
            yield server.stdout.readline().strip()
        finally:
            server.kill()


@contextmanager
def opened(browser: Browser, address: str, size: tuple[int, int] = (1280, 760)) -> Iterator[Page]:
    """The page with its first gears shown and standing still. A script error fails the check."""
    page, errors = browser.new_page(viewport={"width": size[0], "height": size[1]}, reduced_motion="reduce"), []
    page.on("pageerror", lambda error: errors.append(str(error)))
    page.goto(address)
    expect(page.locator("#command")).to_contain_text("gear ")
    yield page
    assert not errors, errors
    page.close()


def picture(page: Page) -> str:
    page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
    return str(page.evaluate("document.getElementById('canvas').toDataURL()"))


def a_change_shows_and_a_refusal_keeps_the_gears(page: Page, _: str) -> None:
    before = picture(page)
    page.get_by_label("Teeth", exact=True).fill("17 31")
    expect(page.locator("#sheet-text")).to_contain_text("66.000")
    good = picture(page)
    assert good != before and len(good) > 20_000
    page.get_by_label("Bore", exact=True).fill("80")
    expect(page.locator("#input-bore-error")).to_contain_text("roots are at 29 mm")
    assert picture(page) == good
    page.locator("#canvas").press("ArrowLeft")
    assert picture(page) != good


def the_download_equals_the_commands_file(page: Page, gear: str) -> None:
    page.get_by_label("Kind").select_option("bevel")
    page.get_by_label("Module", exact=True).fill("2,5")
    page.get_by_label("Face width").fill("15")
    expect(page.locator("#command")).to_contain_text("-m 2.5 -z 16 48 -b 15")
    with page.expect_download() as download, tempfile.TemporaryDirectory() as folder:
        page.get_by_role("button", name="Download").click()
        made = Path(folder, "made.step")
        subprocess.run([gear, *page.inner_text("#command").split()[1:], "-o", made], check=True, capture_output=True)
        assert download.value.path().read_bytes() == made.read_bytes()


def the_address_and_a_saved_file_restore_the_design(page: Page, _: str) -> None:
    page.get_by_text("Output", exact=True).click()
    page.get_by_label("Title").fill("<img src=x onerror=alert(1)>")
    expect(page.locator("#command")).to_contain_text("<img src=x")
    command = page.inner_text("#command")
    page.reload()
    expect(page.locator("#command")).to_have_text(command)
    with page.expect_download() as download:
        page.get_by_role("button", name="Save design").click()
    page.get_by_label("Kind").select_option("worm")
    expect(page.locator("#command")).to_contain_text("gear worm")
    page.set_input_files("#file", download.value.path())
    expect(page.locator("#command")).to_contain_text("gear spur -m 2 -z 20 40")
    expect(page.get_by_label("Title")).to_have_value("<img src=x onerror=alert(1)>")


def a_slow_answer_does_not_replace_a_newer_one(page: Page, _: str) -> None:
    page.get_by_label("Teeth", exact=True).fill("2000 2000")
    page.get_by_label("Teeth", exact=True).fill("21 22")
    expect(page.locator("#command")).to_contain_text("-z 21 22")
    page.wait_for_timeout(800)
    expect(page.locator("#command")).to_contain_text("-z 21 22")


def the_tabs_work_with_the_keyboard(page: Page, _: str) -> None:
    page.get_by_role("tab", name="3D").press("ArrowLeft")
    expect(page.locator("#drawing-image")).to_have_js_property("naturalWidth", 1587)


def main() -> None:
    gear = sys.argv[1]
    checks = [
        a_change_shows_and_a_refusal_keeps_the_gears,
        the_download_equals_the_commands_file,
        the_address_and_a_saved_file_restore_the_design,
        a_slow_answer_does_not_replace_a_newer_one,
        the_tabs_work_with_the_keyboard,
    ]
    chromium = shutil.which("chromium") or shutil.which("chromium-browser") or sys.exit("chromium is not on PATH")
    expect.set_options(timeout=20_000)
    with serving(gear) as address, sync_playwright() as playwright:
        # Without WebGL the page paints the picture itself.
        for flags, chosen in ((["--disable-3d-apis"], checks[:1]), ([], checks)):
            browser = playwright.chromium.launch(executable_path=chromium, args=QUIET + flags)
            for check in chosen:
                with opened(browser, address) as page:
                    check(page, gear)
                print("ok", check.__name__.replace("_", " "), *flags)
        with opened(browser, address, (390, 800)) as page:
            assert page.evaluate("document.documentElement.scrollWidth") <= 390, "a narrow window scrolls sideways"
        for kind in ("spur", "bevel"):
            with opened(browser, f"{address}#kind={kind}") as page:
                times = [page.evaluate(LATENCY, f"{17 + step} 48") for step in range(9)]
                print(f"a change of a {kind} pair shows in {statistics.median(times):.0f} ms")
        for folder in sys.argv[2:]:
            with opened(browser, address) as page:
                for kind in page.locator("#kind option").all_inner_texts():
                    page.get_by_label("Kind").select_option(label=kind)
                    expect(page.locator("#command")).to_contain_text(f"gear {kind.lower()}")
                    picture(page)
                    page.screenshot(path=Path(folder, f"{kind.lower()}.png"))


if __name__ == "__main__":
    main()
