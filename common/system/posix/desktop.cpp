#include "system/desktop.hpp"

#include <dlfcn.h>

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <string_view>

// Last, because Xlib defines macros with everyday names.
#include <GL/glx.h>
#include <X11/XKBlib.h>
#include <X11/Xatom.h>
#include <X11/Xutil.h>

namespace irg {
namespace {

bool mendsKeys = false;
int lastPlace = 0;

/// The three rows of letters on a US keyboard, at X's numbers for those keys.
constexpr unsigned placeOfQ = 24;
constexpr std::string_view qwerty = "qwertyuiop    asdfghjkl     zxcvbnm";

bool isLatin(Display* display, int layout) {
    constexpr KeyCode homeKey = placeOfQ + qwerty.find('f');
    constexpr KeySym firstOfOtherAlphabets = 0x400;
    const KeySym symbol = XkbKeycodeToKeysym(display, homeKey, layout, 0);
    return symbol != NoSymbol && symbol < firstOfOtherAlphabets;
}

/// The key's letter in the user's first Latin layout, or else on a US keyboard. 0 if it has none.
char latinLetterAt(Display* display, unsigned place) {
    KeySym symbol = place - placeOfQ < qwerty.size() ? qwerty[place - placeOfQ] : NoSymbol;
    for (int layout = 0; layout < XkbNumKbdGroups; ++layout) {
        if (isLatin(display, layout)) {
            symbol = XkbKeycodeToKeysym(display, static_cast<KeyCode>(place), layout, 0);
            break;
        }
    }
    return symbol >= 'a' && symbol <= 'z' ? static_cast<char>(symbol) : '\0';
}

/// What the key would type on a Latin layout, if the current one is not. Otherwise 0.
char latinCharacterOf(const XKeyEvent& event) {
    const auto has = [&](unsigned modifier) { return (event.state & modifier) != 0; };
    constexpr unsigned altGr = Mod5Mask;
    if (has(altGr) || isLatin(event.display, XkbGroupForCoreState(event.state))) {
        return 0;
    }
    const char letter = latinLetterAt(event.display, event.keycode);
    const int first = has(ControlMask) ? 1 : has(ShiftMask) != has(LockMask) ? 'A' : 'a';
    return static_cast<char>(letter == 0 ? 0 : first + letter - 'a');
}

/// The screen without the desktop's own bars, if a window manager names it.
std::unique_ptr<long, int (*)(void*)> workArea(Display* display) {
    Atom type = None;
    int format = 0;
    unsigned long count = 0;
    unsigned long left = 0;
    unsigned char* data = nullptr;
    XGetWindowProperty(display, DefaultRootWindow(display),
                       XInternAtom(display, "_NET_WORKAREA", False), 0, 4, False, XA_CARDINAL,
                       &type, &format, &count, &left, &data);
    std::unique_ptr<long, int (*)(void*)> area(reinterpret_cast<long*>(data), XFree);
    if (count != 4 || format != 32) {
        area.reset();
    }
    return area;
}

}  // namespace

Desktop describeDesktop() {
    const std::unique_ptr<Display, int (*)(Display*)> owner(XOpenDisplay(nullptr), XCloseDisplay);
    Display* const display = owner.get();
    if (display == nullptr) {
        return {};
    }
    const char* const dotsPerInch = XGetDefault(display, "Xft", "dpi");
    const long dots = dotsPerInch != nullptr ? std::strtol(dotsPerInch, nullptr, 10) : 0;
    Desktop desktop{static_cast<double>(std::clamp(dots, 96L, 960L)) / 96,
                    {DisplayWidth(display, DefaultScreen(display)),
                     DisplayHeight(display, DefaultScreen(display))}};
    if (const auto area = workArea(display)) {
        constexpr double titleBar = 40;  // X tells its height only once the window is open
        desktop.room = {
            static_cast<int>(area.get()[2]),
            static_cast<int>(area.get()[3] - static_cast<long>(titleBar * desktop.scale))};
    }
    return desktop;
}

void mendWindowInput() {
    mendsKeys = true;
    if (Display* const display = glXGetCurrentDisplay()) {
        XkbSetDetectableAutoRepeat(display, True, nullptr);
    }
}

int placeOfKey() {
    return lastPlace;
}

}  // namespace irg

/// freeglut asks this of each key event, and drops the event if it types no byte and is no key that
/// GLUT names. It has no other hook, so this definition takes the place of Xlib's.
// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name)
extern "C" int XLookupString(XKeyEvent* event, char* text, int room, KeySym* symbol,
                             XComposeStatus* status) {
    static const auto xlibs =
        reinterpret_cast<decltype(&XLookupString)>(::dlsym(RTLD_NEXT, "XLookupString"));
    const int length = xlibs(event, text, room, symbol, status);
    if (!irg::mendsKeys || text == nullptr || room < 1 || symbol == nullptr) {
        return length;
    }
    irg::lastPlace = static_cast<int>(event->keycode);
    const char latin = irg::latinCharacterOf(*event);
    // A key may have gone down under another layout, so its release must get through.
    const bool isNamed = *symbol >= XK_BackSpace && *symbol <= XK_Delete;
    if (latin != 0 || (length == 0 && event->type == KeyRelease && !isNamed)) {
        *text = latin;
        return 1;
    }
    return length;
}
