"""What a visitor has made or opened is never lost."""

import base64
import json
import struct

from selenium.webdriver import Keys

from browser import ROOT, native
from page_case import TEXT_LEVELS, PageCase

LINE = "click 30 60; click 610 400"
SPHERE = "o s 0 0 0 3  1 0 0  1 0 0  0 0 0  1 0"
MANUAL = (ROOT / "models/scenes/manual.txt").read_text()
LARGE_TETRAHEDRON = "v 0 0 0\nv 9 0 0\nv 0 9 0\nv 0 0 9\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n"


class Drawings(PageCase):
    def draw(self):
        browser = self.open("lab03_lines")
        browser.click(30, 60)
        browser.click(610, 400)
        self.assert_shows_closely("--do", LINE)
        return browser

    def test_a_reload_and_a_new_visit(self):
        browser = self.draw()
        browser.reload()
        self.assert_shows_closely("--do", LINE)
        browser.type("k")
        self.assert_shows_closely("--do", LINE + "; key k")
        self.open("lab03_lines", forgets=False)
        self.assert_shows_closely("--do", LINE + "; key k")
        browser.wait(lambda: len(browser.records()) == 1)

    def test_a_demonstration_and_both_ways_back(self):
        browser = self.draw()
        browser.find("#question-1b summary").click()
        for way_back in (browser.driver.back, lambda: browser.press("Back to the lab")):
            browser.press("Show demonstration 1b")
            self.assert_shows("--question", "1b", "--do", "key f2", levels=TEXT_LEVELS)
            browser.click(5, 5)
            way_back()
            self.assert_shows_closely("--do", LINE)

    def test_starting_again_leaves_the_drawing_on_the_shelf(self):
        browser = self.draw()
        browser.press("Start again")
        self.assert_shows()
        browser.wait(lambda: len(browser.records()) == 2)
        self.open("lab03_lines", forgets=False)
        self.assert_shows()
        browser.find("#shelf summary").click()
        browser.press("Open")
        self.assert_shows_closely("--do", LINE)
        browser.press("Remove")
        browser.driver.switch_to.alert.accept()
        browser.wait(lambda: [record["address"] for record in browser.records()] == [""])

    def test_a_link_and_an_embedded_page_show_their_own_picture(self):
        self.draw()
        for query in ("bare", "size=640x480"):
            self.open("lab03_lines", query, forgets=False)
            self.assert_shows()

    def test_two_tabs_keep_their_own_work(self):
        browser = self.draw()
        first = browser.driver.current_window_handle
        browser.driver.switch_to.new_window("tab")
        second = browser.driver.current_window_handle
        self.open("lab03_lines", forgets=False)
        for tab, key in [(first, "k"), (second, "o")]:
            browser.driver.switch_to.window(tab)
            browser.type(key)
            self.assert_shows_closely("--do", f"{LINE}; key {key}")
        for tab, key in [(first, "k"), (second, "o")]:
            browser.driver.switch_to.window(tab)
            browser.reload()
            self.assert_shows_closely("--do", f"{LINE}; key {key}")
        browser.driver.close()
        browser.driver.switch_to.window(first)

    def test_a_key_that_is_down_at_a_reload_is_released(self):
        browser = self.open("lab10_raytrace")
        browser.command("Input.dispatchKeyEvent", type="keyDown", key="a", code="KeyA")
        browser.wait(lambda: any("wait" in record["address"] for record in browser.records()))
        browser.reload()
        self.assertRegex(browser.copied_link(), r"release\+a$")

    def test_a_browser_that_stores_nothing_is_told_so(self):
        self.before_each_page("indexedDB.open = () => { throw new DOMException('', 'SecurityError'); };")
        self.assertIn("does not let the page keep your work", self.draw().find("#unsaved").text)


