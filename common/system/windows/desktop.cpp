#include "system/desktop.hpp"

#include <windows.h>

#include <utility>

namespace irg {
namespace {

WNDPROC glutsProcedure = nullptr;
int lastPlace = 0;
WPARAM awaitedLetter = 0;  ///< of the key that went down last, until its character has come

/// Windows has swapped a left-handed mouse's buttons already, and freeglut swaps them once more.
UINT withOtherButton(UINT message) {
    constexpr UINT leftToRight = WM_RBUTTONDOWN - WM_LBUTTONDOWN;
    if (message == WM_LBUTTONDOWN || message == WM_LBUTTONUP) {
        return message + leftToRight;
    }
    return message == WM_RBUTTONDOWN || message == WM_RBUTTONUP ? message - leftToRight : message;
}

/// What the key of this capital letter types on a Latin layout.
WPARAM characterOf(WPARAM letter) {
    const bool isCapital = (::GetKeyState(VK_SHIFT) < 0) != ((::GetKeyState(VK_CAPITAL) & 1) != 0);
    return letter - 'A' + (::GetKeyState(VK_CONTROL) < 0 ? 1 : isCapital ? 'A' : 'a');
}

LRESULT CALLBACK mendMessage(HWND window, UINT message, WPARAM word, LPARAM details) {
    if (message >= WM_KEYFIRST && message <= WM_SYSCHAR) {
        lastPlace = LOBYTE(HIWORD(details));
    }
    // A letter's key has the code of a Latin letter on every layout. Its character may come as
    // several bytes, of which the first is replaced, or as a ? where the code page lacks it.
    if (message == WM_KEYDOWN) {
        const bool hasAltGr = ::GetKeyState(VK_MENU) < 0;
        awaitedLetter = word >= 'A' && word <= 'Z' && !hasAltGr ? word : 0;
    } else if (message == WM_CHAR) {
        const WPARAM letter = std::exchange(awaitedLetter, 0);
        word = letter != 0 && (word > 127 || word == '?') ? characterOf(letter) : word;
    } else if (::GetSystemMetrics(SM_SWAPBUTTON) != 0) {
        message = withOtherButton(message);
    }
    return ::CallWindowProcA(glutsProcedure, window, message, word, details);
}

}  // namespace

Desktop describeDesktop() {
    HDC screen = ::GetDC(nullptr);
    const int dotsPerInch = ::GetDeviceCaps(screen, LOGPIXELSY);
    ::ReleaseDC(nullptr, screen);
    RECT area{};
    ::SystemParametersInfoW(SPI_GETWORKAREA, 0, &area, 0);
    RECT frame{};
    ::AdjustWindowRect(&frame, WS_OVERLAPPEDWINDOW, FALSE);
    return {dotsPerInch / 96.0,
            {area.right - area.left - (frame.right - frame.left),
             area.bottom - area.top - (frame.bottom - frame.top)}};
}

void mendWindowInput() {
    const LONG_PTR gluts = ::SetWindowLongPtrA(::WindowFromDC(::wglGetCurrentDC()), GWLP_WNDPROC,
                                               reinterpret_cast<LONG_PTR>(mendMessage));
    glutsProcedure = reinterpret_cast<WNDPROC>(gluts);  // NOLINT(performance-no-int-to-ptr)
}

int placeOfKey() {
    return lastPlace;
}

}  // namespace irg
