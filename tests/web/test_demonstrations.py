"""A demonstration does what its text says, also under a real mouse."""

from selenium.webdriver import Keys

from page_case import TEXT_LEVELS, PageCase

CLOSELY = {"share": 0.005, "levels": TEXT_LEVELS}  # a point and its numbers are few pixels


class Pointer(PageCase):
    def test_a_point_stays_until_it_is_picked_up(self):
        for page, numbers in [("lab04_polygons", [2, 3, 4, 5, 6, 7, 14, 15]), ("lab11_fractals", [1, 3, 4, 6])]:
            for number in numbers:
                with self.subTest(page=page, question=number):
                    browser = self.open(page, f"question={number}")
                    browser.mouse("mouseMoved", 50, 50)
                    browser.mouse("mouseMoved", 60, 70)
                    browser.copied_link()  # which waits until the program has had those moves
                    self.assert_shows("--question", number, "--do", "key f2", **CLOSELY)
                    self.assertTrue(browser.value("#link").endswith(f"?question={number}"))
                    browser.run("scrollTo(0, 0)")
                    browser.click(400, 300)
                    browser.mouse("mouseMoved", 380, 260)
                    self.assert_shows("--question", number, "--do", "key f2; move 380 260", **CLOSELY)

    def test_the_way_to_a_button_leaves_no_vertex(self):
        browser = self.open("lab04_polygons")
        corners = [(146, 274), (280, 145), (496, 269), (342, 423)]
        for corner in corners:
            browser.click(*corner)
        for x in (500, 630, 660):
            browser.mouse("mouseMoved", x, 100)
        browser.press("p")
        self.assert_shows("--do", "".join(f"click {x} {y};" for x, y in corners) + "key p")


class CallbackLog(PageCase):
    """The log is read where the page writes it as text, on a narrow screen."""

    def calls(self):
        return [line.split(maxsplit=2)[2].strip() for line in self.browser.text("#notes").splitlines()[1:]]

    def test_nothing_is_called_while_nothing_happens(self):
        self.use_screen(500, 900, 1, touch=False)
        browser = self.open("lab02_triangles", "question=6")
        browser.mouse("mouseMoved", 100, 100)
        browser.wait(lambda: self.calls()[-2:] == ["passiveMotion(100, 100)", "display()"])
        before = self.calls()
        browser.driver.execute_async_script("setTimeout(arguments[0], 600)")  # two turns of the shell's timer
        browser.mouse("mouseMoved", 200, 100)
        browser.wait(lambda: self.calls()[-2:] == ["passiveMotion(200, 100)", "display()"])
        self.assertEqual(self.calls(), before + ["passiveMotion(200, 100)", "display()"])
        self.assertEqual(set(before), {"reshape(640, 480)", "display()", "passiveMotion(100, 100)"})

    def test_the_corner_resizes_the_window(self):
        browser = self.open("lab02_triangles", "question=10")
        browser.type("l")
        browser.wait(lambda: browser.picture().size == (560, 480))
        browser.drag((568, 488), (600, 450), (708, 388))
        events = "key f2; key l; resize 700 380"
        self.assert_shows("--question", "10", "--do", events)
        browser.find("#corner").send_keys(Keys.LEFT)
        self.assert_shows("--question", "10", "--do", events + "; resize 680 380")
