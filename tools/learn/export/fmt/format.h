// Stands in for the library fmt: format, format_to and print, with {}, {:8}, {:.3f} and {:>{}}.
#pragma once

#include <algorithm>
#include <charconv>
#include <iomanip>
#include <iostream>
#include <sstream>
#include <string>
#include <string_view>
#include <type_traits>

namespace fmt {

inline std::string format(std::string_view text) {
    return std::string(text);
}

template <class Value>
std::string formatOne(const Value& value, std::string_view form, int width) {
    std::ostringstream out;
    out << std::boolalpha << std::setw(width) << (form.starts_with('<') ? std::left : std::right);
    if constexpr (std::is_floating_point_v<Value>) {
        if (form.find_first_of(".efg") == std::string_view::npos) {
            char digits[32];
            out << std::string(digits, std::to_chars(digits, digits + sizeof digits, value).ptr);
            return out.str();
        }
        out << (form.ends_with('f')   ? std::fixed
                : form.ends_with('e') ? std::scientific
                                      : std::defaultfloat);
        if (const std::size_t dot = form.find('.'); dot != std::string_view::npos) {
            out.precision(std::stoi(std::string(form.substr(dot + 1))));
        }
    }
    out << value;
    return out.str();
}

template <class Value, class... More>
std::string format(std::string_view text, const Value& value, const More&... more);

template <class Value, class Width, class... More>
std::string formatWide(std::string_view rest, const Value& value, const Width& width,
                       const More&... more) {
    return formatOne(value, "", std::stoi(formatOne(width, "", 0))) + fmt::format(rest, more...);
}

template <class Value, class... More>
std::string format(std::string_view text, const Value& value, const More&... more) {
    const std::size_t open = text.find('{');
    const std::size_t close = text.find('}', open);
    if (close == std::string_view::npos) {
        return std::string(text);
    }
    const std::string before(text.substr(0, open));
    std::string_view form = text.substr(open + 1, close - open - 1);
    form.remove_prefix(form.starts_with(':') ? 1 : 0);
    if constexpr (sizeof...(more) > 0) {
        if (form.ends_with('{')) {
            return before + formatWide(text.substr(close + 2), value, more...);
        }
    }
    int width = 0;
    std::from_chars(form.data() + (form.find_first_of("<>") == 0 ? 1 : 0),
                    form.data() + form.size(), width);
    return before + formatOne(value, form, width) + fmt::format(text.substr(close + 1), more...);
}

template <class Output, class... Values>
Output format_to(Output output, std::string_view text, const Values&... values) {
    return std::ranges::copy(fmt::format(text, values...), output).out;
}

template <class... Values>
void print(std::string_view text, const Values&... values) {
    std::cout << fmt::format(text, values...);
}

}  // namespace fmt
