// One row of a program's table of options, and the common kinds of row.
#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <span>
#include <stdexcept>
#include <string>
#include <vector>

#include "text/numbers.hpp"

namespace irg {

/// A wrong command line: exit status 2.
class UsageError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

using Values = std::span<const std::string>;

struct Option {
    std::string name;    ///< "--depth", or "FILE" for an argument that has no name
    std::string values;  ///< one word for each value: "N", "X Y", "NUMBER...", or "" for a flag
    std::string help;
    /// Called at each use, in the order of the command line. Throws UsageError for a bad value.
    std::function<void(Values)> take;
};

Option flagOption(std::string name, std::string help, bool& target);
Option fileOption(std::string name, std::string help, std::filesystem::path& target);
/// The argument FILE, which sets `target` to the shipped file `folder`/`fallback` until it is
/// given. A bare name that the user has no file of is looked up in that folder too.
Option inputFileOption(const std::string& what, const std::filesystem::path& folder,
                       const std::string& fallback, std::filesystem::path& target);

Option integerOption(std::string name, std::string help, Range<int> range,
                     std::function<void(int)> take);

/// --size, with a value such as 640x480 that `--help` calls `form`.
Option sizeOption(std::string form, std::string help, int longest,
                  std::function<void(int width, int height)> take);

/// Hands over the position of the chosen word in `choices`.
Option choiceOption(std::string name, std::string help, std::span<const std::string_view> choices,
                    std::function<void(std::size_t)> take);

}  // namespace irg
