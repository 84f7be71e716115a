// Numbers as we print them. The locale plays no part.
#pragma once

#include <string>

namespace irg {

/// With a fixed count of decimals, and never "-0.000".
std::string formatFixed(double value, int decimals = 3);

/// With the fewest digits that read back as the same number.
std::string formatExact(double value);

}  // namespace irg
