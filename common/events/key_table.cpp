#include "key_table.hpp"

#include <fmt/format.h>

namespace irg {

std::vector<KeyHelp> keyTable(std::span<const Binding> bindings) {
    std::vector<KeyHelp> rows;
    for (const Binding& binding : bindings) {
        if (binding.input.empty()) {
            continue;
        }
        if (!rows.empty() && rows.back().help == binding.help) {
            rows.back().input += " " + binding.input;
        } else {
            rows.push_back({binding.input, binding.help});
        }
        rows.back().bindings.push_back(binding);
    }
    return rows;
}

std::string helpOnKeys(std::span<const KeyHelp> rows) {
    std::string text = "Keys and mouse:\n";
    for (const KeyHelp& row : rows) {
        text += fmt::format("  {:<18}  {}\n", row.input, row.help);
    }
    return text;
}

}  // namespace irg
