# The exercises' page, with a line that still lacks one case.
../../run web --build-only irg_learn
../../run install browser
PYTHONPATH=../../tests/web /usr/bin/python3 -B - <<'END'
import time

from browser import Browser
from learn_case import LearnCase

page = LearnCase()
browser = page.browser = Browser("--hide-scrollbars")
browser.command("Emulation.setDeviceMetricsOverride", width=1440, height=860, deviceScaleFactor=1, mobile=False)
page.open_task("bresenham")
page.write('irg::unwritten("bresenham");  // Replace this line with your code.', """std::vector<Pixel> pixels;
    const int dx = end.x - start.x;
    const int dy = end.y - start.y;
    int error = -dx;
    for (int x = start.x, y = start.y; x <= end.x; ++x) {
        pixels.push_back({x, y});
        error += 2 * dy;
        if (error >= 0) {
            ++y;
            error -= 2 * dx;
        }
    }
    return pixels;""")
page.verdict()
browser.press("Run")
browser.button("f3")
browser.wait_until_drawn()
for end in ((600, 60), (600, 200), (540, 360), (200, 440)):
    browser.click(40, 40)
    browser.click(*end)
time.sleep(2)
browser.wait_until_drawn()
browser.run("document.activeElement.blur()")
browser.driver.save_screenshot("learn.png")
browser.close()
END
