"""What the tests of pages share."""

import unittest

from selenium.common.exceptions import TimeoutException

from browser import SITE, Browser, differing_pixels, drawn_pixels, native_picture

TEXT_LEVELS = 10  # the edges of letters differ by this much between versions of Dear ImGui and drivers


class PageCase(unittest.TestCase):
    flags = ()

    @classmethod
    def setUpClass(cls):
        assert (SITE / "index.html").exists(), "run `./run web --build-only` first"
        cls.browser = Browser(*cls.flags)
        cls.addClassCleanup(cls.browser.close)

    def open(self, page, query="", **how):
        if not (SITE / f"{page}.html").exists():
            self.skipTest(f"{page} is not built")
        self.page = page
        self.browser.open(page, query, **how)
        return self.browser

    def file(self, name, text):
        (self.browser.folder / name).write_text(text)
        return self.browser.folder / name

    def use_screen(self, width, height, density, touch=True):
        self.browser.command("Emulation.setDeviceMetricsOverride", width=width, height=height,
                             deviceScaleFactor=density, mobile=touch)
        self.browser.command("Emulation.setTouchEmulationEnabled", enabled=touch, maxTouchPoints=5)
        self.addCleanup(self.browser.command, "Emulation.clearDeviceMetricsOverride")
        self.addCleanup(self.browser.command, "Emulation.setTouchEmulationEnabled", enabled=False)

    def before_each_page(self, source):
        added = self.browser.command("Page.addScriptToEvaluateOnNewDocument", source=source)
        self.addCleanup(self.browser.command, "Page.removeScriptToEvaluateOnNewDocument", **added)

    def converse(self, *lines):
        """Types the lines at a console, and returns all that the program has written to its output."""
        for line in lines:
            self.browser.find("#line").send_keys(line + "\n")
            self.browser.wait_until_drawn()
        return self.browser.run("return [...document.querySelectorAll('#console .output')]"
                                ".map(run => run.textContent).join('')")

    def assert_shows(self, *arguments, share=0.01, levels=2):
        """
        The page comes to show what the native program draws with these arguments, but for a share of the window.
        A few lines cover less than that share, so the allowance is also at most a quarter of what is drawn.
        """
        expected = native_picture(self.page, *arguments)
        allowed = min(share * expected.width * expected.height, drawn_pixels(expected) / 4)
        differing = lambda: differing_pixels(expected, self.browser.picture(), levels)
        try:
            self.browser.wait(lambda: differing() <= allowed)
        except TimeoutException:
            self.fail(f"{differing()} pixels differ from {self.page} {arguments}; {allowed:.0f} may. "
                      + self.browser.text("#failure"))

    def assert_shows_closely(self, *arguments):
        """For a few lines, which cover less than 1% of the picture."""
        self.assert_shows(*arguments, share=0.0002)
