// A window on a desktop with key repeat, several layouts, and a fine or small screen.

#include <gmock/gmock.h>

#include <sstream>

#include "app/window/window_scale.hpp"
#include "support/properties.hpp"
#include "support/windows.hpp"

// Last, because Xlib defines macros with everyday names.
#include <X11/XKBlib.h>
#include <X11/Xatom.h>
#include <X11/extensions/XTest.h>

namespace irg::test {
namespace {

const Command bezier{"lab08_bezier"};

/// X's numbers for the keys of a US keyboard.
namespace place {
constexpr int esc = 9;
constexpr int q = 24;
constexpr int bracket = 34;
constexpr int ctrl = 37;
constexpr int z = 52;
constexpr int f12 = 96;
constexpr int right = 114;
}  // namespace place

class Laptop {
public:
    explicit Laptop(const Command& options, int dotsPerInch = 96)
        : real(bezier + options, [&](const std::string& name) {
              x_.reset(XOpenDisplay(name.c_str()));
              const std::string text = "Xft.dpi: " + std::to_string(dotsPerInch);
              XChangeProperty(x_.get(), DefaultRootWindow(x_.get()), XA_RESOURCE_MANAGER, XA_STRING,
                              8, PropModeReplace,
                              reinterpret_cast<const unsigned char*>(text.data()),
                              static_cast<int>(text.size()));
              XSync(x_.get(), False);
          }) {}
    Laptop(const Laptop&) = delete;
    Laptop& operator=(const Laptop&) = delete;
    ~Laptop() { x_.reset(); }  // while the server is there

    void key(int code, bool isDown) {
        XTestFakeKeyEvent(x_.get(), code, isDown ? True : False, 0);
        XSync(x_.get(), False);
    }

    void tap(int code) {
        key(code, true);
        key(code, false);
    }

    /// Until the window has been sent five presses.
    void hold(int code) {
        Window window = 0;
        int unused = 0;
        XGetInputFocus(x_.get(), &window, &unused);
        XSelectInput(x_.get(), window, KeyPressMask);
        XAutoRepeatOn(x_.get());
        XSync(x_.get(), True);
        key(code, true);
        for (int presses = 0; presses < 5; ++presses) {
            XEvent event{};
            XMaskEvent(x_.get(), KeyPressMask, &event);
        }
        key(code, false);
        XAutoRepeatOff(x_.get());
        XSync(x_.get(), False);
    }

    void setLayouts(const std::string& names) {
        tap(place::esc);  // the server gives XTest's keyboard a layout at its first key
        Process setter({.command = {"setxkbmap", "-display", DisplayString(x_.get()), names}});
        ASSERT_EQ(setter.wait(std::chrono::minutes(1)), 0) << setter.errors();
    }

    void useLayout(unsigned index) {
        XkbLockGroup(x_.get(), XkbUseCoreKbd, index);
        XSync(x_.get(), False);
    }

