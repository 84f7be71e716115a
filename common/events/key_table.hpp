// A program's bindings as the table that its user reads.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "binding.hpp"

namespace irg {

struct KeyHelp {
    std::string input;
    std::string help;
    std::vector<Binding> bindings{};  ///< that share the row
};

/// Neighbours with the same help share a row, such as "w a s d".
std::vector<KeyHelp> keyTable(std::span<const Binding> bindings);

/// The table's section of --help.
std::string helpOnKeys(std::span<const KeyHelp> rows);

}  // namespace irg