class SavedFormat(PageCase):
    """These records are as the first release with a store wrote them. They must never change here."""

    def store(self, page, *records):
        self.open(page).wait(lambda: self.browser.records() == [])
        self.browser.driver.execute_async_script("""const [records, done] = arguments;
            indexedDB.open('irg-labs').onsuccess = ({target}) => {
                const transaction = target.result.transaction('records', 'readwrite');
                for (const [key, record] of records) {
                    if (record.blob) record.blob = new Blob([record.blob]);
                    transaction.objectStore('records').put(record, key);
                }
                transaction.oncomplete = () => done(target.result.close());
            };""", [[[page, *key], record] for key, record in records])
        return self.open(page, forgets=False)

    def test_version_1_opens_and_a_later_one_is_left_alone(self):
        address = ("?depth=1&own=mine.obj&text=e+30+0+0%0Av+-1+0+0%0Avu+0+0+1%0Ah+10%0Axa+40%0Aya+30%0Aga+1+1+1"
                   "&replay=key+m&edit=7+0%0Ao+m+mine.obj+0+0+0+9+0+0+0+1+0+0+1+0+0+0+0+0+1+0")
        browser = self.store(
            "lab10_raytrace",
            (["file", "mine.obj"], {"version": 1, "name": "mine.obj", "blob": LARGE_TETRAHEDRON}),
            (["work", "1-2"], {"version": 1, "id": "1-2", "origin": "1-2", "savedAt": 1e12, "address": address}),
            (["work", "3-4"], {"version": 1000, "savedAt": 2e12}))
        self.file("mine.obj", LARGE_TETRAHEDRON)
        scene = ("e 30 0 0\nv -1 0 0\nvu 0 0 1\nh 10\nxa 40\nya 30\nga 1 1 1\n"
                 "o m mine.obj 0 0 0 9 0 0 0 1 0 0 1 0 0 0 0 0 1 0")
        self.assert_shows(self.file("scene.txt", scene), "--depth", "1", "--do", "key m")
        self.assertEqual(browser.value("#text"), scene)
        self.assertIn({"version": 1000, "savedAt": 2e12}, browser.records())


class Scenes(PageCase):
    def assert_has(self, text, *options):
        self.assert_shows(self.file("expected.txt", text), *options)
        self.assertEqual(self.browser.value("#text"), text)

    def test_an_edit_outlasts_all_ways_of_leaving(self):
        browser = self.open("lab10_raytrace")
        browser.find("#text").send_keys(SPHERE)
        browser.reload()
        self.assert_has(MANUAL + SPHERE)
        browser.find("#arguments").send_keys("--depth 0\n")
        self.assert_has(MANUAL + SPHERE, "--depth", "0")

        browser.find("#question-3 summary").click()
        browser.press("Show demonstration 3")
        browser.wait(lambda: browser.text("#file-name") == "figure-10-1.txt")
        browser.press("Back to the lab")
        self.assert_has(MANUAL + SPHERE, "--depth", "0")

        browser.find("nav a:last-child").click()
        browser.driver.back()
        self.assert_has(MANUAL + SPHERE, "--depth", "0")
        self.open("lab10_raytrace", "arg=manual.txt", forgets=False)
        self.assert_has(MANUAL)

    def test_a_half_typed_line_is_kept(self):
        browser = self.open("lab10_raytrace")
        browser.find("#text").send_keys("o z 1")
        browser.reload()
        browser.wait(lambda: browser.text("#fault"))
        browser.find("#text").send_keys(Keys.BACKSPACE * 5 + SPHERE)
        self.assert_has(MANUAL + SPHERE)

    def test_a_mesh_joins_the_scene_before_or_after_its_line(self):
        line = "o m mine.obj 0 0 0 6 0 0 0  1 0 0  1 0 0  0 0 0  1 0"
        mesh = self.file("mine.obj", LARGE_TETRAHEDRON)
        browser = self.open("lab10_raytrace")
        browser.drop(mesh)
        browser.wait(lambda: "o m mine.obj" in browser.text("#notice"))
        suggested = browser.text("#notice").splitlines()[-1]
        browser.find("#text").send_keys(suggested)
        self.assert_has(MANUAL + suggested)

        self.open("lab10_raytrace").find("#text").send_keys(line)
        browser.wait(lambda: "mine.obj" in browser.text("#fault"))
        browser.drop(mesh)
        self.assert_has(MANUAL + line)

    def test_a_longer_text_among_the_files_does_not_win(self):
        browser = self.open("lab10_raytrace", "depth=0")
        browser.drop(self.file("mine.txt", MANUAL + SPHERE), self.file("notes.txt", "Some words.\n" * 900))
        self.assert_has(MANUAL + SPHERE, "--depth", "0")


