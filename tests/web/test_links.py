"""Whoever opens a link sees what its sender saw."""

from selenium.webdriver import Keys

from browser import ROOT, differing_pixels
from page_case import TEXT_LEVELS, PageCase


class Links(PageCase):
    def follow(self, link):
        """As somebody else."""
        self.browser.visit(link)
        self.browser.wait_until_drawn()

    def assert_link_shows_the_same(self):
        browser = self.browser
        link = browser.copied_link()
        browser.wait_until_drawn()
        sent, text = browser.picture(), browser.value("#text")
        self.follow(link)
        browser.wait(lambda: differing_pixels(sent, browser.picture(), 0) == 0)
        self.assertEqual(browser.value("#text"), text)

    def test_edits_between_drags(self):
        for edit in ["o s 4 0 0 1.5  1 0 0  1 0 0  0 0 0  1 0", "eye"]:
            with self.subTest(edit):
                browser = self.open("lab10_raytrace")
                browser.drag((320, 240), (380, 200), (420, 300), (250, 260))
                browser.wait(lambda: any("up" in record["address"] for record in browser.records()))
                browser.wait_until_drawn()
                dragged = browser.picture()
                if edit == "eye":
                    browser.run("const area = document.getElementById('text'), at = area.value.search(/^e /m);"
                                "area.focus(); area.setSelectionRange(at, area.value.indexOf('\\n', at));")
                    browser.type("e 12 1 1")
                else:
                    browser.find("#text").send_keys(edit)
                browser.wait(lambda: differing_pixels(dragged, browser.picture()) > 0 and not browser.text("#fault"))
                browser.drag((300, 200), (330, 220))
                browser.wait(lambda: any("up+330" in record["address"] for record in browser.records()))
                self.assert_link_shows_the_same()

    def test_a_link_names_the_mesh_that_it_lacks(self):
        mesh = self.file("teddy.obj", (ROOT / "models/cube.obj").read_text())
        scene = self.file("mine.txt", (ROOT / "models/scenes/teddy.txt").read_text())
        browser = self.open("lab10_raytrace")
        browser.drop(scene, mesh)
        self.assert_shows(scene)
        link = browser.copied_link()
        browser.wait(lambda: browser.text("#notice").endswith("send these with it: teddy.obj."))
        self.follow(link)
        self.assertIn("This needs teddy.obj", browser.find("#failure").text)
        browser.drop(mesh)
        self.assert_shows(scene)

    def test_a_refused_line_stays_out(self):
        self.open("lab01_math", "arg=solve")
        answer = self.converse("1 1 1 6", "one two", "-1 -2 1 -2", "2 1 3 13")
        self.assertIn("'one'", self.browser.text("#console"))
        self.follow(self.browser.copied_link())
        self.assertRegex(answer, r"1\.0+, 2\.0+, 3\.0+")
        self.assertEqual(self.converse(), answer)
        self.assertNotIn("one", self.browser.text("#console"))

    def test_a_demonstration_keeps_its_question(self):
        browser = self.open("lab03_lines", "question=1b")
        caption = browser.find("#caption").text
        self.assertTrue(browser.copied_link().endswith("?question=1b"))
        browser.type(Keys.RIGHT)
        browser.wait(browser.records)
        self.follow(browser.copied_link())
        self.assert_shows("--question", "1b", "--do", "key f2; key right", levels=TEXT_LEVELS)
        self.assertEqual(browser.find("#caption").text, caption)

    def test_what_a_mail_program_adds_is_left_out(self):
        self.open("lab03_lines", "utm_source=x&do=key+k&fbclid=Iw_1&flag")
        self.assert_shows("--do", "key k")
        self.assertIn("--utm_source, --fbclid, --flag", self.browser.text("#notice"))
        self.open("lab05_objtest", "utm_id=1+2&arg=kocka.obj")
        self.browser.wait(self.browser.find("#line").is_displayed)
        self.assertIn("inside", self.converse("0.5 0.5 0.5"))

    def test_a_mistyped_option_is_still_an_error(self):
        browser = self.open("lab03_lines")
        browser.find("#arguments").send_keys("--szie 400x300\n")
        browser.wait(lambda: "--szie" in browser.text("#failure"))
        self.assertEqual(browser.value("#arguments"), "--szie 400x300")

    def test_the_first_releases_links(self):
        text = (ROOT / "models/scenes/glass.txt").read_text()
        self.open("lab10_raytrace", {"text": text, "do": "key 3"})
        self.assert_shows("glass.txt", "--do", "key 3")
        self.open("lab05_objtest", {"arg": "kocka.obj", "do": "0.5 0.5 0.5;2 2 2"})
        self.assertRegex(self.converse(), "inside\n.*outside")
