#include "display_probe.hpp"

#include <X11/Xlib.h>

namespace irg {

DisplayProbe::DisplayProbe() {
    if (Display* const display = XOpenDisplay(nullptr)) {
        connection_ = std::shared_ptr<Display>(display, XCloseDisplay);
    }
}

}  // namespace irg
