"""The program gets its own keys, and the browser keeps the others."""

from selenium.webdriver import Keys

from page_case import PageCase


class Keyboard(PageCase):
    def test_the_browsers_keys_still_work(self):
        browser = self.open("lab03_lines")
        self.assertEqual(browser.driver.switch_to.active_element.tag_name, "body")
        browser.click(10, 10)
        browser.type(Keys.PAGE_DOWN)
        browser.wait(lambda: browser.run("return scrollY") > 0)
        browser.run("window.taken = []; addEventListener('keydown', event => taken.push(event.defaultPrevented))")
        for alt in (0, 1):
            browser.command("Input.dispatchKeyEvent", type="rawKeyDown", key="ArrowLeft", modifiers=alt)
        self.assertEqual(browser.run("return taken"), [True, False])

    def test_page_down_browses_an_embedded_answer(self):
        browser = self.open("lab03_lines", "question=1b&bare")
        browser.type(Keys.PAGE_DOWN, Keys.ENTER)
        browser.wait(lambda: "question=1c&bare" in browser.driver.current_url)

    def test_flying(self):
        browser = self.open("lab09_outpost", "size=160x100", waits=False)
        browser.wait(lambda: browser.text("#modes"))
        browser.press("r")
        browser.wait(lambda: "release r" in browser.recorded() or "key r" in browser.recorded())
        browser.type(Keys.SPACE, Keys.TAB, Keys.ESCAPE, Keys.ESCAPE, "n")
        browser.wait(lambda: "night" in browser.text("#modes"))
        pressed = [event.split()[1] for event in browser.recorded() if event.startswith(("key", "press"))]
        self.assertEqual(pressed[pressed.index("space"):], ["space", "tab", "n"])
        browser.type(Keys.ESCAPE, Keys.TAB)
        self.assertNotEqual(browser.driver.switch_to.active_element, browser.find("#picture"))

    def test_there_is_a_way_on_after_the_end(self):
        browser = self.open("lab03_lines", "do=key+ctrl%2Bq")
        self.assertEqual(browser.find("#failure").text, "The program has ended.")
        browser.press("Start from scratch")
        browser.wait(lambda: browser.text("#modes"))
        self.assert_shows()
