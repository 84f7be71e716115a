"""The student's work in learn.html is never lost, and moves to a folder and back."""

import io
import subprocess
import zipfile

from browser import PROGRAMS, native
from learn_case import LearnCase
from test_learn import BLANK, FILE, ours, solved_week_3


def record(visit, saved_at, text, knew=(), version=1):
    return ["learn", FILE, visit], dict(version=version, name=FILE, bytes=text, visit=visit, savedAt=saved_at,
                                        knew=dict(knew))


class Work(LearnCase):
    def folder(self):
        self.browser.press("Download my folder")
        return zipfile.ZipFile(io.BytesIO(self.browser.downloaded("irg.zip").read_bytes()))

    def texts(self):
        """Of the file and its copies, by their names."""
        folder = self.folder()
        return {name[4:]: folder.read(name).decode() for name in folder.namelist() if "cohen_sutherland" in name
                and name.endswith(".cpp")}

    def drop(self, files):
        with zipfile.ZipFile(self.browser.folder / "dropped.zip", "w") as archive:
            for name, text in files.items():
                archive.writestr(name, text)
        self.browser.run("document.getElementById('notice').textContent = ''")
        self.browser.drop(self.browser.folder / "dropped.zip")

    def test_an_edit_survives_a_closed_tab_and_reaches_a_second_one(self):
        browser = self.open_task("outcode")
        first = browser.driver.current_window_handle
        browser.driver.switch_to.new_window("tab")
        self.open_task("outcode", forgets=False)
        self.write(BLANK, "return 1; // čćž")
        browser.driver.close()
        browser.driver.switch_to.window(first)
        browser.wait(lambda: "return 1; // čćž" in self.code())
        self.write("return 1;", "return 2;")
        self.open_task("outcode", forgets=False)
        self.assertIn("return 2; // čćž", self.code())
        self.assertEqual(list(self.texts()), [FILE])

    def test_records_of_version_1_open_and_two_at_once_are_both_kept(self):
        """These records are a saved format. Never change them to make this pass."""
        self.open_task(None)
        self.store(record("a", 10, "first"), record("b", 20, "second", {"a": 10}), record("c", 30, "third", {"a": 10}),
                   record("d", 40, "of a later release", version=2))
        for _ in range(2):
            self.open_task("outcode", forgets=False)
            self.assertEqual(self.texts(), {FILE: "third", f"kept/{FILE}": "second"})
        self.assertIn(2, [each["version"] for each in self.browser.records()])

    def test_a_failure_to_store_is_said(self):
        self.before_each_page("IDBObjectStore.prototype.put = () => { throw new Error('the disk is full'); }")
        browser = self.open_task("outcode")
        self.write(BLANK, "return 3;")
        browser.wait(browser.find("#unsaved").is_displayed)
        self.assertIn("return 3;", self.texts()[FILE])
        browser.run("onbeforeunload = null")

    def test_the_download_is_an_ordinary_folder_and_comes_back(self):
        browser = self.open_task("outcode")
        self.give({FILE: ours(FILE)})
        self.assertEqual(self.check()[0], "passed")
        archive = self.folder()
        self.assertEqual(archive.getinfo("irg/irg_learn").external_attr >> 16 & 0o777, 0o755)
        archive.extractall(browser.folder)
        told = subprocess.run([PROGRAMS / "irg_learn", "list", "3"], cwd=browser.folder / "irg", text=True,
                              capture_output=True)
        self.assertEqual(told.stderr, "")
        self.assertIn("[x] outcode", told.stdout)
        self.assertIn("Added 0 files", native("irg_learn", "init", browser.folder / "irg"))

        (browser.folder / "irg" / FILE).write_text(ours(FILE).replace("\n", "\r\n"), encoding="utf-16")
        self.open_task("outcode")
        browser.drop(browser.folder / "irg")
        self.assertIn("Read 1 file", self.notice())
        browser.wait(lambda: browser.driver.find_elements("css selector", "#steps .done"))
        self.assertEqual(self.code(), ours(FILE))

    def test_a_dropped_folder_overwrites_nothing_unasked(self):
        browser = self.open_task("outcode")
        blank = self.code()
        self.give({FILE: "mine"})
        marker = {"my irg/irg-learn.txt": "format 1\n", "__MACOSX/my irg/._irg-learn.txt": "x"}
        for files, words in [({"a.cpp": ""}, "has no irg-learn.txt"),
                             ({"irg-learn.txt": "format 2\n", FILE: "x"}, "irg-learn.txt:1: a later release"),
                             ({**marker, "my irg/../x.cpp": "x"}, "../x.cpp"),
                             ({**marker, "my irg/lab03_lines": "x"}, "a file in one of the two folders"),
                             ({**marker, f"my irg/{FILE}": blank}, "nothing that this browser lacks")]:
            self.drop(files)
            self.assertIn(words, self.notice())
        for choice, text, kept in [("Cancel", "mine", []), ("This browser's", "mine", ["theirs"]),
                                   ("The dropped folder's", "theirs", ["theirs", "mine"])]:
            self.drop({**marker, f"my irg/{FILE}": "theirs"})
            browser.press(choice)
            self.notice()
            texts = self.texts()
            self.assertEqual((texts.pop(FILE), sorted(texts.values())), (text, sorted(kept)))

    def test_a_file_in_windows_1250_keeps_its_letters(self):
        self.open_task("outcode")
        self.drop({"irg-learn.txt": "format 1\r\n", FILE: "// točka\r\n".encode("cp1250")})
        self.notice()
        self.assertEqual(self.code(), "// točka\n")

    def test_the_export_is_that_of_the_terminal(self):
        browser = self.open_task("program-3")
        self.give(solved_week_3())
        browser.find("#export").click()
        exported = zipfile.ZipFile(browser.downloaded("lab03_lines.zip"))
        self.folder().extractall(browser.folder / "terminal")
        subprocess.run([PROGRAMS / "irg_learn", "export", "3", "../lab03_lines"], cwd=browser.folder / "terminal/irg",
                       check=True, capture_output=True)
        files = [file for file in (browser.folder / "terminal/lab03_lines").rglob("*") if file.is_file()]
        self.assertEqual({name: exported.read(name) for name in exported.namelist()},
                         {str(file.relative_to(browser.folder / "terminal")): file.read_bytes() for file in files})


class Offline(LearnCase):
    def test_a_second_visit_needs_no_server(self):
        browser = self.open_task(None)
        browser.wait(lambda: browser.text("#offline"))
        browser.run("return navigator.serviceWorker.ready.then(() => 0)")
        browser.server.shutdown()
        browser.server.server_close()
        browser.command("Network.clearBrowserCache")
        self.open_task("outcode", forgets=False)
        self.write(BLANK, "return 0;")
        self.assertIn("expected", self.verdict()[1])
        browser.press("Run")
        browser.button("f3")
        browser.wait_until_drawn()
        self.assertEqual(browser.text("#failure"), "")
        self.assertTrue(browser.run("return document.querySelector('#guide img').naturalWidth"))
