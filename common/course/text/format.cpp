#include "format.hpp"

#include <array>
#include <charconv>
#include <cmath>

namespace irg {

std::string formatFixed(double value, int decimals) {
    std::string text(320 + decimals, ' ');  // a double has up to 309 digits before the point
    const auto written = std::to_chars(text.data(), text.data() + text.size(), value,
                                       std::chars_format::fixed, decimals);
    text.resize(written.ptr - text.data());
    const bool isZero = text.find_first_not_of("-0.") == std::string::npos;
    return isZero && text.starts_with('-') ? text.substr(1) : text;
}

std::string formatExact(double value) {
    const bool isOrdinary = value == 0 || (std::abs(value) >= 1e-4 && std::abs(value) < 1e16);
    const auto style = isOrdinary ? std::chars_format::fixed : std::chars_format::scientific;
    std::array<char, 32> text{};
    return {text.data(), std::to_chars(text.data(), text.data() + text.size(), value, style).ptr};
}

}  // namespace irg