    /// Quits with Ctrl and the Q key. Returns the lines of r.txt that name this key.
    std::vector<std::string> recorded(const std::string& name) {
        if (!real.process().wait({})) {
            key(place::ctrl, true);
            tap(place::q);
        }
        EXPECT_EQ(real.exitStatus(), 0);
        std::vector<std::string> lines;
        std::istringstream text(contentOf(real.folder() / "r.txt"));
        for (std::string line; std::getline(text, line);) {
            if (line.ends_with(" " + name)) {
                lines.push_back(line);
            }
        }
        return lines;
    }

private:
    std::unique_ptr<Display, int (*)(Display*)> x_{nullptr, XCloseDisplay};

public:
    RealWindow real;
};

using ::testing::ElementsAre;

TEST(Keyboard, AHeldKeyActsOnceUnlessItSteps) {
    Laptop laptop({"--record", "r.txt"});
    for (const int code : {place::f12, place::esc, place::right}) {
        laptop.hold(code);
    }
    EXPECT_THAT(laptop.recorded("esc"), ElementsAre("key esc"));
    EXPECT_GE(laptop.recorded("right").size(), 5);
    EXPECT_EQ(laptop.real.process().output(), "Saved lab08_bezier.png.\n");
}

TEST(Keyboard, AnotherAlphabetGivesTheLatinLetters) {
    struct Case {
        const char* layouts;
        unsigned active;
        const char* letter;
    };
    for (const auto& [layouts, active, letter] :
         {Case{"hr,rs", 1, "y"}, {"rs,hr", 0, "y"}, {"ru", 0, "z"}, {"gr", 0, "z"}}) {
        Laptop laptop({"--record", "r.txt"});
        laptop.setLayouts(layouts);
        laptop.useLayout(active);
        laptop.tap(place::z);
        EXPECT_THAT(laptop.recorded(letter), ElementsAre(std::string("key ") + letter)) << layouts;
    }
}

TEST(Keyboard, AKeyComesUpThoughTheLayoutHasChanged) {
    Laptop laptop({"--record", "r.txt"});
    laptop.setLayouts("us,hr");
    for (const int code : {place::z, place::bracket}) {  // Croatian has y and š there
        laptop.useLayout(0);
        laptop.key(code, true);
        laptop.useLayout(1);
        laptop.key(code, false);
    }
    EXPECT_THAT(laptop.recorded("z"), ElementsAre("key z"));
    EXPECT_THAT(laptop.recorded("["), ElementsAre("key ["));
}

TEST(FineScreen, At150PercentThePictureHasMorePixels) {
    const std::string events = "click 90 600; click 400 50; click 900 500";
    Laptop laptop({}, 144);
    laptop.real.play(events);
    EXPECT_TRUE(laptop.real.shows(pictureOf(bezier + Command{"--size", "960x720"}, events)));
    laptop.real.play("key f2");
    EXPECT_TRUE(laptop.real.eventually([&] {
        return laptop.real.window().size() == Size{960 + 810, 720};
    }));
}

TEST(FineScreen, At200PercentEachPixelIsFourAndTheAnswerStaysOnTheScreen) {
    const Image small = pictureOf(bezier, "click 45 300; click 200 25; click 450 250");
    Image doubled({1280, 960});
    for (int y = 0; y < 960; ++y) {
        for (int x = 0; x < 1280; ++x) {
            doubled[{x, y}] = small[{x / 2, y / 2}];
        }
    }
    Laptop laptop({}, 192);
    laptop.real.play("click 90 600; click 401 51; click 900 500");
    EXPECT_TRUE(laptop.real.shows(doubled));
    laptop.real.play("key f2");
    EXPECT_TRUE(laptop.real.eventually([&] {
        return laptop.real.window().size() == Size{VirtualDisplay::size.width, 960};
    }));
}

TEST(FineScreen, TheTextGrowsWhereTheSizeIsGiven) {
    const auto helpArea = [](int dotsPerInch) {
        const Command size{"--size", "1200x900"};
        const Image empty = pictureOf(bezier + size);
        Laptop laptop(size, dotsPerInch);
        EXPECT_TRUE(laptop.real.shows(empty));
        laptop.real.play("key f1");
        int area = 0;
        laptop.real.eventually([&] {
            return (area = countDifferences(empty,
                                            laptop.real.window().capture().value_or(empty))) > 0;
        });
        return static_cast<double>(area);
    };
    EXPECT_NEAR(helpArea(168) / helpArea(96), 1.75 * 1.75, 0.2);
}

TEST(FineScreen, ScriptsAndRecordingsKeepTheirPixels) {
    const std::string events = "click 40 400; click 300 30; key f1";
    Laptop laptop({"--do", events + "; shot s.ppm", "--record", "r.txt"}, 144);
    ASSERT_TRUE(laptop.real.eventually(
        [&] { return std::filesystem::exists(laptop.real.folder() / "s.ppm"); }));
    EXPECT_EQ(laptop.real.window().size(), (Size{960, 720}));
    EXPECT_TRUE(samePicture(pictureOf(bezier, events), readPpm(laptop.real.folder() / "s.ppm")));
    laptop.real.play("click 900 600");
    EXPECT_THAT(laptop.recorded("600 400"), ::testing::Contains("click 600 400"));
}

TEST(SmallScreen, ALargeWindowOpensInItsShape) {
    Laptop laptop({"--size", "3840x1000"});
    EXPECT_EQ(laptop.real.window().size(), (Size{VirtualDisplay::size.width, 500}));
}

TEST(SmallScreen, TheCompanionsFitA1080pLaptopAt150Percent) {
    const WindowScale scale = scaleFor({1.5, {1898, 964}}, {1280, 720}, 0, SizedBy::Program);
    EXPECT_EQ(scale.picture, (Size{1600, 900}));
    EXPECT_EQ(scale.zoom, 1);
    EXPECT_EQ(scale.text, 1.25);
}

TEST(SmallScreen, EveryWindowFitsAndAScriptKeepsItsPictureIfThatFits) {
    EXPECT_TRUE(rc::check([] {
        const Desktop desktop{anyInteger(72, 400) / 96.0,
                              {anyInteger(800, 4000), anyInteger(500, 2200)}};
        const Size picture{anyInteger(1, 3000), anyInteger(1, 2000)};
        const auto sizedBy = *rc::gen::element(SizedBy::Program, SizedBy::Option, SizedBy::Events);
        const int beside = sizedBy == SizedBy::Events ? 540 * anyInteger(0, 1) : 0;
        const WindowScale scale = scaleFor(desktop, picture, beside, sizedBy);
        RC_ASSERT((scale.picture.width + beside * scale.text) * scale.zoom <= desktop.room.width);
        RC_ASSERT(scale.picture.height * scale.zoom <= desktop.room.height);
        if (sizedBy != SizedBy::Program && picture.width + beside <= desktop.room.width &&
            picture.height <= desktop.room.height) {
            RC_ASSERT(scale.picture == picture);
        }
    }));
}

}  // namespace
}  // namespace irg::test
