// The page sees to all of this itself.

#include "system/desktop.hpp"

namespace irg {

Desktop describeDesktop() {
    return {};
}

void mendWindowInput() {}

int placeOfKey() {
    return 0;
}

void magnifyFrame(Size /*picture*/, double /*zoom*/) {}

}  // namespace irg
