"""Chromium on the built site, which is served from a subfolder with no special headers."""

import base64
import contextlib
import functools
import gzip
import http.server
import io
import os
import pathlib
import shutil
import subprocess
import tempfile
import threading
import urllib.parse

from PIL import Image, ImageChops
from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

ROOT = pathlib.Path(__file__).resolve().parents[2]
SITE = ROOT / "build/web"
PROGRAMS = pathlib.Path(os.environ.get("IRG_PROGRAMS", ROOT / "build/bin"))
PATIENCE = int(os.environ.get("IRG_PATIENCE", 120))  # seconds


class Files(http.server.SimpleHTTPRequestHandler):
    def do_GET(self):
        if self.path.endswith(f"/{self.server.broken}"):
            self.close_connection = True
        elif self.server.before_worker and self.path.endswith("/worker.js"):
            self.send_response(200)
            self.send_header("Content-Type", "text/javascript")
            self.end_headers()
            self.wfile.write(self.server.before_worker.encode() + (SITE / "worker.js").read_bytes())
        else:
            with contextlib.suppress(ConnectionError):  # a page that is left drops its downloads
                super().do_GET()

    def log_message(self, *_):
        self.server.requested.append(urllib.parse.urlsplit(self.path).path)


class Browser:
    def __init__(self, *flags):
        self.scratch = tempfile.TemporaryDirectory()
        self.folder = pathlib.Path(self.scratch.name)
        self.downloads = self.folder / "downloads"
        self.downloads.mkdir()
        (self.folder / "labs").symlink_to(SITE)
        self.server = http.server.ThreadingHTTPServer(
            ("127.0.0.1", 0), functools.partial(Files, directory=self.folder))
        self.server.requested = []
        self.server.before_worker = ""  # JavaScript that stands for another browser
        self.server.broken = None  # the name of a file whose download fails
        threading.Thread(target=self.server.serve_forever, daemon=True).start()
        self.site = f"http://127.0.0.1:{self.server.server_port}/labs/"

        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium")
        for flag in ("--headless", "--window-size=1500,1100", "--use-angle=swiftshader",
                     "--enable-unsafe-swiftshader", "--disable-quic", "--no-first-run", "--disable-sync",
                     "--disable-background-networking", "--disable-component-update", *flags):
            options.add_argument(flag)
        if os.geteuid() == 0:
            options.add_argument("--no-sandbox")
        options.add_experimental_option("prefs", {"download.default_directory": str(self.downloads)})
        self.driver = webdriver.Chrome(options=options, service=Service(shutil.which("chromedriver")))

    def close(self):
        self.driver.quit()
        self.server.shutdown()
        self.server.server_close()
        self.scratch.cleanup()

    def visit(self, address, forgets=True):
        self.driver.get("about:blank")
        if forgets:
            self.command("Storage.clearDataForOrigin", origin=self.site.removesuffix("/labs/"), storageTypes="indexeddb")
        self.driver.get(address)

    def open(self, page, query="", waits=True, forgets=True):
        self.visit(f"{self.site}{page}.html?{urllib.parse.urlencode(query) if isinstance(query, dict) else query}", forgets)
        if waits:
            self.wait_until_drawn()

    def reload(self):
        self.driver.refresh()
        self.wait_until_drawn()

    def records(self):
        """All that the site has stored."""
        return self.driver.execute_async_script("""const done = arguments[0], request = indexedDB.open('irg-labs');
            request.onupgradeneeded = () => request.result.createObjectStore('records');
            request.onsuccess = () => {
                request.result.transaction('records').objectStore('records').getAll().onsuccess =
                    ({target}) => done(target.result.map(({blob, ...rest}) => rest));
                request.result.close();
            };""")

    def recorded(self):
        """The events of the newest stored work."""
        works = sorted((record["savedAt"], record["address"]) for record in self.records() if "address" in record)
        scripts = urllib.parse.parse_qs(works[-1][1][1:]).get("replay", []) if works else []
        return [event for script in scripts for event in script.split(";")]

    def copied_link(self):
        self.press("Copy link")
        self.wait(self.find("#link").is_displayed)
        return self.value("#link")

    def wait(self, condition):
        return WebDriverWait(self.driver, PATIENCE, 0.05).until(lambda _: condition())

    def wait_until_drawn(self):
        """An animation is drawn once it has a first frame."""
        self.wait(lambda: self.find("#picture").get_attribute("aria-busy") == "false")

    def find(self, selector):
        return self.driver.find_element(By.CSS_SELECTOR, selector)

    def button(self, text):
        """The first that can be seen."""
        buttons = lambda: self.driver.find_elements(By.XPATH, f'//button[.="{text}"]')
        return self.wait(lambda: next((button for button in buttons() if button.is_displayed()), None))

    def press(self, text):
        self.button(text).click()

    def value(self, selector):
        return self.find(selector).get_attribute("value")

    def text(self, selector):
        return self.find(selector).get_attribute("textContent")

    def run(self, script, *arguments):
        return self.driver.execute_script(script, *arguments)

    def command(self, name, **parameters):
        return self.driver.execute_cdp_cmd(name, parameters)

    def place(self, x, y):
        """Where a pixel of the picture is in the window."""
        return self.run("""const box = document.getElementById('picture').getBoundingClientRect();
            const scale = box.width / getComputedStyle(document.body).getPropertyValue('--width');
            return {x: box.left + (arguments[0] + 0.5) * scale, y: box.top + (arguments[1] + 0.5) * scale};""", x, y)

    def mouse(self, kind, x, y, button="none", **more):
        self.command("Input.dispatchMouseEvent", type=kind, button=button, clickCount=1, **self.place(x, y), **more)

    def click(self, x, y, button="left"):
        self.mouse("mouseMoved", x, y)
        self.mouse("mousePressed", x, y, button)
        self.mouse("mouseReleased", x, y, button)

    def drag(self, *pixels):
        places = [self.place(*pixel) for pixel in pixels]
        self.command("Input.dispatchMouseEvent", type="mouseMoved", **places[0])
        for kind, place in [("mousePressed", places[0]), *[("mouseMoved", place) for place in places[1:]],
                            ("mouseReleased", places[-1])]:
            self.command("Input.dispatchMouseEvent", type=kind, button="left", clickCount=1, **place)

    def way(self, start, end, steps=5):
        """The places in the window from one pixel of the picture to another."""
        a, b = self.place(*start), self.place(*end)
        return [{axis: a[axis] + (b[axis] - a[axis]) * i / steps for axis in "xy"} for i in range(steps + 1)]

    def middle_of(self, text):
        return self.run("const box = arguments[0].getBoundingClientRect();"
                        "return {x: box.left + box.width / 2, y: box.top + box.height / 2}", self.button(text))

    def touch(self, *ways):
        """Each way is a finger's."""
        for i, places in enumerate(zip(*ways)):
            self.command("Input.dispatchTouchEvent", type="touchMove" if i else "touchStart",
                         touchPoints=[{**place, "id": finger} for finger, place in enumerate(places)])
        self.command("Input.dispatchTouchEvent", type="touchEnd", touchPoints=[])

    def tap(self, place):
        self.touch([place])

    def type(self, *keys):
        webdriver.ActionChains(self.driver, duration=0).send_keys(*keys).perform()

    def drop(self, *files):
        data = {"items": [], "files": [str(file) for file in files], "dragOperationsMask": 1}
        for kind in ("dragEnter", "dragOver", "drop"):
            self.command("Input.dispatchDragEvent", type=kind, x=200, y=200, data=data)

    def downloaded(self, name):
        self.wait((self.downloads / name).exists)
        return (self.downloads / name).rename(self.folder / name)

    def downloaded_picture(self, name):
        return Image.open(self.downloaded(name)).convert("RGB")

    def picture(self):
        address = self.run("return document.getElementById('picture').toDataURL()")
        return Image.open(io.BytesIO(base64.b64decode(address.partition(",")[2]))).convert("RGB")


