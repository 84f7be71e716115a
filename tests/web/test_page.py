"""What stands around the picture: the address, the buttons, the questions and the files."""

import json
import urllib.parse

from selenium.webdriver import Keys

from browser import ROOT, SITE, differing_pixels, files_fetched_by, native, native_picture
from page_case import TEXT_LEVELS, PageCase

MARKUP = "<img src=x id=injected>"


class Address(PageCase):
    def test_options_and_bare(self):
        browser = self.open("lab03_lines", "size=400x300&do=key+g&bare")
        self.assert_shows("--size", "400x300", "--do", "key g", levels=TEXT_LEVELS)
        self.assertEqual(browser.find("#picture").rect, {"x": 0, "y": 0, "width": 400, "height": 300})
        self.assertEqual(browser.find("body").text, "")

    def test_a_copied_link_brings_the_state_back(self):
        browser = self.open("lab03_lines", "size=500x400&do=click+20+20;click+400+90")
        browser.click(50, 350)
        browser.click(451, 200)
        browser.type("k")
        browser.button("Copy link").click()
        link = browser.wait(lambda: browser.find("#link").get_attribute("value"))
        self.open("lab03_lines", urllib.parse.urlsplit(link).query)
        self.assert_shows_closely("--size", "500x400", "--do",
                                  "click 20 20; click 400 90; click 50 350; click 451 200; key k")

    def test_a_link_skips_the_time_that_has_passed(self):
        events = "hold a 0.3; wait 600; key 1"
        self.open("lab10_raytrace", urllib.parse.urlencode({"replay": "press a;wait 0.3;release a;wait 600;key 1"}))
        self.assert_shows("--do", events)

    def test_text_stays_text(self):
        for name in ("do", "question", "arg", "size"):
            browser = self.open("lab03_lines", urllib.parse.urlencode({name: "a" + MARKUP}))
            self.assertIn("<img", browser.text("#failure"))
            self.assertIsNone(browser.run("return document.getElementById('injected')"))

    def test_a_link_starts_no_download(self):
        browser = self.open("lab03_lines", "do=key+f12;shot+a.png;" + "wait+0.01;key+f12;" * 20 + "key+k")
        while "control on" not in browser.text("#modes"):
            browser.click(10, 10)
        browser.type(Keys.F12)
        browser.downloaded("lab03_lines-22.png")
        self.assertEqual(list(browser.downloads.iterdir()), [])

    def test_an_endless_picture_gives_way_to_a_key(self):
        browser = self.open("lab10_raytrace", "arg=kaleidoscope.txt&samples=256&size=2000x2000&engine=reference",
                            waits=False)
        browser.wait(lambda: "reference" in browser.text("#modes"))
        browser.type("e")
        browser.wait(lambda: "fast" in browser.text("#modes"))
        self.assertEqual(browser.find("#picture").get_attribute("aria-busy"), "true")

    def test_too_large_a_picture_is_refused(self):
        browser = self.open("lab03_lines", "size=16000x16000")
        self.assertIn("at most 4096x4096", browser.text("#failure"))


class Controls(PageCase):
    def test_keys_and_questions_are_the_native_ones(self):
        browser = self.open("lab03_lines")
        helps = browser.run("return [...document.querySelectorAll('#keys dd')].map(row => row.textContent)")
        self.assertGreater(len(helps), 5)
        for each in helps:
            self.assertIn(each, native("lab03_lines", "--help"))
        answer = " ".join(native("lab03_lines", "--answer", "1a").split())
        paragraphs = browser.run("return [...document.querySelectorAll('#question-1a p')].map(p => p.textContent)")
        self.assertGreater(len(paragraphs), 2)
        for each in paragraphs:
            self.assertIn(" ".join(each.split()), answer)

    def test_a_range_of_keys_has_a_button_for_each(self):
        browser = self.open("lab09_studio", "size=320x180")
        browser.button("6").click()
        self.assertTrue(browser.wait(lambda: "averaged normals" in browser.text("#modes")))

    def test_a_question_has_a_button(self):
        browser = self.open("lab03_lines")
        browser.find("#question-1b summary").click()
        browser.button("Show demonstration 1b").click()
        self.assert_shows("--question", "1b", "--do", "key f2", levels=TEXT_LEVELS)
        self.assertTrue(browser.driver.current_url.endswith("?question=1b"))

    def test_the_keyboard_alone_draws_and_moves_on(self):
        browser = self.open("lab03_lines")
        browser.find("nav a:last-child").send_keys(Keys.TAB)
        browser.type(Keys.ENTER, Keys.ENTER, *[Keys.LEFT] * 25, *[Keys.UP] * 7, Keys.ENTER, Keys.TAB, Keys.TAB)
        self.assertEqual(browser.driver.switch_to.active_element, browser.find("#keys button"))
        browser.button("k").send_keys(Keys.ENTER)
        self.assert_shows_closely("--do", "click 320 240; click 70 170; key k")

    def test_fingers_on_a_phone(self):
        self.browser.command("Emulation.setDeviceMetricsOverride", width=352, height=2000, deviceScaleFactor=1,
                             mobile=True)
        self.addCleanup(self.browser.command, "Emulation.clearDeviceMetricsOverride")
        browser = self.open("lab03_lines")
        self.assertEqual(browser.run("return document.documentElement.scrollWidth"), 352)
        browser.tap(browser.place(40, 60))
        browser.tap(browser.place(600, 400))
        box = browser.button("k").rect
        browser.tap({"x": box["x"] + 9, "y": box["y"] + 9})
        self.assert_shows_closely("--do", "click 40 60; click 600 400; key k")

    def test_a_screenshot_is_a_download(self):
        browser = self.open("lab10_raytrace")
        browser.button("f12").click()
        saved = browser.downloaded_picture("lab10_raytrace.png")
        self.assertEqual(differing_pixels(saved, native_picture("lab10_raytrace")), 0)

    def test_pages_are_small_and_ask_only_their_own_folder(self):
        for page in sorted(SITE.glob("lab*.html")):
            if (SITE / f"data/questions/{page.stem}.md").exists():
                sizes = files_fetched_by(page.stem, "question=2")
                self.assertIn(f"/labs/programs/{page.stem}.wasm", sizes)
                self.assertEqual([path for path in sizes if not path.startswith("/labs/")], [])
                self.assertLess(sum(sizes.values()), 3e6, page.stem)


