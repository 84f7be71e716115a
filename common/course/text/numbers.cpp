#include "numbers.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdlib>

namespace irg {
namespace {

template <class Number>
std::optional<Number> parsePlain(std::string_view word) {
    Number value{};
    const char* const end = word.data() + word.size();
    const auto result = std::from_chars(word.data(), end, value);
    if (result.ec != std::errc{} || result.ptr != end) {
        return std::nullopt;
    }
    return value;
}

#ifndef __cpp_lib_to_chars  // libc++, as on macOS, has from_chars only for whole numbers
template <>
std::optional<double> parsePlain<double>(std::string_view word) {
    if (word.empty() || word.front() == '+' ||
        word.find_first_not_of("+-.0123456789eE") != std::string_view::npos) {
        return std::nullopt;
    }
    const std::string text(word);
    char* end = nullptr;
    const double value = std::strtod(text.c_str(), &end);  // no program of ours sets a locale
    return *end == '\0' ? std::optional(value) : std::nullopt;
}
#endif

/// "200.000" is two hundred thousand in Croatian, and "200,000" is in English.
bool mayHaveThousandsSeparator(std::string_view word) {
    const std::size_t separator = word.find_first_of(".,");
    return separator != std::string_view::npos && separator + 4 == word.size() &&
           word.find_first_of("eE") == std::string_view::npos && !word.starts_with('0');
}

std::string describe(std::string_view what, std::string_view word) {
    return std::string(what) + " is " + (word.empty() ? "missing" : inQuotes(word));
}

}  // namespace

std::string plainSpelling(std::string_view word) {
    // The minus sign, the dashes and hyphens of word processors, and the dash of Windows-1250.
    static constexpr std::array<std::string_view, 6> minuses{"−", "–", "‒", "‐", "‑", "\x96"};
    std::string plain;
    while (!word.empty()) {
        const auto* const minus =
            std::ranges::find_if(minuses, [&](auto sign) { return word.starts_with(sign); });
        if (minus != minuses.end()) {
            plain += '-';
            word.remove_prefix(minus->size());
        } else {
            plain += word.front() == ',' && word.size() > 1 ? '.' : word.front();
            word.remove_prefix(1);
        }
    }
    return plain.starts_with('+') && !plain.starts_with("+-") ? plain.substr(1) : plain;
}

std::optional<double> parseNumber(std::string_view word) {
    std::optional<double> value = parsePlain<double>(word);
    if (!value) {
        value = parsePlain<double>(plainSpelling(word));
    }
    return value && std::isfinite(*value) ? value : std::nullopt;
}

std::optional<std::int64_t> parseInteger(std::string_view word) {
    if (const auto value = parsePlain<std::int64_t>(word)) {
        return value;
    }
    constexpr double largestExact = 0x1p53;
    const std::optional<double> value = parseNumber(word);
    if (!value || *value != std::trunc(*value) || std::abs(*value) > largestExact ||
        mayHaveThousandsSeparator(word)) {
        return std::nullopt;
    }
    return static_cast<std::int64_t>(*value);
}

double readNumber(std::string_view word, Location where, std::string_view what) {
    if (const auto value = parseNumber(word)) {
        return *value;
    }
    const bool hasCommas = word.find(',') != std::string_view::npos;
    throw InputError(where, describe(what, word) + "; expected a number" +
                                (hasCommas ? ", with only spaces between numbers" : ""));
}

std::int64_t readInteger(std::string_view word, Location where, std::string_view what,
                         Range<std::int64_t> range) {
    const std::optional<std::int64_t> value = parseInteger(word);
    if (value && *value >= range.least && *value <= range.most) {
        return *value;
    }
    throw InputError(where, describe(what, word) + "; expected a whole number from " +
                                std::to_string(range.least) + " to " + std::to_string(range.most) +
                                (mayHaveThousandsSeparator(word) ? ", in digits only" : ""));
}

}  // namespace irg