def files_fetched_by(page, query=""):
    """
    Each path that a first visit asks the server for, with the file's size under gzip. The visit has a browser of its
    own, as a used one still asks for earlier pages' files: for a service worker's, seconds after its page is gone.
    """
    with contextlib.closing(Browser()) as browser:
        browser.open(page, query)
        return {path: len(gzip.compress((browser.folder / path[1:]).read_bytes(), 6))
                for path in browser.server.requested}


def native(program, *arguments, typed=""):
    """What the program prints on this computer."""
    return subprocess.run([PROGRAMS / program, *map(str, arguments)], input=typed, check=True, text=True,
                          capture_output=True, env={**os.environ, "LIBGL_ALWAYS_SOFTWARE": "1"}).stdout


def native_picture(program, *arguments):
    with tempfile.TemporaryDirectory() as folder:
        native(program, *arguments, "--out", f"{folder}/out.png")
        return Image.open(f"{folder}/out.png").convert("RGB")


def drawn_pixels(picture):
    """Those that do not have its commonest colour, which is its background."""
    area = picture.width * picture.height
    return area - max(picture.getcolors(area))[0]


def differing_pixels(a, b, levels=2):
    """How many differ by more than so many levels of 255, in any channel."""
    if a.size != b.size:
        return a.width * a.height
    worst = functools.reduce(ImageChops.lighter, ImageChops.difference(a, b).split())
    return sum(worst.histogram()[levels + 1:])