class Files(PageCase):
    def test_dropped_files_open(self):
        for page, shipped, subcommand in [("lab07_culling", "teddy.obj", []),
                                          ("lab10_raytrace", "scenes/glass.txt", []),
                                          ("lab11_fractals", "ifs/dragon.txt", ["ifs"]),
                                          ("lab11_fractals", "lsystems/hilbert.txt", ["lsystem"])]:
            with self.subTest(shipped):
                file = self.file("moja č." + shipped[-3:], (ROOT / "models" / shipped).read_text())
                self.open(page).drop(file)
                self.browser.wait(lambda: "moja" in self.browser.driver.current_url)
                self.assert_shows(*subcommand, file)

    def test_a_model_comes_with_its_materials_and_textures(self):
        browser = self.open("lab09_studio", "size=320x180")
        browser.drop(*(ROOT / "models/tank").iterdir())
        browser.wait(lambda: "tank.obj" in browser.driver.current_url)
        browser.wait_until_drawn()
        browser.type("q")
        self.assert_shows("tank/tank.obj", "--size", "320x180", "--do", "key q", share=0.01, levels=24)

    def test_a_scene_is_traced_as_it_is_typed(self):
        browser = self.open("lab10_raytrace")
        text = (ROOT / "models/scenes/manual.txt").read_text()
        browser.find("#text").send_keys(f"o s 0 0 {MARKUP}")
        browser.wait(lambda: "<img" in browser.text("#fault") or "expected" in browser.text("#fault"))
        self.assertRegex(browser.text("#fault"), f"^Line {text.count(chr(10)) + 1}: ")
        self.assertIsNone(browser.run("return document.getElementById('injected')"))

        rest = "0 3  1 0 0  1 0 0  0 0 0  1 0"
        browser.find("#text").send_keys(Keys.BACKSPACE * len(MARKUP) + rest)
        edited = self.file("edited.txt", f"{text}o s 0 0 {rest}")
        self.assert_shows(edited)
        self.assertEqual(browser.text("#fault"), "")

        browser.button("Copy link").click()
        browser.driver.get(browser.wait(lambda: browser.find("#link").get_attribute("value")))
        browser.driver.refresh()
        self.assert_shows(edited)

    def test_the_studios_state_opens_in_the_native_studio(self):
        browser = self.open("lab09_studio", "arg=teddy.obj&size=640x360&do=key+5;key+q")
        browser.button("f5").click()
        browser.wait(lambda: list(browser.downloads.glob("*.json")))
        state = browser.downloaded(next(browser.downloads.glob("*.json")).name)
        self.assertEqual(json.loads(state.read_text())["version"], 1)
        self.assert_shows("--scene", state, "--size", "640x360", share=0.03, levels=24)


class WithoutJspi(PageCase):
    def test_pictures_are_painted_at_one_go(self):
        self.browser.server.before_worker = "delete WebAssembly.Suspending; delete WebAssembly.promising;"
        for page, key in [("lab10_raytrace", "2"), ("lab11_fractals", "c")]:
            with self.subTest(page):
                self.open(page).type(key)
                self.assert_shows("--do", f"key {key}")


class WithoutWebGl(PageCase):
    flags = ("--disable-gpu", "--disable-software-rasterizer", "--disable-3d-apis")

    def test_it_says_so_and_still_has_the_answers(self):
        browser = self.open("lab03_lines")
        self.assertIn("needs WebGL 2", browser.find("#failure").text)
        self.assertIn("Bresenham", browser.text("#questions"))