class Bodies(PageCase):
    def test_an_own_file_outlasts_a_reload_and_hides_no_shipped_one(self):
        for name in ("mine.obj", "kocka.obj"):
            browser = self.open("lab05_objtest")
            body = self.file(name, LARGE_TETRAHEDRON)
            browser.drop(body)
            browser.wait(lambda: name in browser.driver.current_url)
            self.converse("2 2 2")
            browser.reload()
            self.assertEqual(self.converse("1 1 3"), native("lab05_objtest", body, typed="2 2 2\n1 1 3\n"))
        self.open("lab05_objtest", "arg=kocka.obj", forgets=False)
        self.assertEqual(self.converse("2 2 2"), native("lab05_objtest", "kocka.obj", typed="2 2 2\n"))

    def test_a_bad_file_leaves_all_as_it_was(self):
        browser = self.open("lab05_objtest", "arg=kocka.obj")
        before = self.converse("2 2 2")
        browser.drop(self.file("bad.obj", "v 0 0 0\nf 1 2 3\n"))
        browser.wait(lambda: browser.text("#notice").startswith("bad.obj:2: "))
        self.assertEqual(self.converse(), before)

    def test_a_long_answer_is_a_download(self):
        browser = self.open("lab05_objtest", "arg=teddy.obj")
        self.assertIn("The middle is left out", self.converse("normiraj"))
        self.assertIn("only its start and its end", browser.find("#answer").text)
        browser.press("Download normalised.obj")
        self.assertEqual(browser.downloaded("normalised.obj").read_text(),
                         native("lab05_objtest", "teddy.obj", typed="normiraj\n"))

    def test_a_line_can_be_taken_back(self):
        browser = self.open("lab01_math", "arg=solve")
        self.converse("1 1 1 6", "-1 9")
        browser.press("Take back the last line")
        self.assertEqual(browser.value("#line"), "-1 9")
        browser.find("#line").clear()
        self.assertRegex(self.converse("-1 -2 1 -2", "2 1 3 13"), r"1\.0+, 2\.0+, 3\.0+")


class Studio(PageCase):
    def setUp(self):
        self.model = self.file("plate.obj", "mtllib plate.mtl\nusemtl paint\nv 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\n"
                               "vt 0 0\nvt 1 0\nvt 0 1\nf 1/1 3/2 2/3\nf 1/1 2/2 4/3\nf 1/1 4/2 3/3\nf 2/1 3/2 4/3\n")
        self.material = self.file("plate.mtl", "newmtl paint\nKd 1 1 1\nmap_Kd green.ppm\n")
        self.texture = self.file("green.ppm", "P6 2 1 255\n\x01\x7f\x01\x01\x7f\x40")

    def open_in_turn(self, *picks):
        browser = self.open("lab09_studio", "size=320x180")
        for count, files in enumerate(picks, 1):
            browser.drop(*files)
            browser.wait(lambda: sum("address" in record for record in browser.records()) == count)
        browser.type("q")

    def assert_studio_shows(self, *arguments):
        self.assert_shows(*arguments, "--size", "320x180", "--do", "key q", share=0.02, levels=24)

    def test_files_add_up_in_any_order(self):
        for order in [(self.model, self.texture, self.material), (self.texture, self.material, self.model)]:
            with self.subTest([file.name for file in order]):
                self.open_in_turn(*[[file] for file in order])
                self.assert_studio_shows(self.model)
                self.assertNotIn("diffuse", self.browser.driver.current_url)

    def test_a_texture_goes_on_the_model_and_a_licence_is_no_model(self):
        model = self.file("bare.obj", self.model.read_text().split("\n", 2)[2])
        self.open_in_turn([model, self.file("license.txt", "Free to use.\n" * 99)], [self.texture])
        self.assert_studio_shows(model, "--diffuse", self.texture)

    def test_a_binary_gltf_model_opens(self):
        twin = ROOT / "tests/render/twins/gltf-second-uv-set.gltf"
        model = json.loads(twin.read_text())
        data = base64.b64decode(model["buffers"][0].pop("uri").split(",")[1])
        model["materials"][0].update(emissiveFactor=[0, 0.5, 0], emissiveTexture={"index": 0})
        text = json.dumps(model).encode()
        text += b" " * (-len(text) % 4)
        chunks = struct.pack("<I4s", len(text), b"JSON") + text + struct.pack("<I4s", len(data), b"BIN") + data
        file = self.file("panel.glb", "")
        file.write_bytes(struct.pack("<4sII", b"glTF", 2, 12 + len(chunks)) + chunks)
        self.open_in_turn([file])
        self.assert_studio_shows(file)

    def test_a_scene_saved_in_any_folder_is_a_download(self):
        browser = self.open("lab09_studio", "arg=kocka.obj&size=640x480")
        browser.click(235, 235)  # the tab Files
        browser.click(100, 265)  # its field for a name
        browser.type("../a.json")
        browser.click(115, 443)  # Save the scene
        self.assertEqual(json.loads(browser.downloaded("a.json").read_text())["version"], 1)
        browser.press("f5")
        self.assertEqual(json.loads(browser.downloaded("a.json").read_text())["version"], 1)
