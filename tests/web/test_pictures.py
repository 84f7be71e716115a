"""Each page shows what its native program does."""

import re

from browser import ROOT, SITE, native
from page_case import TEXT_LEVELS, PageCase


def question_numbers(program):
    return re.findall(r"^(\w+)\. ", native(program, "--questions"), re.MULTILINE)


def trials():
    """The rows of the table that the trial under Wine also uses."""
    for line in (ROOT / "tools/ports/trials.txt").read_text().splitlines():
        if not line.startswith("#"):
            page, file, keys, *clicks = [word.strip("-") for word in line.split()]
            yield page, file.split(), [tuple(map(int, click.split(","))) for click in clicks], keys


class Pictures(PageCase):
    def test_every_demonstration(self):
        pages = [page.stem for page in sorted(SITE.glob("lab*.html"))
                 if (SITE / f"data/questions/{page.stem}.md").exists() and page.stem != "lab05_objtest"]
        self.assertTrue(pages)
        for page in pages:
            numbers = question_numbers(page)
            self.assertTrue(numbers)
            for number in numbers:
                with self.subTest(page=page, question=number):
                    self.open(page, f"question={number}")
                    if "callback log" in self.browser.text("#modes"):
                        self.assert_shows_beside_log(number)
                    else:
                        self.assert_shows("--question", number, "--do", "key f2", levels=TEXT_LEVELS)

    def assert_shows_beside_log(self, number):
        """Off-screen, GLUT calls nothing. A window's log has a reshape and a display for each size."""
        self.browser.type("l")
        self.assert_shows("--question", number, "--do", "key f2; key l")
        self.use_screen(400, 900, 1, touch=False)  # on so narrow a screen the log is text
        browser = self.open(self.page, f"question={number}")
        calls = browser.wait(lambda: re.findall(r"\w+\(.*\)", browser.text("#notes")))
        sizes = {"3": ["500, 480"], "7": ["640, 480", "560, 480"], "10": ["640, 480", "560, 480"]}.get(number, ["640, 480"])
        self.assertEqual([call for call in calls if call not in ("display()", "timer(0)")],
                         [f"reshape({size})" for size in sizes])
        self.assertLess(calls.count("timer(0)"), len(sizes))  # the shell sets one while it waits for a new size
        self.doCleanups()

    def test_real_clicks_and_keys(self):
        for page, file, clicks, keys in trials():
            with self.subTest(page):
                browser = self.open(page, "".join(f"arg={name}" for name in file))
                for click in clicks:
                    browser.click(*click)
                browser.type(keys)
                events = [f"click {x} {y}" for x, y in clicks] + [f"key {key}" for key in keys]
                self.assert_shows(*file, "--do", ";".join(events), share=0.01 if file else 0.0005)

    def test_companions(self):
        """Two drivers filter textures differently, so these need only look the same."""
        for page, keys in [("lab09_studio", "q2"), ("lab09_studio", "q4"), ("lab09_studio", "q7"),
                           ("lab09_effects", "2"), ("lab09_outpost", "n")]:
            with self.subTest(page=page, keys=keys):
                self.open(page, "size=640x360", waits=False)
                self.browser.wait(lambda: self.browser.picture().size == (640, 360))
                self.browser.type(keys)
                events = ";".join(f"key {key}" for key in keys)
                share = 0.06 if page == "lab09_outpost" else 0.03  # its vehicles drive on
                self.assert_shows("--size", "640x360", "--do", events, share=share, levels=24)


class Consoles(PageCase):
    def test_lab_1_prints_and_asks(self):
        self.open("lab01_math")
        self.assertEqual(self.converse(), native("lab01_math"))
        self.open("lab01_math", "arg=solve")
        self.assertRegex(self.converse("1 1 1 6", "-1 -2 1 -2", "2 1 3 13"), r"1\.0+, 2\.0+, 3\.0+")

    def test_lab_5_demonstrates_its_questions(self):
        self.open("lab05_objtest")
        numbers = question_numbers("lab05_objtest")
        self.assertTrue(numbers)
        for number in numbers:
            with self.subTest(number):
                self.open("lab05_objtest", f"question={number}")
                answer = native("lab05_objtest", "--answer", number)
                results = native("lab05_objtest", "--question", number).removeprefix(answer).removeprefix("\n")
                self.assertEqual(self.converse(), results)
                self.assertEqual(self.browser.run("return document.getElementById('console').scrollTop"), 0)

    def test_lab_5_goes_on_after_a_bad_line(self):
        self.open("lab05_objtest", "arg=kocka.obj")
        self.assertEqual(self.converse("0.5 0.5 0.5", "three", "normiraj"),
                         native("lab05_objtest", "kocka.obj", typed="0.5 0.5 0.5\nnormiraj\n"))
        self.assertIn("three", self.browser.run("return [...document.querySelectorAll('#console .error')]"
                                                ".map(run => run.textContent).join('')"))
