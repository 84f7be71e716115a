"""The pages on a phone, with real touches."""

from selenium.webdriver import Keys

from browser import SITE, differing_pixels, native_picture
from page_case import PageCase

UPRIGHT, SIDEWAYS = (390, 720), (800, 360)


def windows():
    return [page.stem for page in sorted(SITE.glob("lab*.html")) if page.stem not in ("lab01_math", "lab05_objtest")]


class Phone(PageCase):
    def setUp(self):
        """In a tab of its own: after a pinch, Chromium gives a tab's later pages no made-up touches."""
        driver = self.browser.driver
        self.addCleanup(driver.switch_to.window, driver.current_window_handle)
        driver.switch_to.new_window("tab")
        self.addCleanup(driver.close)
        self.use_screen(*UPRIGHT, 3)

    def events(self):
        """What the program has been given, but for the pointer's moves."""
        return [event for event in self.browser.recorded() if not event.startswith(("move", "wait"))]

    def assert_events(self, *expected):
        self.browser.wait(lambda: self.events()[-1:] == [expected[-1]])
        self.assertEqual(self.events(), list(expected))

    def test_the_picture_and_its_keys_fit_on_one_screen(self):
        for page in windows():
            for width, height in (UPRIGHT, SIDEWAYS):
                with self.subTest(page=page, width=width):
                    self.use_screen(width, height, 1)
                    browser = self.open(page)
                    self.assertEqual(browser.run("return document.documentElement.scrollWidth"), width)
                    outside = browser.run("""return [...document.querySelectorAll('#picture, #keys button')]
                        .filter(part => part.getBoundingClientRect().bottom > innerHeight)
                        .map(part => part.outerHTML)""")
                    self.assertEqual(outside, [])
                    self.assertEqual(browser.run("return document.querySelectorAll('#keys dt:empty').length"), 0)

    def test_text_is_readable_and_pixels_are_sharp(self):
        browser = self.open("lab03_lines", "question=1b")
        browser.wait(lambda: browser.text("#notes"))
        sizes = browser.run("return [...document.querySelectorAll('#notes pre, #labels span')]"
                            ".map(text => parseFloat(getComputedStyle(text).fontSize))")
        self.assertGreaterEqual(min(sizes), 11)
        self.assertEqual(browser.picture().size, (640, 480))
        self.assertEqual(browser.find("#picture").value_of_css_property("image-rendering"), "pixelated")

    def test_the_screens_own_resolution(self):
        self.use_screen(1500, 1000, 2, touch=False)
        for page, query, arguments in [("lab10_raytrace", "", []), ("lab08_bezier", "question=1", ["--question", "1"]),
                                       ("lab09_shading", "question=1", ["--question", "1"]),
                                       ("lab09_studio", "size=480x270&do=key+7;key+b",
                                        ["--size", "480x270", "--do", "key 7; key b"])]:
            with self.subTest(page):
                browser = self.open(page, query)
                expected = native_picture(page, *arguments, *(["--do", "key f2"] if "question" in query else []))
                browser.wait(lambda: browser.picture().width == 2 * expected.width)
                browser.wait_until_drawn()
                coarse = [picture.resize((expected.width // 8, expected.height // 8), reducing_gap=1)
                          for picture in (browser.picture(), expected)]
                self.assertEqual(differing_pixels(*coarse, levels=40), 0)

    def test_a_screenshot_is_the_native_one(self):
        browser = self.open("lab10_raytrace")
        browser.wait(lambda: browser.picture().width > 1000)
        browser.tap(browser.middle_of("f12"))
        self.assertEqual(differing_pixels(browser.downloaded_picture("lab10_raytrace.png"),
                                          native_picture("lab10_raytrace")), 0)

    def test_a_pinch_adds_no_point(self):
        browser = self.open("lab03_lines")
        browser.touch(browser.way((300, 240), (310, 240)), browser.way((500, 240), (490, 240)))
        browser.tap(browser.place(40, 60))
        self.assert_events("click 40 60")

    def test_a_pinch_zooms_and_a_finger_drags(self):
        browser = self.open("lab10_raytrace")
        browser.touch(browser.way((270, 240), (245, 240)), browser.way((370, 240), (395, 240)))
        browser.touch(browser.way((100, 100), (200, 150)))
        browser.wait(lambda: "up 200 150" in self.events())
        self.assertRegex(";".join(self.events()), r"^(wheel 3\d\d 240 up;){2}down 100 100;up 200 150$")

    def test_a_scroll_that_starts_on_a_key_does_not_press_it(self):
        for page, name in [("lab03_lines", "k"), ("lab08_bezier", "esc")]:
            with self.subTest(page):
                browser = self.open(page)
                browser.tap(browser.place(40, 60))
                start = browser.middle_of(name)
                browser.touch([{"x": start["x"], "y": start["y"] - step} for step in range(0, 200, 20)])
                browser.wait(lambda: browser.run("return scrollY") > 0)
                browser.type(Keys.F1)
                self.assert_events("click 40 60", "key f1")

    def test_a_finger_can_be_the_right_button(self):
        browser = self.open("lab08_bezier", "do=click+100+100;click+300+100")
        browser.tap(browser.middle_of("right drag"))
        browser.wait(lambda: browser.button("right drag").get_attribute("aria-pressed") == "true")
        browser.touch(browser.way((300, 100), (400, 300)))
        self.assert_events("click 100 100", "click 300 100", "down 300 100 right", "up 400 300 right")
