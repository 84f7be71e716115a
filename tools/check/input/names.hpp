// A student's name, however it was typed.
#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <string>
#include <string_view>
#include <utility>

#include "text/readable.hpp"
#include "text/words.hpp"

namespace check {

/// On one line, with single spaces. macOS saves č as a c and a separate mark; keyboards do not.
inline std::string plainName(std::string_view raw) {
    std::string name = fmt::format("{}", fmt::join(irg::splitWords(irg::readable(raw)), " "));
    for (const auto& [apart, letter] :
         {std::pair<std::string_view, std::string_view>{"c\u030c", "č"},
          {"C\u030c", "Č"},
          {"c\u0301", "ć"},
          {"C\u0301", "Ć"},
          {"s\u030c", "š"},
          {"S\u030c", "Š"},
          {"z\u030c", "ž"},
          {"Z\u030c", "Ž"}}) {
        for (std::size_t at = name.find(apart); at != std::string::npos;
             at = name.find(apart, at)) {
            name.replace(at, apart.size(), letter);
        }
    }
    return name;
}

}  // namespace check
