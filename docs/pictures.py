"""Make docs/pictures: screenshots of a real server, and the samples that exports.md orders."""

import shlex
import subprocess
import sys
from io import BytesIO
from pathlib import Path

from PIL import Image
from playwright.sync_api import Browser, Page, sync_playwright

from tests.support import chromium
from tests.support.manual import DOCS, commands
from tests.support.pages import PHONE, PROJECTOR, last_step, opened, step_of
from tests.support.server import Server

PICTURES = DOCS / "pictures"
MERGE = "/huffman?input=effervescence&preset=louridas&detail=overview&step=112"
CORNER_CASE = "/lzw?input=abababab&letters=ab&max_bits=4&mode=both&step=34"
ON_A_PHONE = (MERGE, "/lzw?mode=decode&step=13", "/lz77?detail=overview&step=53")

WALK = "/huffman?detail=overview"
ANIMATED, MOMENTS, DWELL = (960, 540), 6, 1100
FREEZE = """(share) => {
  const all = document.getAnimations();
  const end = Math.max(0, ...all.map((each) => each.effect.getComputedTiming().endTime));
  for (const each of all) share < 1 ? (each.currentTime = share * end) : each.finish();
}"""


def samples() -> None:
    for command in commands(DOCS / "exports.md"):
        words = shlex.split(command)
        if Path(words[-1]).parent.name == PICTURES.name:
            subprocess.run([sys.executable, "-m", *words], cwd=DOCS, check=True)


def save(page: Page, name: str) -> None:
    page.wait_for_load_state("networkidle")
    page.screenshot(path=PICTURES / f"{name}.png")


def screenshots(browser: Browser, server: Server) -> None:
    viewport = {"width": PROJECTOR[0], "height": PROJECTOR[1]}
    page = browser.new_page(base_url=server.url, viewport=viewport, reduced_motion="reduce")
    save(opened(page, CORNER_CASE), "both")

    opened(page, "/lz77?input=abracadabra&step=29")
    page.click("[aria-controls=practice]")
    page.click("#practise")
    page.wait_for_selector("#quiz:not([hidden])")
    save(page, "practice")


def animation(browser: Browser, server: Server) -> None:
    """The overview of a walk, with each press's motion caught at even moments."""
    viewport = {"width": PROJECTOR[0], "height": PROJECTOR[1]}
    page = opened(browser.new_page(base_url=server.url, viewport=viewport), WALK)
    page.wait_for_load_state("networkidle")
    motion = page.context.new_cdp_session(page)
    motion.send("Animation.setPlaybackRate", {"playbackRate": 0})
    frames, durations = [_still(page)], [DWELL]
    while (step := step_of(page)) < last_step(page):
        page.keyboard.press("ArrowRight")
        page.wait_for_selector(f'body:not([data-step="{step}"])')
        for moment in range(1, MOMENTS + 1):
            page.evaluate(FREEZE, moment / MOMENTS)
            frames.append(_still(page))
            durations.append(DWELL if moment == MOMENTS else 90)
    durations[-1] = 3 * DWELL
    # One palette for all lets each frame hold only what has changed.
    palette = frames[3 * MOMENTS].quantize(128, Image.Quantize.FASTOCTREE)
    first, *rest = (each.quantize(palette=palette, dither=Image.Dither.NONE) for each in frames)
    first.save(PICTURES / "walk.gif", save_all=True, append_images=rest, duration=durations, loop=0)


def _still(page: Page) -> Image.Image:
    picture = Image.open(BytesIO(page.screenshot())).convert("RGB")
    return picture.resize(ANIMATED, Image.Resampling.LANCZOS)


def phones(browser: Browser, server: Server) -> None:
    (width, height), gap = PHONE, 16
    viewport = {"width": width, "height": height}
    page = browser.new_page(base_url=server.url, viewport=viewport, reduced_motion="reduce")
    strip = Image.new("RGB", (len(ON_A_PHONE) * (width + gap) + gap, height + 2 * gap), "#1c2230")
    for index, address in enumerate(ON_A_PHONE):
        opened(page, address).wait_for_load_state("networkidle")
        strip.paste(Image.open(BytesIO(page.screenshot())), (gap + index * (width + gap), gap))
    strip.save(PICTURES / "phone.png")


if __name__ == "__main__":
    PICTURES.mkdir(exist_ok=True)
    samples()
    with Server() as server, sync_playwright() as playwright:
        browser = chromium.launch(playwright)
        screenshots(browser, server)
        animation(browser, server)
        phones(browser, server)
