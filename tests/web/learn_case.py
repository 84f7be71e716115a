"""What the tests of learn.html share."""

import json

from page_case import PageCase

STORE = """const [files, done] = arguments, request = indexedDB.open('irg-labs');
    request.onupgradeneeded = () => request.result.createObjectStore('records');
    request.onsuccess = () => {
        const transaction = request.result.transaction('records', 'readwrite');
        for (const [key, record] of files) {
            transaction.objectStore('records').put({...record, bytes: new TextEncoder().encode(record.bytes)}, key);
        }
        transaction.oncomplete = () => done(request.result.close());
    };"""


class LearnCase(PageCase):
    def open_task(self, task, forgets=True):
        """With no task, it is the list of weeks."""
        browser = self.open("learn", {"task": task} if task else "", waits=False, forgets=forgets)
        browser.wait(browser.find("#task" if task else "#course").is_displayed)
        return browser

    def follow(self, task):
        """Goes to another task of the week, or to any from the list."""
        self.browser.run("""window.lastName = document.getElementById('name').firstChild;
            document.querySelector(`main:not([hidden]) .steps a[href="?task=${arguments[0]}"]`).click()""", task)
        self.browser.wait(lambda: self.browser.run("return lastName !== document.getElementById('name').firstChild"))

    def store(self, *records):
        """Each is a key, and a record whose bytes are given as text."""
        self.browser.driver.execute_async_script(STORE, records)

    def give(self, files):
        """The page gets these texts as from another tab."""
        self.browser.run("""const tabs = new BroadcastChannel('irg-learn');
            window.clock = Math.max((window.clock ?? 0) + 1, Date.now());
            for (const [name, text] of Object.entries(arguments[0])) {
                const bytes = new TextEncoder().encode(text);
                tabs.postMessage({name, bytes, visit: 'test', savedAt: clock, knew: {}});
            }""", files)

    def code(self):
        """The editor's whole text. It draws only the lines that can be seen."""
        return self.browser.run("return document.querySelector('.cm-content').cmTile.root.view.state.doc.toString()")

    def write(self, old, new):
        """Selects the first place that has the old text, and types over it."""
        self.browser.run("""const {view} = document.querySelector('.cm-content').cmTile.root;
            const anchor = view.state.doc.toString().indexOf(arguments[0]);
            if (anchor < 0) throw new Error('the editor has no such text');
            view.focus();
            view.dispatch({selection: {anchor, head: anchor + arguments[0].length}, scrollIntoView: true});""", old)
        self.browser.command("Input.insertText", text=new)

    def verdict(self):
        """The result and the text of the check that is under way."""
        box = self.browser.find("#verdict")
        self.browser.wait(lambda: box.get_attribute("aria-busy") == "false")
        return box.get_attribute("class"), self.browser.text("#verdict")

    def check(self):
        self.browser.press("Check")
        return self.verdict()

    def notice(self):
        return self.browser.wait(lambda: self.browser.text("#notice"))

    def packs(self):
        return json.loads(self.browser.text("#page"))["packs"]
