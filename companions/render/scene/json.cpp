#include "json.hpp"

#include <algorithm>

namespace irg::render {
namespace {

/// With no indent, on one line.
std::string format(const Json& value, const std::string& indent) {
    constexpr std::size_t widest = 100;
    const std::string key = value.key.empty() ? "" : quotedJson(value.key) + ": ";
    if (value.kind < Json::Kind::Array) {
        return key + (value.kind == Json::Kind::String ? quotedJson(value.text) : value.text);
    }
    if (!indent.empty()) {
        if (std::string line = format(value, ""); indent.size() + line.size() <= widest) {
            return line;
        }
    }
    const std::string inner = indent.empty() ? "" : indent + "  ";
    std::string text = key + (value.kind == Json::Kind::Array ? "[" : "{") + inner;
    for (const Json& item : value.items) {
        if (&item != &value.items.front()) {
            text += ',';
            text += inner.empty() ? " " : inner;
        }
        text += format(item, inner);
    }
    return text + indent + (value.kind == Json::Kind::Array ? "]" : "}");
}

}  // namespace

const Json* Json::find(std::string_view member) const {
    const auto found = std::ranges::find(items, member, &Json::key);
    return found == items.end() ? nullptr : &*found;
}

std::string formatJson(const Json& value) {
    return format(value, "\n") + "\n";
}

}  // namespace irg::render
