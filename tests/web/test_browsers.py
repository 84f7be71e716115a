"""What real browsers, servers and files bring."""

from browser import SITE
from page_case import PageCase


class Troubles(PageCase):
    def test_a_page_from_a_folder_says_what_to_do(self):
        self.browser.driver.get((SITE / "lab03_lines.html").as_uri())
        self.assertIn("http.server", self.browser.find("#unserved").text)
        self.assertEqual(self.open("lab03_lines").find("#unserved").text, "")

    def test_a_failed_download_is_named_and_can_be_tried_again(self):
        server = self.browser.server
        self.addCleanup(setattr, server, "broken", None)
        for name in ("lab10_raytrace.wasm", "lab10_raytrace.js", "glass.txt"):
            with self.subTest(name):
                self.browser.command("Network.clearBrowserCache")
                server.broken = name
                browser = self.open("lab10_raytrace", "arg=glass.txt")
                self.assertIn(f"{name} could not be downloaded. Check your connection.", browser.text("#failure"))
                server.broken = None
                browser.press("Try again")
                self.assert_shows("glass.txt")

    def test_messages_name_no_folder_and_wrap(self):
        browser = self.open("lab10_raytrace", {"text": "o m scenes/glass.txt 0 0 0 1 0 0 0 1 1 1 1 1 1 1 1 1 1 0"})
        self.assertRegex(browser.text("#failure"), r"^manual\.txt:1: .* models/scenes/glass\.txt")
        self.use_screen(390, 720, 1)
        self.open("lab10_raytrace", "help")
        self.assertIn("Usage", browser.find("#console").text)
        self.assertEqual(browser.run("const {scrollWidth, clientWidth} = document.getElementById('console');"
                                     "return scrollWidth - clientWidth"), 0)

    def test_the_first_vertex_provokes_where_that_is_offered(self):
        self.addCleanup(setattr, self.browser.server, "before_worker", "")
        self.browser.command("Network.clearBrowserCache")
        self.addCleanup(self.browser.command, "Network.clearBrowserCache")
        self.browser.server.before_worker = """{
            const ask = WebGL2RenderingContext.prototype.getExtension;
            WebGL2RenderingContext.prototype.getExtension = function (name) {
                const real = ask.call(this, name);
                return name !== 'WEBGL_provoking_vertex' ? real : {
                    FIRST_VERTEX_CONVENTION_WEBGL: 0x8E4D,
                    provokingVertexWEBGL(mode) {
                        real?.provokingVertexWEBGL(mode);
                        print('output', `mode ${mode}\\n`);
                    },
                };
            };
        }"""
        browser = self.open("lab03_lines", "do=key+o;click+30+60;click+610+400")
        self.assertEqual(browser.text("#console"), f"mode {0x8E4D}\n")
        self.assert_shows("--do", "key o; click 30 60; click 610 400")


class Fractals(PageCase):
    def test_the_readers_decide_what_a_file_is(self):
        for subcommand, text in [("ifs", "dust {\n.4 0 0 .4 0 0 .3\n.4 0 0 .4 1 0 .3\n.4 0 0 .4 0 1 .4\n}\n"),
                                 ("lsystem", "dust {\nangle 6\naxiom F\nF=F+F--F+F\n}\n")]:
            with self.subTest(subcommand):
                file = self.file("dust.txt", text)
                self.open("lab11_fractals", "limit=64&size=400x400").drop(file)
                self.assert_shows(subcommand, file, "--size", "400x400")
