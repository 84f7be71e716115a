"""The week on shaders in learn.html."""

import unittest

from browser import SITE, differing_pixels
from learn_case import LearnCase
from test_learn import ours

BLANK = "return unwritten(0.4 + 0.3 * n.y);"


class Shaders(LearnCase):
    def test_an_int_for_a_float_is_explained_at_its_line(self):
        self.open_task("diffuse")
        self.write(BLANK, "return max(dot(n, l), 0);")
        result, report = self.verdict()
        self.assertEqual(result, "failed")
        self.assertIn("shaders/diffuse.glsl:6", report)
        self.assertIn("write 2.0", report)

    @unittest.skipUnless((SITE / "lab09_effects.html").exists(), "the effects lab is not built")
    def test_the_open_window_follows_each_edit_and_keeps_its_picture_at_an_error(self):
        browser = self.open_task("diffuse")

        def notes():
            return browser.text("#labels") + browser.text("#notes")

        def middle():
            picture = browser.picture()
            return picture.crop((0, picture.height // 3, picture.width // 2, picture.height // 2))

        self.use_screen(1500, 1000, 2, touch=False)  # on a fine screen the page writes the picture's text
        browser.press("Run")
        browser.wait(lambda: "diffuse" in notes())
        blank = middle()
        self.write(BLANK, "return max(dot(n, l), 0.0);")
        browser.wait(lambda: "diffuse" not in notes())
        browser.wait(lambda: differing_pixels(middle(), blank) > 1000)
        solved = middle()
        self.write("0.0);", "zero);")
        browser.wait(lambda: "shaders/diffuse.glsl:6" in notes())
        self.assertEqual(differing_pixels(middle(), solved), 0)

    def test_the_whole_program_runs_with_a_shader_in_two_parts(self):
        browser = self.open_task("program-12")
        text = ours("shaders/main.cpp").replace('R"(#version', 'R"(\n#version').replace(
            "glShaderSource(shader, 1, &source, nullptr);",
            "const char* parts[]{source, source + 5}; GLint sizes[]{5, -1}; glShaderSource(shader, 2, parts, sizes);")
        self.give({"shaders/main.cpp": text})
        result, report = self.check()
        self.assertEqual(result, "passed", report)
        browser.press("Run")
        browser.wait_until_drawn()
        self.page = "lab09_shading"
        self.assert_shows("cube.obj", "--do", "key s; key p")
