"""Writing, checking and running a task in learn.html."""

import subprocess

from browser import PROGRAMS, SITE, files_fetched_by, native
from learn_case import LearnCase

BLANK = 'irg::unwritten("outcode");'
FILE = "lab03_lines/cohen_sutherland.cpp"


def ours(file):
    return (PROGRAMS.parent / "share/irg-labs/learn/source" / file).read_text()


def solved_week_3():
    files = [f"lab03_lines/{name}.cpp" for name in ("parallel", "cohen_sutherland", "main", "model", "display")]
    return {**{file: ours(file) for file in files}, "lab03_lines/bresenham.cpp": ours("common/raster/bresenham.cpp")}


class Task(LearnCase):
    def marked_lines(self, severity):
        return self.browser.run(f"""const {{view}} = document.querySelector('.cm-content').cmTile.root;
            return [...document.querySelectorAll('.cm-lintRange-{severity}')]
                .map(mark => view.state.doc.lineAt(view.posAtDOM(mark)).text.trim())""")

    def test_mishaps_fail_at_their_lines_and_the_page_goes_on(self):
        self.open_task("outcode")
        body = BLANK
        for code, words, is_marked in [
                ("return 1 +;", "It does not compile", True),
                ("int* volatile p = nullptr; return p[5];", "null pointer", True),
                ("Rectangle* volatile p = nullptr; return p->left;", "null pointer", True),
                ("volatile int zero = 0; return 1 / zero;", "dividing a whole number by 0", True),
                ("std::vector<int> v(2); return v[7];", "index out of range", True),
                ('throw std::runtime_error("<b>mine</b>");', "It says: <b>mine</b>", True),
                ("for (volatile int i = 0;;) i = 1;", "loop that never ends", True),
                ('while (true) std::printf("<i>%d\\n", 1);', "more than a megabyte", True),
                ("volatile int r = outcode({}, {}); return r + 1;", "endless recursion", True),
                ("std::vector<std::string> v; while (true) v.emplace_back().reserve(1 << 26);", "bad_alloc", True),
                ("int lost(); return lost();", "undefined reference to `lab03::lost()", True),
                ("std::exit(0);", "ended the program", False)]:
            with self.subTest(code):
                self.write(body, body := code)
                result, report = self.verdict()
                self.assertEqual(result, "failed")
                self.assertIn(words, report)
                place = "outcode(" if "recursion" in words else code  # the stack may run out as a call begins
                self.assertEqual([line for line in self.marked_lines("error") if place not in line], [])
                self.assertEqual(bool(self.marked_lines("error")), is_marked, report)
                self.assertEqual(self.browser.run("return document.querySelector('#verdict :is(b, i)')"), None)
        self.write(body, "int a = 1; if (a = 2) return 0; return 1;")
        self.assertRegex(self.verdict()[1], r"(?s)Given .*expected.*The compiler warns")
        self.assertIn("a = 2", self.marked_lines("warning")[0])

    def test_hints_solution_reset_and_quiz_are_those_of_the_terminal(self):
        browser = self.open_task("outcode")
        folder = browser.folder / "native"
        native("irg_learn", "init", folder)
        told = subprocess.run([folder / "irg_learn", "hint", "outcode"], capture_output=True, text=True).stdout
        browser.find("#hint").click()
        self.assertIn(browser.wait(lambda: browser.text("#hints")), told)
        browser.press("Solution")
        self.assertIn(browser.text("#solution"), native("irg_learn", "solution", "outcode"))
        self.assertIn("outcode(", browser.text("#solution"))

        self.write(BLANK, "return 77;")
        browser.press("Reset")
        self.assertIn(f"Your text is in kept/{FILE}", self.notice())
        self.assertEqual(self.code(), (folder / FILE).read_text())
        self.open_task("outcode", forgets=False)
        self.assertEqual(len(browser.driver.find_elements("css selector", "#hints li")), 1)
        browser.find(f'option[value="kept/{FILE}"]').click()
        self.assertIn("return 77;", self.code())

        browser.press("Quiz")
        browser.press("Start")
        asked = []
        while browser.driver.find_elements("css selector", "#quiz h2"):
            asked.append(browser.text("#quiz h2"))
            browser.press("Show our answer")
            browser.press("Ask again later" if len(asked) == 1 else "I knew it")
        self.assertEqual(asked[-1], asked[0])
        self.assertIn(browser.text("#quiz p"), native("irg_learn", "quiz", "3", typed="\n" * 100))

    def test_an_edit_in_another_function_opens_its_task(self):
        browser = self.open_task("crossing")
        self.write(BLANK, "return 0;")
        self.assertIn("outcode fails", self.verdict()[1])
        self.assertTrue(browser.driver.current_url.endswith("?task=outcode"))

    def test_the_lab_and_the_own_program_draw_what_ours_does(self):
        browser = self.open_task("clip")
        self.page = "lab03_lines"
        self.give(solved_week_3())
        for task in ("clip", "program-3"):
            self.follow(task)
            browser.press("Run")
            browser.wait(lambda: browser.text("#modes") != "Building...")
            browser.wait_until_drawn()
            browser.run("document.getElementById('picture').scrollIntoView()")
            browser.click(40, 50)
            browser.click(500, 300)
            browser.type("o")
            self.assert_shows("--do", "click 40 50; click 500 300; key o", share=0.002)
        self.write("glutSwapBuffers();", "glutSolidTeapot(1);")
        self.assertRegex(self.verdict()[1], r"main.cpp:\d+: error: glutSolidTeapot is not among the calls")
        self.write("int main(", "int start(")
        self.write("glutSolidTeapot(1);", "")
        self.write("glutMainLoop();", "glutMainLoop(); return 0;")
        self.assertIn("undefined reference to `main'", self.verdict()[1])

    def test_the_comparison_finds_a_wrong_line_and_goes_on_after_an_edit(self):
        browser = self.open_task("bresenham")
        self.give(solved_week_3())
        browser.press("Run")
        browser.button("f3")
        browser.wait_until_drawn()
        browser.run("document.getElementById('picture').scrollIntoView()")
        browser.click(40, 50)
        browser.click(500, 300)
        browser.press("f3")
        shown = lambda: browser.text("#labels") + browser.text("#notes")  # noqa: E731
        self.use_screen(1500, 1000, 2, touch=False)  # on a fine screen the page writes the picture's text
        browser.wait(lambda: "No pixel differs" in shown())
        self.write("std::vector<Pixel> pixels;", "std::vector<Pixel> pixels{{9, 9}};")
        browser.wait(lambda: "1 pixels differ" in shown())

    def test_tasks_that_share_a_function_stay_done(self):
        browser = self.open_task("reflections")
        for name in ("tracer", "camera", "display", "patch", "phong", "scene", "sphere"):
            self.give({f"lab10_raytrace/{name}.cpp": ours(f"lab10_raytrace/{name}.cpp")})
        self.assertEqual(self.check()[0], "passed")
        self.assertEqual([link.text for link in browser.driver.find_elements("css selector", "#steps .done")],
                         ["mask", "shadows", "reflections"])

    def test_a_point_covers_the_pixels_that_opengl_names(self):
        """Section 3.3 of OpenGL 1.1: an odd size is centred on floor(x) + 1/2, and an even one on floor(x + 1/2)."""
        browser = self.open_task("first-picture")
        self.give({"lab02_triangles/plain_glut.cpp": """#include <GL/glut.h>
            int main(int argc, char** argv) {
                glutInit(&argc, argv);
                glutCreateWindow("");
                glOrtho(0, 300, 0, 300, -1, 1);
                glutDisplayFunc([] {
                    glClear(GL_COLOR_BUFFER_BIT);
                    for (int i = 0; i < 12; ++i) {
                        glPointSize(1 + i / 4);
                        glBegin(GL_POINTS);
                        glVertex2d(10.25 * i, 10.25 * i);
                        glEnd();
                    }
                    glFlush();
                });
                glutMainLoop();
            }"""})
        browser.press("Run")
        sides = [[0], [10], [20], [30], [40, 41], [50, 51], [61, 62], [71, 72],
                 [81, 82, 83], [91, 92, 93], [101, 102, 103], [111, 112, 113]]
        browser.wait(lambda: browser.picture().size == (300, 300) and len(browser.picture().getcolors()) == 2)
        picture = browser.picture()
        self.assertEqual({(x, y) for x in range(300) for y in range(300) if picture.getpixel((x, 299 - y))[0]},
                         {(x, y) for side in sides for x in side for y in side})

    def test_an_own_program_with_one_buffer_draws(self):
        browser = self.open_task("first-picture")
        self.give({"lab02_triangles/plain_glut.cpp": """#include <GL/glut.h>
            int main(int argc, char** argv) {
                glutInit(&argc, argv);
                glutCreateWindow("");
                glClearColor(0, 0, 1, 1);
                glutDisplayFunc([] {
                    glClear(GL_COLOR_BUFFER_BIT);
                    glRectf(-1, -1, 0, 0);
                    glFlush();
                });
                glutKeyboardFunc([](unsigned char, int, int) { std::exit(4); });
                glutMainLoop();
            }"""})
        browser.press("Run")
        browser.wait(lambda: sorted(browser.picture().getcolors()) == [(150 * 150, (255, 255, 255)),
                                                                       (3 * 150 * 150, (0, 0, 255))])
        self.assertEqual(browser.text("#failure"), "")
        browser.type("q")
        self.assertIn("status 4", browser.wait(lambda: browser.text("#failure")))

    def test_a_link_runs_nothing(self):
        self.open_task(None)
        self.store((["learn", FILE, "a"], dict(version=1, name=FILE, bytes="oops", visit="a", savedAt=1, knew={})))
        self.before_each_page("""window.asked = [];
            const {postMessage} = Worker.prototype;
            Worker.prototype.postMessage = function (message) {
                asked.push(message.request?.command);
                postMessage.call(this, message);
            };""")
        browser = self.open_task("outcode", forgets=False)
        browser.wait(lambda: browser.text("#offline"))
        self.assertEqual(browser.run("return asked"), ["start", "open"])
        self.assertEqual(self.code(), "oops")
        browser.open("learn", {"task": "<img src=x>"}, waits=False)
        self.assertIn("no task '<img src=x>'", self.notice())

    def test_only_this_page_fetches_the_packs_and_they_fit_50_megabytes(self):
        browser = self.open_task(None)
        browser.wait(lambda: browser.text("#offline"))
        self.assertLess(sum(file.stat().st_size for file in SITE.glob("learn*/**/*.*"))
                        + sum(file.stat().st_size for file in SITE.glob("learn*.*")), 50e6)
        self.assertEqual([path for path in files_fetched_by("lab03_lines") if "learn" in path], [])
        browser.run("return navigator.serviceWorker.ready.then(() => 0)")
        self.assertIsNone(self.open("lab03_lines").run("return navigator.serviceWorker.controller"))
