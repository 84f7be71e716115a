// Single numbers as people write them. The locale plays no part.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "format.hpp"
#include "input_error.hpp"

namespace irg {

/// Rewrites a Unicode minus, a leading plus and a decimal comma in the way that C spells numbers.
std::string plainSpelling(std::string_view word);

/// Reads +1, .5, 5., 1E-03, −2 and 1,5. Infinity and NaN are not numbers.
std::optional<double> parseNumber(std::string_view word);

/// Reads 12, +12, 12.0 and 2e5, but not 200.000 or 200,000, which mean two things.
std::optional<std::int64_t> parseInteger(std::string_view word);

/// Like parseNumber, but throws InputError. `what` names the number: "the radius".
double readNumber(std::string_view word, Location where, std::string_view what);

template <class Number>
struct Range {
    Number least;
    Number most;
};

/// Like parseInteger, but throws InputError, also for a number outside the range.
std::int64_t readInteger(std::string_view word, Location where, std::string_view what,
                         Range<std::int64_t> range);

}  // namespace irg
